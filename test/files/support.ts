// Dumps built here by hand, without the writers, so that the tests do not check the code against itself.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { editBufferAt, SETUP_AT } from '../../dsp/state/layout';
import { createEngine, engineModule } from '../../lib/engine/node';
import { readSounds, withName } from '../../lib/files';
import { join, onWire as nibbles } from '../support/dumps';

export { join, nibbles };
export const read = (bytes) => readSounds(Uint8Array.from(bytes), engineModule);
export const check = (property, numRuns = 40) => fc.assert(property, { seed: 19880101, numRuns });

export const librarianFile = (records) => join(...records.map((record) => [0x74, ...record, nibbles(record).at(-1)]));
export const message = (body, channel = 1, model = [3, 0]) =>
  join([0xf0, 0x44, ...model, 0x6f + channel], body, [0xf7]);
export const voiceDump = (record, part = 0) => message([0, 0x40 + part, ...nibbles(record)]);
export const operationDump = (record) => message([1, 0x40, ...nibbles(record)]);
export const YAMAHA = [0xf0, 0x43, 0, 0, 1, 0x1b, ...Array(155).fill(0x31), 0, 0xf7];
export const FIRST_VOICE_AT = 14;
export const FIRST_OPERATION_AT = FIRST_VOICE_AT + 64 * 673;

export function bulkMessages({ voice, operation }, channel = 1) {
  const type = voice[0] && operation[0] ? 2 : voice[0] ? 0 : 1;
  const records = [...voice, ...operation].filter(Boolean).map(nibbles);
  return [message([0x70, type], channel), message(join([0x74], ...records), channel), message([0x71], channel)];
}

export const bulkDump = (bank, channel = 1) => join(...bulkMessages(bank, channel));

/** The bank with only the slots for which `keeps(kind, slot)` holds. */
export function only(bank, keeps) {
  const kept = (kind) => bank[kind].map((record, slot) => (keeps(kind, slot) ? record : undefined));
  return { type: 'bank', voice: kept('voice'), operation: kept('operation') };
}

export const voicesOf = (bank) => only(bank, (kind) => kind === 'voice');
export const operationsOf = (bank) => only(bank, (kind) => kind === 'operation');

/** A bank of distinct sounds that the panel could have made. */
export function panelBank(seed = 1) {
  const engine = createEngine();
  const shares = fc.sample(fc.noBias(fc.nat(999)), { seed, numRuns: 4099 });
  let next = 0;
  const records = (kind, keys, at, length) => {
    const params = engine.params.filter(({ key }) => keys.test(key));
    return Array.from({ length: 64 }, (_, slot) => {
      for (const { key, min, max } of params) {
        engine.setParam(key, min + ((max - min) * shares[next++ % shares.length]) / 999);
      }
      return withName(kind, engine.readImage(at, length), `${kind.toUpperCase().slice(0, 5)} ${seed}/${slot}`);
    });
  };
  return {
    type: 'bank',
    voice: records('voice', /^voice1\.(?!.*(\.key\d|fixedRange))/, editBufferAt(0), 336),
    operation: records('operation', /^(operation|part\d)\.(?!velocitySplit)/, SETUP_AT, 100),
  };
}

function variableLength(value) {
  const bytes = [value & 0x7f];
  while ((value >>= 7)) bytes.unshift((value & 0x7f) | 0x80);
  return bytes;
}

export function chunk(id, body) {
  const length = Buffer.alloc(4);
  length.writeUInt32BE(body.length);
  return join(id, length, body);
}

/** Each track is a list of [ticks since the last event, bytes]. */
export function midiFile(tracks, { format = 1, division = [0, 96] } = {}) {
  const body = (track) =>
    join(...track.flatMap(([ticks, bytes]) => [variableLength(ticks), bytes]), [0, 0xff, 0x2f, 0]);
  const header = chunk('MThd', [0, format, 0, tracks.length, ...division]);
  return join(header, ...tracks.map((track) => chunk('MTrk', body(track))));
}

export const packet = (status, bytes) => join([status], variableLength(bytes.length), bytes);
export const sysexEvent = (bytes) => packet(0xf0, bytes.slice(1));
export const tempoEvent = (microseconds) => [
  0xff,
  0x51,
  3,
  ...[16, 8, 0].map((shift) => (microseconds >> shift) & 255),
];

export function assertReads(bytes, items) {
  const contents = read(bytes);
  assert.deepEqual(contents.warnings, []);
  assert.deepEqual(contents.items, items);
  return contents;
}

export function assertRefused(bytes, pattern) {
  assert.throws(() => read(bytes), { name: 'InputError', message: pattern });
}
