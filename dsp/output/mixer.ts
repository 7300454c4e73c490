// Makes the output, a block at a time, and hands it out in whatever lengths are asked for.
import { BLOCK_FRAMES, clock } from '../base/clock';
import { greater, lesser } from '../base/fast-math';
import { recordScope } from './monitor';
import { CONTROLS, SETTINGS, SILENT_VOLUME_DB } from '../fields/global-fields';
import { Patchboard } from '../patchboard/board';
import { followChannelSettings } from '../play/channels';
import { keyActivity } from '../play/key-activity';
import { pool } from '../play/pool';
import { renderNotes } from '../play/sounding';
import { Quality } from '../protocol';
import { DECIMATION_FRAMES, clearBuses, drainBuses } from '../render/buses';
import { outputStage } from '../render/output-stage';
import { setOversampling } from '../render/oversampling';
import { CONTROL_RECORD } from '../state/image';
import { isEnabled, setting } from '../state/settings';

export const MAX_FRAMES = 4096;
export const LATENCY_FRAMES = BLOCK_FRAMES + DECIMATION_FRAMES;
export const LEFT = heap.alloc(4 * MAX_FRAMES);
export const RIGHT = heap.alloc(4 * MAX_FRAMES);

const BLOCK_BYTES = 4 * BLOCK_FRAMES;
/** The last finished block, left then right. */
const BLOCK = memory.data(2 * BLOCK_BYTES, 16);
let blockSounds: bool = false;
let offline: bool = false;
const board = new Patchboard(DECIMATION_FRAMES);
let pressesSeen = 0;

/** Call after any change of the settings, the performance controls or the patchboard. */
export function followGlobals(): void {
  followChannelSettings();
  setOversampling(offline && isEnabled(SETTINGS.highOffline) ? Quality.High : setting(SETTINGS.quality));
  const decibels = CONTROLS.volumeDb.value(CONTROL_RECORD);
  const gain = <f32>(decibels == SILENT_VOLUME_DB ? 0 : Math.pow(10, decibels / 20));
  const silent = !blockSounds && pool.count == 0;
  if (silent) outputStage.jumpToVolume(gain);
  else outputStage.glideToVolume(gain);
  if (!board.isInCircuit) pressesSeen = keyActivity.presses;
  board.followRecord(silent, keyActivity.isHeld, keyActivity.semitones);
}

export function ringingFrames(): u32 {
  return greater<u32>(board.tailFrames, outputStage.tailFrames);
}

export function setBouncing(bouncing: bool): void {
  offline = bouncing;
  followGlobals();
}

export function resetMixer(): void {
  clock.rewind();
  clearBuses();
  memory.fill(BLOCK, 0, 2 * BLOCK_BYTES);
  blockSounds = false;
  outputStage.reset();
  board.reset();
  followGlobals();
}

function isSounding(): bool {
  return blockSounds || pool.count > 0 || board.isAwake;
}

function showKeysToBoard(): void {
  if (pressesSeen != keyActivity.presses) board.keys.press(clock.frame, keyActivity.semitones);
  else board.keys.move(clock.frame, keyActivity.semitones);
  pressesSeen = keyActivity.presses;
  board.keys.hold(clock.frame, keyActivity.isHeld);
}

function finishBlock(): void {
  if (isSounding()) {
    renderNotes();
    memory.fill(BLOCK, 0, 2 * BLOCK_BYTES);
    const voicesSound = drainBuses(BLOCK, BLOCK + BLOCK_BYTES) || pool.count > 0;
    blockSounds = voicesSound || outputStage.ringing || board.isAwake;
    if (board.isInCircuit) board.process(BLOCK, BLOCK + BLOCK_BYTES, voicesSound);
    outputStage.process(BLOCK, BLOCK + BLOCK_BYTES);
    recordScope(BLOCK, BLOCK + BLOCK_BYTES);
  }
  clock.frame = 0;
  clock.blocksDone++;
}

/** Returns whether anything sounded, or still does. */
export function renderFrames(frames: i32): bool {
  let sounds: bool = false;
  if (board.isInCircuit && frames > 0) showKeysToBoard();
  for (let done = 0; done < frames;) {
    const count = lesser(frames - done, BLOCK_FRAMES - clock.frame);
    memory.copy(LEFT + 4 * done, BLOCK + 4 * clock.frame, 4 * count);
    memory.copy(RIGHT + 4 * done, BLOCK + BLOCK_BYTES + 4 * clock.frame, 4 * count);
    sounds = sounds || blockSounds;
    done += count;
    clock.frame += count;
    if (clock.frame == BLOCK_FRAMES) finishBlock();
  }
  return sounds || isSounding();
}
