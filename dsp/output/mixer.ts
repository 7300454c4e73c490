// Makes the output, a block at a time, and hands it out in whatever lengths are asked for.
import { BLOCK_FRAMES, MAX_FRAMES, clock } from '../base/clock';
import { lesser } from '../base/fast-math';
import { transport } from '../base/transport';
import { Limiter } from '../effects/limiter';
import { Rack } from '../effects/rack';
import {
  finishExtraBlocks,
  followVolumeInExtraOutputs,
  handOutExtraFrames,
  resetExtraOutputs,
  routePlayers,
} from './extra-outputs';
import { recordScope } from './monitor';
import { longestReleaseSeconds } from './release-time';
import { CONTROLS, SETTINGS, masterGain } from '../fields/global-fields';
import { Patchboard } from '../patchboard/board';
import { followChannelSettings } from '../play/channels';
import { keyActivity } from '../play/key-activity';
import { pool } from '../play/pool';
import { renderNotes } from '../play/sounding';
import { isLive } from '../play/start-note';
import { Quality } from '../protocol';
import { DECIMATION_FRAMES, mainBuses } from '../render/buses';
import { forgetCycles } from '../render/cycle';
import { BLOCKER_TAIL_SECONDS, OutputStage } from '../render/output-stage';
import { setOversampling } from '../render/oversampling';
import { CONTROL_RECORD, SETTING_RECORD } from '../state/image';
import { isEnabled, setting } from '../state/settings';

export const LATENCY_FRAMES = BLOCK_FRAMES + DECIMATION_FRAMES;
export const LEFT = heap.alloc(4 * MAX_FRAMES);
export const RIGHT = heap.alloc(4 * MAX_FRAMES);

/** Both plugin formats take this for a tail that never ends. */
const ENDLESS = u32.MAX_VALUE;
const BLOCK_BYTES = 4 * BLOCK_FRAMES;
/** The last finished block, left then right. */
const BLOCK = memory.data(2 * BLOCK_BYTES, 16);
let blockSounds: bool = false;
let offline: bool = false;
const board = new Patchboard(DECIMATION_FRAMES);
const rack = new Rack();
const limiter = new Limiter();
const outputStage = new OutputStage();
let pressesSeen = 0;

/** Call after any change of the settings, the performance controls, the patchboard, the effects or the tempo. */
export function followGlobals(): void {
  followChannelSettings();
  setOversampling(offline && isEnabled(SETTINGS.highOffline) ? Quality.High : setting(SETTINGS.quality));
  const gain = masterGain(CONTROLS.volumeDb.heard(CONTROL_RECORD));
  const silent = !blockSounds && pool.count == 0;
  if (silent) outputStage.jumpToVolume(gain);
  else outputStage.glideToVolume(gain);
  followVolumeInExtraOutputs(gain);
  routePlayers();
  if (!board.isInCircuit) pressesSeen = keyActivity.presses;
  board.followRecord(silent, keyActivity.isHeld, keyActivity.semitones);
  transport.followTempo(SETTINGS.tempo.heard(SETTING_RECORD));
  rack.followRecord(silent);
  limiter.followRecord(silent);
}

/** Ends the effects' tails, unless notes of another channel are still feeding them. */
export function hushEffects(): void {
  for (let index = 0; index < pool.count; index++) if (isLive(pool.at(index))) return;
  rack.hush();
}

/** From the last key-off to silence. */
export function ringingFrames(sampleRate: f64): u32 {
  const frames =
    (longestReleaseSeconds() + max(board.tailSeconds, BLOCKER_TAIL_SECONDS) + rack.tailSeconds) * sampleRate +
    LATENCY_FRAMES;
  return frames < i32.MAX_VALUE ? <u32>frames : ENDLESS;
}

export function setBouncing(bouncing: bool): void {
  offline = bouncing;
  followGlobals();
}

export function resetMixer(): void {
  clock.rewind();
  transport.moveTo(0);
  mainBuses.clear();
  forgetCycles();
  resetExtraOutputs();
  memory.fill(BLOCK, 0, 2 * BLOCK_BYTES);
  blockSounds = false;
  outputStage.reset();
  board.reset();
  rack.reset();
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
    const voicesSound = mainBuses.drain(BLOCK, BLOCK + BLOCK_BYTES) || pool.count > 0;
    blockSounds = finishExtraBlocks() || voicesSound || outputStage.ringing || board.isAwake;
    if (board.isInCircuit) board.process(BLOCK, BLOCK + BLOCK_BYTES, voicesSound);
    outputStage.blockDc(BLOCK, BLOCK + BLOCK_BYTES);
    blockSounds = blockSounds || rack.isAwake;
    rack.process(BLOCK);
    outputStage.applyVolume(BLOCK, BLOCK + BLOCK_BYTES);
    limiter.process(BLOCK);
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
    handOutExtraFrames(done, count);
    sounds = sounds || blockSounds;
    done += count;
    clock.frame += count;
    if (clock.frame == BLOCK_FRAMES) finishBlock();
  }
  return sounds || isSounding();
}
