// Seeded random playing, and records of random bytes.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { message, multiDump, operationDump, voiceDump, voiceRecord } from '../support/dumps';
import { Sound, assertBelow, range } from '../support/measure';
import { paramCatalog, withPlugin } from '../../harness/plugin/plugin';
import { seeded } from '../../harness/seeded';
import { NUMBERED_BANK, RATE, control, dump, note, take } from './rig';

const { params } = paramCatalog();
const randomBytes = (random, length, limit = 256) => Uint8Array.from({ length }, () => random(limit));
const pick = (random, list) => list[random(list.length)];
const randomEdit = (random, choices) => {
  const { key, min, max } = pick(random, choices);
  return { param: key, value: min + random(max - min + 1) };
};
/** The loudest that 64 notes of eight modules could be with the volume at its top. */
const CEILING = 64 * 8 * 0.126 * 4;

function playingEvent(random, editable) {
  const [channel, key] = [random(4), 55 + random(12)];
  return pick(random, [
    ...Array(4).fill(() => ({ midi: [0x90 + channel, key, 1 + random(127)] })),
    ...Array(3).fill(() => ({ midi: [0x80 + channel, key, 0] })),
    () => ({ midi: [0xb0 + channel, 64, 127 * random(2)] }),
    () => ({ midi: [0xb0 + channel, pick(random, [1, 4, 5, 65, 74, 121, 126, 127]), random(128)] }),
    () => ({ midi: [pick(random, [0xa0, 0xc0, 0xd0, 0xe0]) + channel, random(64), random(128)] }),
    () => randomEdit(random, editable),
  ])();
}

function finitePeak({ left, right }) {
  const peak = Math.max(new Sound(left).peak(), new Sound(right).peak());
  assertBelow(peak, CEILING, 'the peak');
  return peak;
}

function playRandomly(seed, makeEvent, count, ending) {
  withPlugin('clap', (plugin) => {
    const random = seeded(seed);
    plugin.activate({ blockSize: [64, 7, 512, 1] }).run(1, [dump(0, NUMBERED_BANK)]);
    assert.ok(
      finitePeak(
        plugin.run(
          RATE,
          range(1, count).map(() => ({ ...makeEvent(random), frame: random(RATE) })),
        ),
      ) > 0.01,
    );
    // A note-off just after a repeated strike would go to the older note.
    plugin.run(0.04 * RATE);
    finitePeak(plugin.run(RATE, range(0, 15).flatMap(ending)));
    assert.equal(finitePeak(plugin.run(1000)), 0, `something hangs with seed ${seed}`);
  });
}

test('whatever is played and switched, lifting the keys and pedals ends it', () => {
  const editable = params.filter(({ key }) =>
    /^settings\.(mode|channel|midiStyle|polyphony|mpe\.)|\.layout$|\.(solo|sustainPedal)$|^area[12]\.(channel|polyphony)/.test(
      key,
    ),
  );
  const lift = (channel) => [
    control(0, 64, 0, channel),
    ...range(55, 66).map((key) => ({ midi: [0x80 + channel, key, 0] })),
  ];
  for (const seed of range(1, 30)) playRandomly(seed, (random) => playingEvent(random, editable), 500, lift);
});

test('random MIDI, dumps and edits of anything stay finite, and All Sound Off ends them', () => {
  const wildEvent = (random) =>
    pick(random, [
      ...Array(10).fill(() => playingEvent(random, params)),
      () => ({ midi: [0x80 + random(0x70), random(128), random(128)] }),
      () => ({ sysex: voiceDump(randomBytes(random, 336), 0x40 + random(5)) }),
      () => ({
        sysex: pick(random, [
          operationDump(randomBytes(random, 100)),
          multiDump(randomBytes(random, 144)),
          randomBytes(random, 40),
        ]),
      }),
      () => ({ sysex: message([pick(random, [0x40, 0x50, 0x51, 0x70, 0x74]), ...randomBytes(random, random(4), 6)]) }),
    ])();
  for (const seed of range(101, 108)) playRandomly(seed, wildEvent, 400, (channel) => [control(0, 120, 0, channel)]);
});

test('fields out of range give bounded sound and legal values, and their bytes are kept', () => {
  const random = seeded(9);
  const records = [
    new Uint8Array(336).fill(0xff),
    new Uint8Array(336).fill(0x7f),
    ...range(1, 20).map(() => {
      // Full depths, so that the random rest is heard.
      const record = randomBytes(random, 336);
      record.set(voiceRecord({ modules: Array(8).fill({}) }).subarray(174, 183), 174);
      return record.map((byte, at) => (at >= 184 && at < 280 && at % 2 === 1 ? 0 : byte));
    }),
  ];
  const peaks = records.map((record) => {
    const result = take({ sysex: voiceDump(record) }, 0.2, note(random(128)), {
      frame: 100,
      param: 'send.voice',
      value: 1,
    });
    assert.deepEqual(result.sysex, [voiceDump(record)]);
    const values = result.params;
    assert.deepEqual(
      params.filter(({ key, min, max }) => !(values[key] >= min && values[key] <= max)),
      [],
    );
    assertBelow(result.left.peak(), 2 * 8 * 0.126, 'the peak');
    return result.left.peak();
  });
  assert.ok(peaks.filter((peak) => peak > 0.001).length > 10);
});
