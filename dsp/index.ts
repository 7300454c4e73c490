// The engine's exports; docs/development/engine-interface.md describes each.
import { BUFFER_BYTES, INPUT, OUTPUT, fitsInput, writer } from './base/buffers';
import { MAX_FRAMES, clock } from './base/clock';
import { runCommand } from './control/commands';
import { clamp, nearestInteger } from './base/fast-math';
import {
  LATENCY_FRAMES,
  LEFT,
  RIGHT,
  followGlobals,
  renderFrames,
  resetMixer,
  ringingFrames,
  setBouncing,
} from './output/mixer';
import { EXTRA_OUTPUT_COUNT, connectExtraOutputs, extraOutputs, writtenExtraOutputs } from './output/extra-outputs';
import { keysAtOnce, programParamOf } from './control/host-view';
import { modulate } from './control/modulate';
import { takeHostTempo, takeSongPosition } from './control/tempo';
import { ageTriggers, isTriggerHeld } from './control/triggers';
import { SETTINGS } from './fields/global-fields';
import { endModulation, modulationOf } from './params/modulation';
import { pages } from './params/pages';
import { writeMonitorTo } from './output/monitor';
import { writeDisplayText } from './params/display';
import { setParamFromHost } from './control/edit-param';
import { finishEndedPreset } from './control/preset';
import { writeKey } from './params/keys';
import { scopeOf } from './params/scope';
import { readPresetOutline } from './preset/read';
import { parseDisplayText } from './params/parse';
import { takeUnreportedParam } from './params/reports';
import { indexOfParam, isParamIndex, params, takePresentValuesAsDefaults } from './params/table';
import { expressNotes } from './play/expression';
import { ANY } from './play/key-press';
import { liftAllPedals, resetChannels } from './play/channels';
import { forgetTuningPrograms } from './play/key-tuning';
import { choke, keyUp, resetKeyboard } from './play/keyboard';
import { playKey, receiveMidi } from './control/midi';
import { pool } from './play/pool';
import { setJustRestored } from './play/program-change';
import { beforeChange, dropAllNotes } from './play/sounding';
import { HIGHEST_SAMPLE_RATE, LOWEST_SAMPLE_RATE, Modulation, ParamText, Refusal, Scope } from './protocol';
import { refusalSentence } from './base/refusals';
import { ADAPTIVE, setFixedRateShift } from './render/oversampling';
import { writeDefaultState } from './state/defaults';
import { IMAGE, changes } from './state/image';
import { keepWorkAcrossState, watchState } from './state/keeping';
import { CHANNEL_COUNT, EDITOR_SIZE_AT, IMAGE_BYTES, KEY_COUNT, LIVE_BYTES } from './state/layout';
import { PLAYER_COUNT, soundReplaced } from './state/programs';
import { readSavedState, writeSavedState } from './state/saved-state';
import { isModernMidi } from './state/settings';
import { noteFactorySounds } from './state/whereabouts';
import { forgetPartialMessage, receiveSysex } from './sysex/receiver';
import { takeMessageInto } from './sysex/send';
import { followCalibration } from './voice/level-curves';
import { Staleness } from './voice/note';

writeDefaultState();
noteFactorySounds();
followCalibration();
takePresentValuesAsDefaults();
setSampleRate(48000);

// Buffers

export function inputAddress(): usize {
  return INPUT;
}
export function inputCapacity(): i32 {
  return BUFFER_BYTES;
}
export function outputAddress(): usize {
  return OUTPUT;
}
export function leftAddress(): usize {
  return LEFT;
}
export function rightAddress(): usize {
  return RIGHT;
}
export function maxFrames(): i32 {
  return MAX_FRAMES;
}

// Audio

export function setSampleRate(hz: f64): bool {
  if (!(hz >= LOWEST_SAMPLE_RATE && hz <= HIGHEST_SAMPLE_RATE)) return false;
  clock.setSampleRate(hz);
  endModulation();
  reset();
  return true;
}

export function reset(): void {
  dropAllNotes();
  resetKeyboard();
  resetChannels();
  resetMixer();
  forgetPartialMessage();
}

export { hasDoubleVectors } from './render/kernel';

export function setFixedOversampling(factor: i32): void {
  setFixedRateShift(factor > 0 ? 31 - clz(factor) : ADAPTIVE);
}

