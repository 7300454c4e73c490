// Each parameter against the dump's layout: it writes its own bits and no others, and reads them back.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { sendCommand } from '../../lib/engine/commands';
import { createEngine } from '../../lib/engine/node';
import { Transmission } from '../../dsp/protocol';
import {
  CONTROLLERS,
  ampLevel,
  cut99,
  multiDump,
  multiRecord,
  offWire,
  operationDump,
  operationRecord,
  voiceDump,
  voiceRecord,
} from '../support/dumps';
import { range } from '../support/measure';
import { paramCatalog, sendEvents, withPlugin } from '../../harness/plugin/plugin';
import { rateCode } from '../support/vz-laws';
import { seeded } from '../../harness/seeded';
import { dump, set, take } from './rig';

/** Bits `high` to `low` of one byte. `encode` also gets the bits that were there. */
function bits(at, high, low, [min, max], encode = (value) => value) {
  const mask = (2 ** (high - low + 1) - 1) << low;
  return {
    min,
    max,
    write: (record, value) => {
      record[at] = (record[at] & ~mask) | (encode(value, (record[at] & mask) >> low) << low);
    },
  };
}
const flag = (at, bit, inverted = false) => bits(at, bit, bit, [0, 1], (on) => (inverted ? 1 - on : on));
const plain = (at, limits = [0, 99], encode?) => bits(at, 6, 0, limits, encode);
const keyAt = (at) => plain(at, [12, 120]);
const under = (prefix, fields) =>
  Object.fromEntries(Object.entries(fields).map(([key, field]) => [prefix + key, field]));
const each = (count, make) => Object.assign({}, ...range(0, count - 1).map((index) => make(index, index + 1)));

const offset = (at, octaves) => ({
  polarity: flag(at + 1, 7),
  octave: plain(at + 1, [0, octaves], (octave, old) => Math.min(12 * octave + (old % 12), 127)),
  note: plain(at + 1, [0, 11], (semitone, old) => Math.min(old - (old % 12) + semitone, 127)),
  fine: bits(at, 7, 2, [0, 63]),
});
const velocity = (at) => ({
  sensitivity: bits(at, 4, 0, [0, 31]),
  curve: bits(at, 7, 5, [1, 8], (curve) => curve - 1),
});
const lfo = (at) => ({
  wave: bits(at, 1, 0, [0, 3]),
  multi: flag(at, 3),
  depth: plain(at + 1),
  rate: plain(at + 2),
  delay: plain(at + 3),
});
const curve = (at, name, valueAt) =>
  each(6, (k, n) => ({ [`key${n}`]: keyAt(at + 2 * k), [name + n]: valueAt(at + 2 * k + 1) }));
const level99 = (at) => plain(at, [0, 99], cut99);
const level63 = (at) => bits(at, 5, 0, [0, 63], (level) => 63 - level);
const rate = (at) => plain(at, [0, 99], rateCode);
const envelope = (e) => ({
  ...each(8, (s, n) => ({
    [`rate${n}`]: rate(21 + 18 * s + e),
    [`velocityRate${n}`]: flag(21 + 18 * s + e, 7),
    [`level${n}`]:
      e < 8 ? plain(30 + 18 * s + e, [0, 99], ampLevel) : plain(30 + 18 * s + e, [-63, 63], (level) => level + 64),
  })),
  sustain: {
    min: 0,
    max: 8,
    write: (record, step) => range(0, 7).forEach((s) => flag(30 + 18 * s + e, 7).write(record, Number(s + 1 === step))),
  },
  end: bits(165 + e, 6, 4, [1, 8], (step) => step - 1),
});

