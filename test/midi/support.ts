// The messages that these tests send, and a take in each plugin format.
import { describe } from 'vitest';
import { FORMATS } from '../../harness/plugin/plugin';
import { assertNear, decibels } from '../support/measure';
import { type Setup, control, dump, note, take, withVoice } from '../engine/rig';

export const SINE = withVoice();
const CENT = 0.01;
/** Of 8,191 steps, so 0.15 cent sharp at a range of 48. */
export const QUARTER_UP = 8192 + 2048;
export const GM_ON = [0xf0, 0x7e, 0x7f, 0x09, 0x01, 0xf7];

export const on = (channel, key, from = 0, to = Infinity) => note(key, from, to, { channel });
export const volumeLawDb = (value) => 2 * decibels(value / 127);

/** Each message is a frame after the last, as VST3 keeps no order between controllers at one frame. */
export const controls = (seconds, channel, ...pairs) =>
  pairs.map(([number, value], index) => control(seconds + index / 48000, number, value, channel));

export const registered = (seconds, channel, number, high, low?) =>
  controls(seconds, channel, [101, 0], [100, number], [6, high], ...(low === undefined ? [] : [[38, low]]));

/** A pitch as the MIDI Tuning Standard writes it. */
export function pitchBytes(semitones) {
  const steps = Math.round(semitones * 16384);
  return [steps >> 14, (steps >> 7) & 127, steps & 127];
}

export const channelMask = (channels) => pitchBytes(channels.reduce((mask, each) => mask | (1 << each), 0) / 16384);
export const universal = (seconds, ...bytes) => dump(seconds, [0xf0, ...bytes.flat(Infinity), 0xf7]);

function playerFor(format) {
  const play = (setup: Setup, seconds, ...events) => take({ ...setup, format }, seconds, events);
  return {
    format,
    play,
    /** The keys that sound from 0.2 s on. */
    heard: (setup, ...events) => play(setup, 0.5, events).left.keys(0.2),
    assertPitch: (expected, setup, ...events) =>
      assertNear(play(setup, 0.3, events).left.pitch(0.2, 0.3), expected, 0.2 * CENT, 'the pitch'),
  };
}

export function inEachFormat(define: (player: ReturnType<typeof playerFor>) => void) {
  for (const format of FORMATS) describe(format, () => define(playerFor(format)));
}
