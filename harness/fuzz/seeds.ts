// The inputs from which each fuzzer starts, made from our own sounds.
import { zipSync } from 'fflate';
import { Command, Mode, Transmission } from '../../dsp/protocol';
import {
  BANKS_AT,
  editBufferAt,
  LEARN_AT,
  MULTI_AT,
  SETTINGS_AT,
  TUNING_AT,
  VOICE_BYTES,
} from '../../dsp/state/layout';
import { asciiBytes, concatBytes, toHex } from '../../lib/bytes';
import * as commands from '../../lib/engine/commands';
import type { Engine } from '../../lib/engine/engine';
import { createEngine, engineModule } from '../../lib/engine/node';
import { blankRecords, builtInBank, emptyBank, PARCELS, writeSounds, type Format, type Item } from '../../lib/files';
import { checksum, encodeRecord } from '../../lib/files/records';
import { toParcels } from '../../lib/midi/parcels';
import { applyBoard, STARTING_BOARDS } from '../../lib/patchboard/boards';
import { builtInPresets, readPreset, writePreset, writeVstPreset } from '../../lib/preset';
import { loadTuning } from '../../lib/tuning/tuning';
import { NO_CONTROL, PageTag, toBase64, type PageMessage } from '../../ui/bridge/plugin/protocol';

const bank = builtInBank(engineModule());
const voices = bank.voice as Uint8Array[];
const operations = bank.operation as Uint8Array[];
const everyEighth = <T>(list: readonly T[]): T[] => list.filter((_, i) => i % 8 === 0);
const written = (items: Item[], format: Format | typeof PARCELS = 'syx'): Uint8Array =>
  writeSounds(items, format, engineModule).bytes;

const VOICE: Item = { type: 'voice', part: 0, record: voices[0] };
const OPERATION: Item = { type: 'operation', record: operations[0] };
const MULTI: Item = { type: 'multi', record: blankRecords(engineModule()).multi };
const SETTINGS: Item[] = [
  { type: 'setting', name: 'masterTune', code: 0x85 },
  { type: 'setting', name: 'transpose', code: 2 },
  { type: 'setting', name: 'cardBank', code: 1 },
  { type: 'setting', name: 'bendRange', code: 24 },
  { type: 'setting', name: 'mode', code: 5 },
];
const SINGLES: Item[][] = [
  ...everyEighth(voices).map((record, i): Item[] => [{ type: 'voice', part: i % 5, record }]),
  ...everyEighth(operations).map((record): Item[] => [{ type: 'operation', record }]),
  [...SETTINGS, MULTI],
];
const OPERATION_BANK: Item = { ...emptyBank(), operation: operations };
const BANKS: Item[] = [bank, { ...emptyBank(), voice: voices }, OPERATION_BANK];

const SCALES = [
  '! just.scl\r\nJust major\r\n 7\r\n!\r\n9/8\r\n5/4 third\r\n4/3\r\n3 / 2\r\n5/3\r\n15/8\r\n2\r\n',
  '\n3 notes\n-5.0\n701.955 cents\n1901.\n',
];
const MAPPINGS = [
  '! white keys\n12\n0\n127\n60\n69\n440.0\n7\n0\nx\n1\nx\n2\n3\nx\n4\nx\n5\n',
  '0\n21\n108\n60\n60\n256\n0\n',
];

/** Tunings of one key, of the octave and of all keys, master volume, and GM System On. */
const UNIVERSAL = [
  [0x7f, 0x7f, 8, 2, 0, 1, 69, 69, 64, 0],
  [0x7f, 0x7f, 8, 8, 3, 127, 127, ...Array<number>(12).fill(50)],
  [0x7e, 0x7f, 8, 1, ...Array<number>(402).fill(60)],
  [0x7f, 0x7f, 4, 1, 0, 64],
  [0x7e, 0x7f, 9, 1],
];

function sysexSeeds(): Uint8Array[] {
  const cut = [0xf9];
  const voice = written([VOICE]);
  const bulkData = written([OPERATION_BANK]).subarray(8, -7);
  return [
    ...[...SINGLES, ...BANKS.map((item) => [item])].map((items) => written(items)),
    ...SETTINGS.map((item) => written([item])),
    ...UNIVERSAL.map((bytes) => concatBytes([[0x90, 69, 100], cut, [0xf0, ...bytes, 0xf7]])),
    bulkData,
    voice.with(9, 0x10),
    voice.subarray(1, -1),
    concatBytes([[0x90, 60, 100], cut, voice.subarray(0, 200), cut, [0xf7], voice.subarray(200)]),
    concatBytes(toParcels(bulkData).flatMap((parcel) => [parcel, cut])),
  ];
}

