// What a saved state holds and how it sounds, in a form that can be kept beside it.
import { createHash } from 'node:crypto';
import { decibels, range } from '../support/measure';
import { noteEvents, play } from '../../harness/plugin/plugin';

const WINDOW = 4800;
const digest = (data) => createHash('sha256').update(data).digest('hex');

/** The level of the samples and of their differences, which stands for the treble. */
function levelsDb(samples) {
  const rms = (values) => Math.sqrt(values.reduce((sum, value) => sum + value * value, 0) / values.length);
  return [rms(samples), rms(samples.subarray(1).map((sample, at) => sample - samples[at]))].map((level) =>
    Number(decibels(level).toFixed(2)),
  );
}

export function portrait(format, state, keys) {
  const { params } = play({ format, state, frames: 64 });
  const sends = ['voice', 'operation', 'multi', 'wholeBank'].map((what, index) => ({
    frame: 64 * index,
    param: `send.${what}`,
    value: 1,
  }));
  // The learnt controller, and then a voice from the card.
  const events = [
    ...noteEvents(57, 0, 30000),
    ...noteEvents(64, 9000, 30000, 70),
    { frame: 20000, midi: [0xb0, 20, 30] },
    { frame: 33000, midi: [0xc0, 70] },
    ...noteEvents(72, 34000, 46000),
  ];
  const { left, right } = play({ format, state, frames: 10 * WINDOW, events });
  return {
    paramCount: keys.length,
    params: digest(keys.map((key) => params[key].toFixed(3)).join()),
    dumps: digest(Buffer.concat(play({ format, state, frames: 2048, events: sends }).sysex)),
    levelsDb: [left, right].flatMap((side) =>
      range(0, 9).flatMap((index) => levelsDb(side.subarray(index * WINDOW, (index + 1) * WINDOW))),
    ),
  };
}