const VOICE = {
  totalLevel: level99(174),
  octave: bits(314, 7, 5, [-2, 2], (octave) => (octave < 0 ? -octave : 4 + octave)),
  ...under('vibrato.', lfo(314)),
  ...under('tremolo.', lfo(318)),
  ...under('rateVelocity.', velocity(313)),
  ...under('rateKeyFollow.', curve(292, 'rate', rate)),
  ...under('pitch.', {
    depth: level63(183),
    range: flag(183, 7),
    ...under('velocity.', velocity(312)),
    ...under('env.', envelope(8)),
    ...under('keyFollow.', curve(280, 'level', level63)),
  }),
  ...each(4, (line) =>
    under(`line${'ABCD'[line]}.`, {
      mode: bits(1 + line, 7, 6, [0, 2], (mode) => [0, 2, 1][mode]),
      ...(line > 0 && { externalPhase: flag(0, line - 1) }),
    }),
  ),
  ...each(8, (m, n) =>
    under(`m${n}.`, {
      on: flag(175 + m, 7, true),
      depth: level99(175 + m),
      ampSensitivity: bits(165 + m, 2, 0, [0, 7]),
      wave: m % 2 ? bits(1 + (m >> 1), 5, 3, [0, 7]) : bits(1 + (m >> 1), 2, 0, [0, 7]),
      fixed: flag(5 + 2 * m, 1),
      fixedRange: flag(5 + 2 * m, 0),
      ...under('detune.', offset(5 + 2 * m, 10)),
      ...under('velocity.', velocity(304 + m)),
      ...under('env.', envelope(m)),
      ...under('keyFollow.', curve(184 + 12 * m, 'level', level99)),
    }),
  ),
};

const playing = (at, signed) => ({
  voice: plain(at, [0, 127]),
  level: plain(at + 12),
  solo: flag(at + 1, 3),
  ...under('pitch.', offset(at + 13, 5)),
  'portamento.time': plain(at + 2),
  'portamento.mode': flag(at + 2, 7),
  'bend.range': bits(at + 3, 5, 0, [0, 48]),
  'bend.release': flag(at + 3, 7, true),
  ...each(4, (c) => {
    const targets = at + 5 + 2 * c;
    return under(`${CONTROLLERS[c]}.`, {
      sensitivity: signed
        ? bits(targets - 1, 7, 0, [-99, 99], (value) => (value < 0 ? 128 - value : value))
        : plain(targets - 1),
      vibratoDepth: flag(targets, 0),
      vibratoRate: flag(targets, 1),
      pitch: bits(targets, 3, 2, [0, 2]),
      portamentoTime: flag(targets, 4),
      tremoloDepth: flag(targets, 5),
      tremoloRate: flag(targets, 6),
      envelopeBias: flag(targets, 7),
    });
  }),
});

const OPERATION = {
  ...under('operation.', {
    layout: plain(0, [0, 8]),
    split: keyAt(16),
    'crossfade.on': flag(15, 1),
    'crossfade.from': keyAt(20),
    'crossfade.to': keyAt(21),
    ...each(3, (i, n) => ({
      [`split${n}`]: keyAt(17 + i),
      [`crossfade${n}.from`]: keyAt(22 + 2 * i),
      [`crossfade${n}.to`]: keyAt(23 + 2 * i),
    })),
  }),
  ...each(4, (part, n) => {
    const at = 28 + 18 * part;
    return under(`part${n}.`, {
      ...playing(at, true),
      sustainPedal: flag(at + 1, 4, true),
      velocityInverse: flag(at + 1, 5),
      vibratoInverse: flag(at + 1, 6),
      tremoloInverse: flag(at + 1, 7),
      'velocitySplit.from': plain(at + 15, [1, 127]),
      'velocitySplit.to': plain(at + 16, [1, 127]),
      delayTrigger: plain(at + 17),
    });
  }),
};

const MULTI = each(8, (area, n) =>
  under(`area${n}.`, {
    ...playing(18 * area, false),
    polyphony: plain(18 * area + 15, [0, 8]),
    channel: bits(18 * area + 16, 3, 0, [1, 16], (channel) => channel - 1),
  }),
);

