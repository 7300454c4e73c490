// Builds VZ records and messages from panel values, byte by byte. It shares nothing with dsp/, so it can check it.
import { rateCode } from './vz-laws';

export const WAVES = ['sine', 'saw1', 'saw2', 'saw3', 'saw4', 'saw5', 'noise1', 'noise2'] as const;
export const LINE_MODES = ['mix', 'phase', 'ring'] as const;
export const LFO_WAVES = ['triangle', 'sawUp', 'sawDown', 'square'] as const;
export const LAYOUTS = ['normal', '1+2', '3+4', '1+2+3+4', '1/3', '1/3+4', '1+2/3', '1+2/3+4', '1/2/3/4'] as const;
export const CONTROLLERS = ['aftertouch', 'wheel1', 'wheel2', 'foot'] as const;
const TARGETS = [
  'vibratoDepth',
  'vibratoRate',
  'pitchUp',
  'pitchDown',
  'portamentoTime',
  'tremoloDepth',
  'tremoloRate',
  'bias',
] as const;

/** Steps count from 1, and a sustain of 0 is none. The last step is the end step unless `end` names another. */
export interface Envelope {
  steps: number[][];
  sustain?: number;
  end?: number;
  velocitySteps?: number[];
}
interface Sensitive {
  velocity?: { sensitivity: number; curve: number };
  keyFollow?: number[][];
}
export interface Module extends Sensitive {
  off?: boolean;
  wave?: (typeof WAVES)[number];
  depth?: number;
  envelope?: Envelope;
  ampSensitivity?: number;
  /** In semitones, a multiple of 1/64. */
  detune?: number;
  fixed?: 'x1' | 'x1/16';
}
export interface Lfo {
  wave?: (typeof LFO_WAVES)[number];
  depth?: number;
  rate?: number;
  delay?: number;
  multi?: boolean;
}
export interface Voice {
  /** Those left out are off. */
  modules?: (Module | undefined)[];
  lines?: (typeof LINE_MODES)[number][];
  /** By line; line A has none. */
  external?: boolean[];
  pitch?: Sensitive & { envelope?: Envelope; depth?: number; wide?: boolean };
  rates?: Sensitive;
  vibrato?: Lfo;
  tremolo?: Lfo;
  octave?: number;
  totalLevel?: number;
  name?: string;
}

export const GATE = {
  steps: [
    [99, 99],
    [99, 0],
  ],
  sustain: 1,
};
export const ampLevel = (level) => (level === 0 ? 0 : level + 28);
export const cut99 = (level) => (level === 0 ? 127 : 99 - level);
const flat = (value) => [36, 65, 96, 105, 112, 120].map((key) => [key, value]);
const nameBytes = (name) => Buffer.from(name.padEnd(14), 'ascii');
const velocityByte = ({ sensitivity, curve } = { sensitivity: 0, curve: 1 }) => ((curve - 1) << 5) | sensitivity;

function offsetBytes(semitones) {
  const fineSteps = Math.round(Math.abs(semitones) * 64);
  return [(fineSteps % 64) << 2, (semitones >= 0 ? 0x80 : 0) | (fineSteps >> 6)];
}

function writeEnvelope(
  record,
  index,
  { steps, sustain = 0, end = steps.length, velocitySteps = [] }: Envelope,
  encodeLevel,
) {
  for (let step = 0; step < 8; step++) {
    const [rate, level] = steps[step] ?? [50, 0];
    record[21 + 18 * step + index] = rateCode(rate) | (velocitySteps.includes(step + 1) ? 0x80 : 0);
    record[30 + 18 * step + index] = encodeLevel(level) | (sustain === step + 1 ? 0x80 : 0);
  }
  record[165 + index] |= (end - 1) << 4;
}

function writeModule(record, index, module: Module) {
  const { wave = 'sine', depth = 99, detune = 0, fixed, envelope = GATE, keyFollow = flat(99) } = module;
  record[1 + (index >> 1)] |= WAVES.indexOf(wave) << (3 * (index & 1));
  record.set(offsetBytes(detune), 5 + 2 * index);
  if (fixed) record[5 + 2 * index] |= fixed === 'x1' ? 2 : 3;
  writeEnvelope(record, index, envelope, ampLevel);
  record[165 + index] |= module.ampSensitivity ?? 0;
  record[175 + index] = cut99(depth) | (module.off ? 0x80 : 0);
  record.set(
    keyFollow.flatMap(([key, level]) => [key, cut99(level)]),
    184 + 12 * index,
  );
  record[304 + index] = velocityByte(module.velocity);
}

function lfoBytes({ wave = 'triangle', depth = 0, rate = 75, delay = 0, multi = false }: Lfo = {}) {
  return [LFO_WAVES.indexOf(wave) | (multi ? 8 : 0), depth, rate, delay];
}