export function setOffline(flag: i32): void {
  setBouncing(flag != 0);
}
export function releaseAll(): void {
  liftAllPedals();
  keyUp(ANY, ANY, ANY);
}
/** Hosts end the notes that they were playing, and what is left is in a player's hands. */
export function transportStopped(): void {
  if (!isModernMidi()) releaseAll();
}
export function setTempo(bpm: f64): void {
  takeHostTempo(bpm);
}
export function setSongPosition(beats: f64): void {
  takeSongPosition(beats);
}
export function render(frames: i32): bool {
  const count = clamp(frames, 0, MAX_FRAMES);
  ageTriggers(count);
  return renderFrames(count);
}
export function isCountingTime(): bool {
  return isTriggerHeld();
}
export function latencyFrames(): i32 {
  return LATENCY_FRAMES;
}
export function tailFrames(): u32 {
  return ringingFrames(clock.sampleRate);
}
export function tailFramesAt(hz: f64): u32 {
  return hz > 0 ? ringingFrames(hz) : 0;
}
export function voiceCount(): i32 {
  return keysAtOnce();
}
export function voiceCapacity(): i32 {
  return SETTINGS.polyphony.max;
}

// Extra outputs

function isExtraOutput(output: i32): bool {
  return <u32>output < <u32>EXTRA_OUTPUT_COUNT;
}

export function extraOutputCount(): i32 {
  return EXTRA_OUTPUT_COUNT;
}
export function extraOutputName(output: i32): i32 {
  return writer
    .clear()
    .text(isExtraOutput(output) ? extraOutputs[output].name : '')
    .finish();
}
export function extraOutputAddress(output: i32, channel: i32): usize {
  return isExtraOutput(output) ? extraOutputs[output].address(channel & 1) : 0;
}
export function setExtraOutputs(connected: i32): void {
  connectExtraOutputs(connected);
}
export function renderedExtraOutputs(): i32 {
  return writtenExtraOutputs();
}

// Events

function isNoteAddress(channel: i32, key: i32, lowest: i32): bool {
  return channel >= lowest && channel < CHANNEL_COUNT && key >= lowest && key < KEY_COUNT;
}

export function midi(status: i32, data1: i32, data2: i32): void {
  receiveMidi(status & 0xff, data1 & 0x7f, data2 & 0x7f);
  finishEndedPreset();
}

export function noteOn(channel: i32, key: i32, velocity: f64, noteId: i32): void {
  if (isNoteAddress(channel, key, 0)) playKey(channel, key, nearestInteger(clamp<f64>(velocity * 127, 1, 127)), noteId);
}

export function noteOff(channel: i32, key: i32, noteId: i32): void {
  if (isNoteAddress(channel, key, ANY)) keyUp(channel, key, noteId);
}

export function noteChoke(channel: i32, key: i32, noteId: i32): void {
  if (isNoteAddress(channel, key, ANY)) choke(channel, key, noteId);
}

export function noteExpression(kind: i32, channel: i32, key: i32, noteId: i32, value: f64): void {
  expressNotes(kind, channel, key, noteId, value);
}

export function sysex(length: i32): Refusal {
  const refusal = fitsInput(length) ? receiveSysex(INPUT, length) : Refusal.SysexLength;
  finishEndedPreset();
  return refusal;
}
export function takeMessage(): i32 {
  return takeMessageInto(OUTPUT);
}
export function takeEndedNote(): i32 {
  return pool.takeEndedKey();
}
export function endedNoteId(): i32 {
  return pool.takenNoteId;
}

// Parameters

export function paramCount(): i32 {
  return params.length;
}
export function paramIndex(id: i32): i32 {
  return indexOfParam(id);
}
export function paramId(index: i32): i32 {
  return isParamIndex(index) ? params[index].id : -1;
}
export function paramMin(index: i32): f64 {
  return isParamIndex(index) ? params[index].field.min : NaN;
}
export function paramMax(index: i32): f64 {
  return isParamIndex(index) ? params[index].field.max : NaN;
}
export function paramDefault(index: i32): f64 {
  return isParamIndex(index) ? params[index].defaultValue : NaN;
}
export function paramInitial(index: i32): f64 {
  return isParamIndex(index) ? params[index].field.initial : NaN;
}
export function paramFlags(index: i32): i32 {
  return isParamIndex(index) ? params[index].field.flags : 0;
}
export function paramScope(index: i32): Scope {
  return isParamIndex(index) ? scopeOf(params[index]) : Scope.SetUp;
}
export function paramValue(index: i32): f64 {
  return isParamIndex(index) ? params[index].value : NaN;
}
export function takeChangedParam(): i32 {
  return takeUnreportedParam();
}