const RECORDS = [
  { send: 'voice', fields: under('voice1.', VOICE), pattern: /^voice1\./, blank: voiceRecord(), toDump: voiceDump },
  {
    send: 'operation',
    fields: OPERATION,
    pattern: /^(operation|part\d)\./,
    blank: operationRecord(),
    toDump: operationDump,
  },
  { send: 'multi', fields: MULTI, pattern: /^area\d\./, blank: multiRecord([]), toDump: multiDump },
];

const random = seeded(336);
const anyValue = ({ min, max }) => min + random(max - min + 1);

for (const { send, fields, pattern, blank, toDump } of RECORDS) {
  test(`the ${send} record has just these parameters and ranges`, () => {
    const declared = paramCatalog().params.filter(({ key }) => pattern.test(key));
    const ranges = (entries) => Object.fromEntries(entries.map(([key, { min, max }]) => [key, [min, max]]));
    assert.deepEqual(ranges(declared.map((param) => [param.key, param])), ranges(Object.entries(fields)));
  });

  test(`each ${send} parameter writes its own bits and no others`, () =>
    withPlugin('clap', (plugin) => {
      // Random bytes show a write that spills over, and the bytes that are no parameter's must survive.
      const record = blank.map(() => random(256));
      plugin.activate().run(1, [dump(0, toDump(record))]);
      for (const [key, field] of Object.entries(fields)) {
        // The value that is there already would write nothing.
        const first = plugin.get(key) === field.max ? [field.min, field.max] : [field.max, field.min];
        const values = key.endsWith('.note')
          ? first.map((value) => Math.min(value, 7)).filter((value) => value !== plugin.get(key))
          : first;
        values.push(anyValue(field), anyValue(field));
        const { sysex } = plugin.run(
          values.length,
          values.flatMap((value, frame) => [{ frame, param: key, value }, ...sendEvents(send, frame)]),
        );
        values.forEach((value, i) => {
          field.write(record, value);
          assert.deepEqual(offWire(sysex[i], 7, record.length), record, `${key} = ${value}`);
        });
      }
    }));

  test(`a ${send} dump sets every parameter`, () => {
    const record = blank.slice();
    const expected = Object.fromEntries(
      Object.entries(fields).map(([key, field]) => [key, key.endsWith('detune.octave') ? random(10) : anyValue(field)]),
    );
    for (const [key, value] of Object.entries(expected)) fields[key].write(record, value);
    const { params } = take({}, 0.01, dump(0, toDump(record)));
    assert.deepEqual(Object.fromEntries(Object.keys(fields).map((key) => [key, params[key]])), expected);
  });
}

test('every rate and level is stored by its table', () =>
  withPlugin('clap', (plugin) => {
    plugin.activate();
    for (const value of range(0, 99)) {
      const edits = ['env.rate3', 'env.level3', 'depth'].map((key) => set(0, `voice1.m1.${key}`, value));
      const record = offWire(plugin.run(1, [...edits, ...sendEvents('voice')]).sysex[0], 7, 336);
      assert.deepEqual(
        [record[57], record[66], record[175]].map((byte) => byte & 0x7f),
        [rateCode(value), ampLevel(value), cut99(value)],
      );
    }
  }));

test('parts 2 to 4 have the same fields in their own buffers', () => {
  for (const part of [2, 3, 4]) {
    const record = voiceRecord({ octave: 1 });
    const params = Object.fromEntries(
      Object.entries(VOICE).map(([key, field]) => [`voice${part}.${key}`, anyValue(field)]),
    );
    const sysex = voiceDump(record, 0x40 + part);
    for (const [key, field] of Object.entries(VOICE).sort(
      ([a], [b]) => Number(a.endsWith('.note')) - Number(b.endsWith('.note')),
    )) {
      field.write(record, params[`voice${part}.${key}`]);
    }
    // A host can send only the leading part, so the others are read from saved state.
    const engine = createEngine();
    engine.loadState(take({ sysex, params }, 0).state);
    engine.command(sendCommand(Transmission.Voice, part - 1));
    assert.deepEqual(engine.takeMessages(), [voiceDump(record, 0x40 + part)]);
  }
});
