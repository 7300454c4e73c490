// Presets: a whole sound in one file. docs/development/presets.md describes them.
export { builtInPresets } from './built-in';
export { playingPreset, PRESET_EXTENSION, type PresetInfo } from './info';
export { areaVoiceOf } from './playing';
export { loadPreset, readPreset, type Preset } from './read';
export { beyondVz, presetToVz } from './to-vz';
export { describeSound, VSTPRESET_EXTENSION, writeVstPreset } from './vstpreset';
export { writePreset } from './write';