/** With no arguments, one gated sine at full level. */
export function voiceRecord(voice: Voice = {}) {
  const { modules = [{}], lines = [], external = [], pitch = {}, rates = {}, octave = 0 } = voice;
  const record = new Uint8Array(336);
  for (let line = 0; line < 4; line++) {
    record[1 + line] = LINE_MODES.indexOf(lines[line] ?? 'mix') << 6;
    if (line > 0 && external[line]) record[0] |= 1 << (line - 1);
  }
  for (let index = 0; index < 8; index++) writeModule(record, index, modules[index] ?? { off: true });
  writeEnvelope(record, 8, pitch.envelope ?? { steps: [[50, 0]] }, (level) => level + 64);
  record[174] = cut99(voice.totalLevel ?? 99);
  record[183] = (pitch.wide ? 0x80 : 0) | (63 - (pitch.depth ?? 63));
  record.set(
    (pitch.keyFollow ?? flat(63)).flatMap(([key, level]) => [key, 63 - level]),
    280,
  );
  record.set(
    (rates.keyFollow ?? flat(0)).flatMap(([key, rate]) => [key, rateCode(rate)]),
    292,
  );
  record.set(
    [
      velocityByte(pitch.velocity),
      velocityByte(rates.velocity),
      ...lfoBytes(voice.vibrato),
      ...lfoBytes(voice.tremolo),
    ],
    312,
  );
  record[314] |= (octave > 0 ? 0x80 : 0) | (Math.abs(octave) << 5);
  record.set(nameBytes(voice.name ?? 'TEST'), 322);
  return record;
}

export interface Assignment {
  sensitivity: number;
  targets: (typeof TARGETS)[number][];
}
export interface Part extends Partial<Record<(typeof CONTROLLERS)[number], Assignment>> {
  voice?: number;
  level?: number;
  pitch?: number;
  solo?: boolean;
  portamento?: number;
  constantRate?: boolean;
  bendRange?: number;
  bendsHeldOnly?: boolean;
  ignoresPedal?: boolean;
  velocities?: number[];
  delay?: number;
  velocityInverse?: boolean;
  vibratoInverse?: boolean;
  tremoloInverse?: boolean;
}
export interface Operation {
  layout?: (typeof LAYOUTS)[number];
  parts?: Part[];
  split?: number;
  splits?: number[];
  crossfade?: boolean;
  fade?: number[];
  fades?: number[];
}

function partBytes(part: Part = {}) {
  const flags = [part.solo, part.ignoresPedal, part.velocityInverse, part.vibratoInverse, part.tremoloInverse];
  const controllers = CONTROLLERS.flatMap((name) => {
    const { sensitivity, targets } = part[name] ?? { sensitivity: 0, targets: [] };
    return [
      Math.abs(sensitivity) | (sensitivity < 0 ? 0x80 : 0),
      targets.reduce((bits, target) => bits | (1 << TARGETS.indexOf(target)), 0),
    ];
  });
  return [
    part.voice ?? 0,
    flags.reduce((bits, on, index) => bits | (on ? 8 << index : 0), 0),
    (part.portamento ?? 0) | (part.constantRate ? 0x80 : 0),
    (part.bendRange ?? 2) | (part.bendsHeldOnly ? 0x80 : 0),
    ...controllers,
    part.level ?? 99,
    ...offsetBytes(part.pitch ?? 0),
    ...(part.velocities ?? [1, 127]),
    part.delay ?? 0,
  ];
}

export function operationRecord(operation: Operation = {}) {
  const {
    layout = 'normal',
    parts = [],
    split = 59,
    splits = [52, 68, 84],
    fade = [48, 77],
    fades = [46, 54, 61, 69, 77, 85],
  } = operation;
  return Uint8Array.from([
    LAYOUTS.indexOf(layout),
    ...nameBytes('TEST OP'),
    operation.crossfade ? 2 : 0,
    split,
    ...splits,
    ...fade,
    ...fades,
    ...[0, 1, 2, 3].flatMap((index) => partBytes(parts[index])),
  ]);
}

/** Channels count from 0. Area n listens on channel n and has two notes, unless it says otherwise. */
export function multiRecord(areas: (Part & { notes?: number; channel?: number })[]) {
  return Uint8Array.from(
    Array.from({ length: 8 }, (_, index) => [
      ...partBytes(areas[index]).slice(0, 15),
      areas[index]?.notes ?? 2,
      areas[index]?.channel ?? index,
      0,
    ]).flat(),
  );
}

export const join = (...pieces) => Uint8Array.from(Buffer.concat(pieces.map((piece) => Buffer.from(piece))));
export const message = (body, channel = 0) => join([0xf0, 0x44, 3, 0, 0x70 + channel], body, [0xf7]);
export const OK = message([0x72]);
export const ERROR = message([0x73]);

export function onWire(record) {
  const bytes = [...record];
  return [...bytes.flatMap((byte) => [byte >> 4, byte & 15]), -bytes.reduce((sum, byte) => sum + byte) & 0x7f];
}

export const offWire = (wire, at, length) =>
  Uint8Array.from({ length }, (_, i) => 16 * wire[at + 2 * i] + wire[at + 2 * i + 1]);
export const voiceDump = (record, buffer = 0x40, channel = 0) => message([0, buffer, ...onWire(record)], channel);
export const operationDump = (record) => message([1, 0x40, ...onWire(record)]);
export const multiDump = (record) => message([2, 0, ...onWire(record)]);

/** Open, data and close. Each list has 64 records or none. */
export function bankMessages(voices, operations = [], channel = 0) {
  const kind = operations.length === 0 ? 0 : voices.length === 0 ? 1 : 2;
  const data = join([0x74], ...[...voices, ...operations].map(onWire));
  return [message([0x70, kind], channel), message(data, channel), message([0x71], channel)];
}

export const sixtyFour = (make) => Array.from({ length: 64 }, (_, slot) => make(slot));
/** The records of a 55,958-byte dump. */
export const recordsOf = (dump) => ({
  voices: sixtyFour((slot) => offWire(dump, 14 + 673 * slot, 336)),
  operations: sixtyFour((slot) => offWire(dump, 43086 + 201 * slot, 100)),
});
