// Sound files, for the command line and the editor; docs/development/file-formats.md describes them.
export { gatherSingles, listSounds, type Entry } from './catalogue';
export { emptyBank, singleItem, type Bank, type Contents, type Item } from './contents';
export { checkFileSize } from './limits';
export {
  loadSounds,
  playRecord,
  playStored,
  storeBank,
  type Instrument,
  type LoadOptions,
  type LoadResult,
} from './load';
export { bankFromImage, blankRecords, builtInBank } from './memory';
export { readSounds } from './read';
export { parseSlot, recordName, slotLabel, withName, type RecordKind, type SoundKind } from './records';
export { FORMATS, PARCELS, writeSounds, type Format, type Written } from './write';
