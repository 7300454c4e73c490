// Stereo outputs for single parts and areas. They have the master volume, and nothing else that follows the notes.
import { BLOCK_FRAMES, MAX_FRAMES, clock } from '../base/clock';
import { ordinal } from '../fields/field';
import { ExtraOutputs, SETTINGS } from '../fields/global-fields';
import { BusSet, routes } from '../render/buses';
import { OutputStage } from '../render/output-stage';
import { AREA_COUNT, PART_COUNT } from '../state/layout';
import { PLAYER_COUNT, isArea } from '../state/programs';
import { setting } from '../state/settings';

/** Parts and areas never play together, so they share the outputs. */
export const EXTRA_OUTPUT_COUNT = AREA_COUNT;
const BLOCK_BYTES = 4 * BLOCK_FRAMES;

class ExtraOutput {
  buses: BusSet = new BusSet();
  stage: OutputStage = new OutputStage();
  /** The last finished block, and what `render` hands out: each left, then right. */
  block: usize = heap.alloc(2 * BLOCK_BYTES);
  samples: usize = heap.alloc(2 * 4 * MAX_FRAMES);

  constructor(public name: string) {}

  address(channel: i32): usize {
    return this.samples + channel * 4 * MAX_FRAMES;
  }

  /** Returns whether the block sounds. */
  finishBlock(): bool {
    if (!this.buses.isInUse && !this.stage.ringing) return false;
    memory.fill(this.block, 0, 2 * BLOCK_BYTES);
    this.buses.drain(this.block, this.block + BLOCK_BYTES);
    this.stage.blockDc(this.block, this.block + BLOCK_BYTES);
    this.stage.applyVolume(this.block, this.block + BLOCK_BYTES);
    return true;
  }
}

export const extraOutputs: ExtraOutput[] = [];
for (let index = 0; index < EXTRA_OUTPUT_COUNT; index++)
  extraOutputs.push(new ExtraOutput((index < PART_COUNT ? 'Part/Area ' : 'Area ') + ordinal(index)));

// A bit for each output.
let connected = 0;
/** Those that notes go to, or that have yet to die away. */
let running = 0;
let routed = 0;
let blocksThatSound = 0;
let handedOut = 0;

/** A player whose output the host does not take stays in the main one. */
export function routePlayers(): void {
  const use = setting(SETTINGS.extraOutputs);
  routed = use == ExtraOutputs.Off ? 0 : connected;
  running |= routed;
  for (let player = 0; player < PLAYER_COUNT; player++) {
    const output = isArea(player) ? player - PART_COUNT : player;
    const hasOwn = (routed & (1 << output)) != 0;
    routes[player].send(hasOwn ? extraOutputs[output].buses : null, use == ExtraOutputs.Copy);
  }
}

export function connectExtraOutputs(outputs: i32): void {
  connected = outputs & ((1 << EXTRA_OUTPUT_COUNT) - 1);
  routePlayers();
}

export function followVolumeInExtraOutputs(gain: f32): void {
  for (let index = 0; index < EXTRA_OUTPUT_COUNT; index++) {
    if (blocksThatSound & (1 << index)) extraOutputs[index].stage.glideToVolume(gain);
    else extraOutputs[index].stage.jumpToVolume(gain);
  }
}

export function resetExtraOutputs(): void {
  for (let index = 0; index < EXTRA_OUTPUT_COUNT; index++) {
    extraOutputs[index].buses.clear();
    extraOutputs[index].stage.reset();
  }
  blocksThatSound = handedOut = 0;
}

/** Returns whether any of them sounds. */
export function finishExtraBlocks(): bool {
  blocksThatSound = 0;
  for (let left = running; left != 0; left &= left - 1)
    if (extraOutputs[ctz(left)].finishBlock()) blocksThatSound |= 1 << ctz(left);
  running = routed | blocksThatSound;
  return blocksThatSound != 0;
}

/** Hands out the next `count` frames of a render that has `done` so far. Outputs that stay silent are left unwritten. */
export function handOutExtraFrames(done: i32, count: i32): void {
  if (done == 0) handedOut = 0;
  for (let left = handedOut | blocksThatSound; left != 0; left &= left - 1) {
    const output = extraOutputs[ctz(left)];
    const bit = 1 << ctz(left);
    for (let channel = 0; channel < 2; channel++) {
      const to = output.address(channel) + 4 * done;
      if (!(handedOut & bit)) memory.fill(output.address(channel), 0, 4 * done);
      if (blocksThatSound & bit) memory.copy(to, output.block + channel * BLOCK_BYTES + 4 * clock.frame, 4 * count);
      else memory.fill(to, 0, 4 * count);
    }
  }
  handedOut |= blocksThatSound;
}

/** A bit for each that the last render wrote. */
export function writtenExtraOutputs(): i32 {
  return handedOut;
}