/** With most of memory empty the state is small, and a mutation is likely to meet something that plays. */
function smallState(prepare: (engine: Engine) => void): Uint8Array {
  const engine = createEngine();
  prepare(engine);
  engine.image.fill(0, BANKS_AT + 8 * VOICE_BYTES, TUNING_AT);
  return engine.saveState();
}

function stateSeeds(): Uint8Array[] {
  const preparations: ((engine: Engine) => void)[] = [
    ...SINGLES.map((items) => (engine: Engine) => engine.sysex(written(items))),
    ...STARTING_BOARDS.map((board) => (engine: Engine) => applyBoard(engine, board)),
    (engine) => engine.setParam('settings.mode', Mode.Multi),
    (engine) => engine.setParam('settings.mpe.on', 1),
    (engine) => loadTuning(engine, { scl: { name: 'just.scl', text: SCALES[0] } }),
    (engine) => {
      const ids = Int32Array.from(
        { length: 128 },
        (_, number) => engine.params[(number * number) % engine.params.length].id + 1,
      );
      engine.writeImage(LEARN_AT, new Uint8Array(ids.buffer));
    },
  ];
  const small = preparations.map(smallState);
  return [...small, small[0].subarray(0, 100), concatBytes([small[0], [0, 0, 0]])];
}

function editorSeeds(): Uint8Array[] {
  const engine = createEngine();
  const tagged = (msgTag: PageTag, bytes: Uint8Array): PageMessage => ({
    msg: 'SAMFUI',
    msgTag,
    ctrlTag: NO_CONTROL,
    data: toBase64(bytes),
  });
  const command = (bytes: Uint8Array): PageMessage => tagged(PageTag.Command, bytes);
  const write = (offset: number, bytes: Uint8Array): PageMessage =>
    command(commands.writeImageCommand([{ offset, bytes }]));
  const midi = (statusByte: number, dataByte1: number, dataByte2: number): PageMessage => ({
    msg: 'SMMFUI',
    statusByte,
    dataByte1,
    dataByte2,
  });
  const gesture = (key: string): PageMessage[] => {
    const paramIdx = engine.param(key).index;
    return [
      { msg: 'BPCFUI', paramIdx },
      { msg: 'SPVFUI', paramIdx, value: 0.75 },
      { msg: 'EPCFUI', paramIdx },
    ];
  };
  const talks: PageMessage[][] = [
    ...['volume', 'settings.mode', 'part1.voice', 'voice1.m1.depth', 'patchboard.on', 'send.voice'].map(gesture),
    ...[[VOICE], [OPERATION], [MULTI], SETTINGS].map((items): PageMessage[] => [
      { msg: 'SSMFUI', data: toBase64(written(items)) },
    ]),
    [tagged(PageTag.Connect, new Uint8Array()), tagged(PageTag.Mark, Uint8Array.of(7, 0, 0, 0))],
    [tagged(PageTag.OpenMenu, Uint8Array.of(1, 0, 0, 9, 0, 9)), tagged(PageTag.ChooseFromMenu, new Uint8Array(4))],
    [midi(0xb0, 64, 127), midi(0xe0, 0, 100), midi(0xc0, 9, 0), midi(0x80, 60, 0)],
    [write(editBufferAt(0), voices[9]), write(MULTI_AT, operations[1])],
    [write(SETTINGS_AT, engine.readImage(SETTINGS_AT, 20))],
    [commands.soloModuleCommand(0, 1), commands.compareCommand(true), commands.editorClosedCommand()].map(command),
    [commands.selectVoiceCommand(0, 5), commands.selectOperationCommand(3), commands.panicCommand()].map(command),
    [
      commands.sendCommand(Transmission.Operation),
      Uint8Array.of(Command.SetEditorSize, 0, 5, 32, 3),
      Uint8Array.of(99),
    ].map(command),
  ];
  return talks.map((talk) =>
    asciiBytes([midi(0x90, 60, 100), ...talk].map((message) => `${JSON.stringify(message)}\n`).join('')),
  );
}