export function setParam(index: i32, value: f64): void {
  if (isParamIndex(index) && !isNaN(value)) setParamFromHost(params[index], value);
  finishEndedPreset();
}

export function paramModulation(index: i32): Modulation {
  return isParamIndex(index) ? modulationOf(params[index]) : Modulation.None;
}

export function modulateParam(index: i32, channel: i32, key: i32, noteId: i32, amount: f64): void {
  if (isParamIndex(index) && !isNaN(amount)) modulate(index, channel, key, noteId, amount);
}

export function programParam(channel: i32): i32 {
  return programParamOf(channel & (CHANNEL_COUNT - 1));
}

export function paramText(index: i32, kind: ParamText): i32 {
  writer.clear();
  if (!isParamIndex(index)) return writer.finish();
  const param = params[index];
  if (kind == ParamText.Key) return writeKey(index);
  if (kind == ParamText.Name) writer.text(param.block.namePrefix).text(param.field.name);
  else writer.text(param.block.groupPrefix).text(param.field.group);
  return writer.finish();
}

export function formatParam(index: i32, value: f64): i32 {
  return isParamIndex(index) ? writeDisplayText(params[index], value) : writer.clear().finish();
}

export function parseParam(index: i32, length: i32): f64 {
  return isParamIndex(index) && fitsInput(length) ? parseDisplayText(params[index], INPUT, length) : NaN;
}

// Pages

function isPage(page: i32): bool {
  return <u32>page < <u32>pages.length;
}

export function pageCount(): i32 {
  return pages.length;
}
export function pageId(page: i32): i32 {
  return isPage(page) ? pages[page].id : -1;
}
export function pageParam(page: i32, slot: i32): i32 {
  return isPage(page) ? pages[page].paramIndex(slot) : -1;
}

export function pageText(page: i32, kind: ParamText): i32 {
  writer.clear();
  if (isPage(page)) writer.text(kind == ParamText.Group ? pages[page].section : pages[page].name);
  return writer.finish();
}

// State

export function imageAddress(): usize {
  return IMAGE;
}
export function imageBytes(): i32 {
  return IMAGE_BYTES;
}
export function liveBytes(): i32 {
  return LIVE_BYTES;
}
export function liveRevision(): i32 {
  return changes.liveRevision;
}
export function memoryRevision(): i32 {
  return changes.memoryRevision;
}

export function imageReplaced(): void {
  for (let player = 0; player < PLAYER_COUNT; player++) soundReplaced(player);
  changes.memoryChanged();
  beforeChange(Staleness.Sound);
  followCalibration();
  followGlobals();
}

export function imageRestored(): void {
  imageReplaced();
  resetChannels();
  forgetTuningPrograms();
  forgetPartialMessage();
  setJustRestored(true);
}

export function loadState(length: i32): Refusal {
  watchState();
  const refusal = readSavedState(INPUT, clamp(length, 0, BUFFER_BYTES));
  if (refusal != Refusal.None) return refusal;
  keepWorkAcrossState();
  imageRestored();
  return Refusal.None;
}

export function saveState(): i32 {
  return writeSavedState(OUTPUT);
}
export function command(length: i32): Refusal {
  const refusal = fitsInput(length) ? runCommand(INPUT, length) : Refusal.BadCommand;
  finishEndedPreset();
  return refusal;
}
export function readPreset(length: i32): i32 {
  return readPresetOutline(INPUT, clamp(length, 0, BUFFER_BYTES));
}
export function refusalText(refusal: Refusal): i32 {
  return writer.clear().text(refusalSentence(refusal)).finish();
}
export function editorWidth(): i32 {
  return load<u16>(IMAGE + EDITOR_SIZE_AT);
}
export function editorHeight(): i32 {
  return load<u16>(IMAGE + EDITOR_SIZE_AT, 2);
}
export function writeMonitor(): i32 {
  return writeMonitorTo(OUTPUT);
}
