// Sounds that use all that a preset holds. The frozen presets were written from the first two, so those never change.
import { Mode } from '../../dsp/protocol';
import { FIRST_RELEASE, loadCalibration } from '../../lib/calibration/record';
import { createEngine, engineModule } from '../../lib/engine/node';
import { noteEvents, renderEvents } from '../../lib/engine/render';
import { readPreset, writePreset } from '../../lib/preset';
import { loadTuning } from '../../lib/tuning/tuning';
import { assertSameSound } from '../plugin/fixtures';
import { bankMessages, join, multiDump, multiRecord, sixtyFour, voiceDump, voiceRecord } from '../support/dumps';

export const INFO = { name: 'Glöckchen “№ 1” 🔔', author: 'Zoë', category: 'Mallet', tags: ['bright', 'a "b" <c>'] };
export const SCALE = { name: 'five.scl', text: '! five\nFive steps\n5\n231.0\n474.0\n717.0\n955.0\n2/1\n' };
const SILENT_61 = { name: 'gap.kbm', text: '4\n0\n127\n60\n60\n261.6\n3\n0\nx\n1\n2\n' };

/** Its first rate lies between two panel values, and its name has a byte that cannot be typed. */
function voice(wave) {
  const record = voiceRecord({ modules: [{ wave }] });
  record[21] = 101;
  record.set([0x46, 0x49, 0x4e, 0x45, 0x01, 0x00], 322);
  return record;
}

function set(engine, params) {
  for (const [key, value] of Object.entries(params)) engine.setParam(key, value);
}

export const otherBank = () => join(...bankMessages(sixtyFour(() => voiceRecord({ modules: [{ wave: 'noise1' }] }))));

export const SOUNDS = {
  layers(engine) {
    set(engine, { 'settings.mode': Mode.Combination, 'operation.layout': 1, 'part2.pitch.fine': 9, 'part2.level': 90 });
    engine.sysex(join(voiceDump(voice('saw1'), 0x41), voiceDump(voice('saw3'), 0x42)));
    set(engine, { volume: -3.3, brightness: 33.3, attack: 12.5, release: -20 });
    set(engine, { 'patchboard.on': 1, 'patchboard.filter.frequency': 6.123, 'patchboard.pin.noise.filter': 1 });
    set(engine, { 'settings.tune': 7, 'settings.transpose': -2, 'settings.quality': 0, 'settings.polyphony': 20 });
    loadTuning(engine, { scl: SCALE, kbm: SILENT_61 });
    loadCalibration(engine, FIRST_RELEASE);
  },
  areas(engine) {
    engine.sysex(join(...bankMessages(sixtyFour((slot) => voice(['saw2', 'sine', 'saw4'][slot % 3])))));
    engine.sysex(multiDump(multiRecord([{ channel: 0 }, { channel: 1 }])));
    for (let area = 1; area <= 8; area++) engine.setParam(`area${area}.polyphony`, area <= 2 ? 4 : 0);
    set(engine, { 'settings.mode': Mode.Multi, 'area1.channel': 1, 'area2.channel': 2, 'area2.voice': 2 });
    loadCalibration(engine, FIRST_RELEASE);
  },
  operation: (engine) => set(engine, { 'settings.mode': Mode.Operation, 'settings.operation': 9, 'voice2.octave': 1 }),
  voice: (engine) => set(engine, { 'part1.voice': 20, 'voice1.m1.depth': 77, brightness: -40 }),
};

export function engineWith(sound) {
  const engine = createEngine();
  SOUNDS[sound](engine);
  return engine;
}

export const read = (bytes) => readPreset(bytes, engineModule);
export const presetOf = (sound) => read(writePreset(engineWith(sound), INFO));

export const FRAMES = 9000;
export const PHRASE = [...noteEvents(60, 0, 5000), ...noteEvents(61, 500, 5000), ...noteEvents(67, 1000, 6000, 70, 1)];

export function phraseOn(engine) {
  engine.exports.reset();
  return renderEvents(engine, PHRASE, { frames: FRAMES });
}

/** Both channels as one, since a split or an area may leave one silent. */
export function assertSameTake(actual, expected) {
  const both = ({ left, right }) =>
    Float32Array.from([...left.subarray(0, expected.left.length), ...right.subarray(0, expected.left.length)]);
  assertSameSound(both(actual), both(expected));
}

const swapped = (text) => Buffer.from(text, 'utf16le').swap16();
const utf32 = (text) => Buffer.from(Uint32Array.from([...text], (character) => character.codePointAt(0)).buffer);
const reversed = (_, value) =>
  value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;

/** The ways in which editors save a text again. */
export const RESAVED = {
  'with a BOM and CRLF': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'as UTF-16 with a BOM': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'as UTF-16 without one': (text) => Buffer.from(text, 'utf16le'),
  'as big-endian UTF-16': (text) => swapped(`\ufeff${text}`),
  'as UTF-32': (text) => utf32(`\ufeff${text}`),
  'with the end mark of DOS': (text) => Buffer.from(`${text}\x1a`),
  'with its members reordered': (text) => Buffer.from(JSON.stringify(JSON.parse(text), reversed, '\t')),
};

/** The faults of a file, and the cause that each must be refused with. */
export const DAMAGED = {
  'cut short': [(text) => text.slice(0, text.length / 2), /cut short/],
  'without its last brace': [(text) => text.trimEnd().slice(0, -1), /cut short/],
  'of a newer format': [(text) => text.replace('"version": 1', '"version": 2, "new": 1'), /version 2.*newer Foldline/],
  'with an unknown key': [(text) => text.replace('"attack"', '"atack"'), /"sound.atack" has no meaning/],
  'with a value out of range': [(text) => text.replace('"volume": -3.3', '"volume": 13'), /volume.* -60 to 12/],
  'with an unknown choice': [(text) => text.replace('"SAW3"', '"SAW9"'), /voice2.m1.wave" must be one of SINE, SAW1/],
  'with a MIDI channel': [(text) => text.replace('"tune"', '"channel"'), /settings.channel" belongs to the set-up/],
  'with bytes missing': [(text) => text.replace('"bytes": "01', '"bytes": "'), /200 hexadecimal digits/],
  'with a wild constant': [(text) => text.replace('0.613', '6.13'), /DB_PER_LEVEL_STEP" must be a number from 0.25/],
  'with a remark before it': [(text) => `// Mine\n${text}`, /JSON is broken.* line 1/],
  'with a comma missing': [(text) => text.replace('"Zoë",', '"Zoë"'), /JSON is broken.* line 6/],
};