function czVoice(bytes: number, code: number): Uint8Array {
  const line = [
    0x22,
    0x40,
    0,
    0,
    0,
    0,
    ...[
      [119, 255, 70, 0],
      [90, 200, 60, 0],
      [127, 0, 127, 0],
    ].flatMap((steps) => [1, ...steps, ...Array(12).fill(0)]),
  ];
  const record = concatBytes([[3], Array(13).fill(0), line, line, asciiBytes('SIXTEEN LETTERS ')]).subarray(0, bytes);
  return concatBytes([
    [0xf0, 0x44, 0, 0, 0x70, code, 0x60],
    [...record].flatMap((byte) => [byte & 15, byte >> 4]),
    [0xf7],
  ]);
}

function presetSeeds(): Uint8Array[] {
  const engine = createEngine();
  engine.setParam('settings.mode', Mode.Multi);
  for (let area = 2; area <= 8; area++) engine.setParam(`area${area}.polyphony`, 0);
  applyBoard(engine, STARTING_BOARDS[0]);
  loadTuning(engine, { scl: { name: 'scale.scl', text: SCALES[0] } });
  const full = readPreset(writePreset(engine, { name: 'Füll', author: 'A', tags: ['b', 'c'] }), engineModule);
  const [plain] = builtInPresets(engineModule);
  const least = { format: 'foldline-preset', version: 1, name: 'A', sound: { attack: 5, voice1: { m2: { on: 1 } } } };
  return [full.bytes, plain.bytes, writeVstPreset(plain), asciiBytes(JSON.stringify(least))];
}

function fileSeeds(): Uint8Array[] {
  const voice = written([VOICE]);
  const rows = toHex(written([OPERATION]), ' ').match(/.{1,48}/g)!;
  const librarian = (records: Uint8Array[]): Uint8Array =>
    concatBytes(records.flatMap((record) => [[0], record, [checksum(record)]]));
  const json = (item: object): Uint8Array =>
    asciiBytes(JSON.stringify({ format: 'foldline-sounds', version: 1, items: [item] }));
  return [
    ...[[VOICE], [OPERATION], [MULTI, ...SETTINGS]].flatMap((items) =>
      (['syx', 'mid', 'json'] as const).map((format) => written(items, format)),
    ),
    ...presetSeeds(),
    written([OPERATION_BANK]),
    written([OPERATION_BANK], PARCELS),
    written([bank]).subarray(0, 3000),
    concatBytes([...voices.slice(0, 3), ...operations.slice(0, 3)].map(encodeRecord)),
    librarian(voices.slice(0, 3)),
    librarian(operations.slice(0, 1)),
    czVoice(128, 0x20),
    concatBytes([czVoice(144, 0x21), czVoice(128, 0x30), [0xf0, 0x43, 0, 9, 0x20, 0, 0xf7]]),
    asciiBytes(`; a title\n${rows.join('\r\n')}`),
    asciiBytes(rows.map((row, i) => `${(16 * i).toString(16).padStart(8, '0')}  ${row} |..|\n`).join('')),
    asciiBytes(written(SETTINGS).join(', ')),
    zipSync(
      { 'a/voice.syx': voice, '__MACOSX/._a': voice, 'stored.mid': [written(SETTINGS, 'mid'), { level: 0 }] },
      { mtime: '2000-01-01T12:00' },
    ),
    json({ type: 'bank', voices: [{ slot: 'A-1', name: 'REED', fields: { m1: { wave: 'SAW3', depth: 90 } } }] }),
    concatBytes([
      asciiBytes('MThd'),
      [0, 0, 0, 6, 0, 2, 0, 1, 0xe7, 40],
      asciiBytes('MTrk'),
      [0, 0, 0, 22],
      [0, 0x90, 60, 100, 9, 62, 0, 0, 0xe0, 0, 64, 0, 0xff, 1, 1, 65, 0, 0xf7, 3, 0xf0, 1, 0xf7],
    ]),
  ];
}

export const SEEDS = {
  sysex: sysexSeeds,
  state: stateSeeds,
  editor: editorSeeds,
  files: fileSeeds,
  tuning: (): Uint8Array[] =>
    ['', ...SCALES].flatMap((scale) => ['', ...MAPPINGS].map((mapping) => asciiBytes(`${scale}\f${mapping}`))),
};
