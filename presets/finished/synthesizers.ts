import {
  BOOTH, bounce, CHURCH, ENSEMBLE, HALL, layer, PLATE, ROOM, SHEEN, SKY, tape, type FinishedSound,
} from '../vocabulary/finished';
import { closes, NOTHING, opens, route, tremolo, vibrato } from '../vocabulary/operation';

export const SYNTHESIZERS: FinishedSound[] = [
  {
    // Legato notes slide, and each key opens the resonant filter.
    name: 'Acid Rain', category: 'Bass', db: 10, solo: true, glideSeconds: 0.05, bendRange: 12, wheel: opens(23), touch: tremolo(56),
    parts: [layer('RAZOR TRIO', { semitones: -12 })],
    board: ['Filter sweep', { 'filter.frequency': 4.6, 'filter.response': 7.2, 'envelope.attack': 1, 'envelope.decay': 3.3, 'envelope.trapezoidLevel': 5.6 }],
    delay: { ...bounce('1/8 D', 14), lowCut: 500 },
  },
  {
    name: 'Sub Basement', category: 'Bass', db: -5, solo: true, glideSeconds: 0.02, wheel: closes(36), touch: vibrato(16),
    parts: [layer('LADDER BASS')], board: ['Sub oscillator', { 'osc2.pulseLevel': 2.5 }],
    chorus: { ...SHEEN, mix: 30 },
  },
  {
    // The snarl opens and closes on every eighth note.
    name: 'Tar Wobble', category: 'Bass', db: -1.3, solo: true, glideSeconds: 0.1, bendRange: 12, wheel: tremolo(40), touch: vibrato(16),
    parts: [layer('TAR PIT', { pulse: ['1/8', 'TRIANGLE', 55] })], chorus: { mix: 35 }, reverb: BOOTH,
  },
  {
    name: 'Saw Wall', category: 'Lead', db: -0.4, wheel: closes(44), touch: vibrato(24),
    parts: [layer('RAZOR TRIO', { fine: -8, place: -70 }), layer('RAZOR TRIO', { fine: 8, delaySeconds: 0.01, inverts: ['vibrato'], place: 70 })],
    chorus: SHEEN, delay: bounce('1/8 D', 17), reverb: HALL,
  },
  {
    // The wheel sweeps the sync.
    name: 'Sync Comet', category: 'Lead', db: -3.3, solo: true, glideSeconds: 0.06, bendRange: 7, wheel: opens(26), touch: vibrato(28),
    parts: [layer('TORN SYNC')], chorus: SHEEN, delay: bounce('1/4', 19), reverb: PLATE,
  },
  {
    name: 'Pulse Runner', category: 'Lead', db: -2.4, solo: true, glideSeconds: 0.03, wheel: vibrato(24), touch: vibrato(24),
    parts: [layer('PULSE DRIFT')], board: ['Filter', { 'filter.frequency': 7.6 }], delay: bounce('1/8 D', 20), reverb: PLATE,
  },
  {
    // A long glide. Aftertouch is the volume hand.
    name: 'Ether Voice', category: 'Lead', db: 2.9, solo: true, glideSeconds: 0.2, bendRange: 12,
    wheel: route(16, 'vibratoDepth', 'vibratoRate'), touch: opens(18),
    parts: [layer('AERIAL')], board: ['Spring', { 'reverb.level': 1.8 }], delay: tape('1/4 D', 16, 50), reverb: HALL,
  },
  {
    name: 'Paper Dragon', category: 'Lead', db: -1.4, solo: true, glideSeconds: 0.04, wheel: opens(23), touch: vibrato(26),
    parts: [layer('ORIGAMI')], board: ['Growl', { 'filter.frequency': 6.4 }], delay: bounce('1/4', 15), reverb: ROOM,
  },
  {
    name: 'Warm Front', category: 'Pad', db: 3.3, wheel: opens(20), touch: vibrato(12),
    parts: [layer('WOOL')], stereo: { spread: 40 }, chorus: { mix: 50, depth: 60 }, reverb: { ...HALL, mix: 30, decay: '3.5 s' },
  },
  {
    // The wheel closes the mouths, from "ah" toward "oo".
    name: 'Stone Choir', category: 'Pad', db: 0.1, wheel: closes(44), touch: vibrato(10),
    parts: [layer('OPEN VOWEL', { fine: -3, place: -50 }), layer('OPEN VOWEL', { fine: 4, delaySeconds: 0.045, inverts: ['vibrato'], place: 50 })],
    chorus: { ...ENSEMBLE, mix: 35, depth: 40 }, reverb: CHURCH,
  },
  {
    name: 'Polar Night', category: 'Pad', db: 1.6, wheel: tremolo(31), touch: opens(15),
    parts: [layer('VAPOUR', { place: -30 }), layer('FROST', { semitones: 12, level: 92, delaySeconds: 0.2, place: 30 })],
    stereo: { spread: 40, spreadBy: 'CHANCE' }, chorus: SHEEN, delay: bounce('1/2', 15, 55), reverb: SKY,
  },
  {
    // A resonant filter rises and falls once in eight seconds.
    name: 'Spring Tide', category: 'Pad', db: 1.4, wheel: closes(36), touch: vibrato(12),
    parts: [layer('STRING BOX', { place: -50 }), layer('SLOW TIDE', { fine: 3, place: 50 })],
    board: ['Slow wah', { 'filter.frequency': 6.4, 'filter.response': 5.5, 'osc3.frequency': '0.125 Hz', 'osc3.triangleLevel': 3.4 }],
    chorus: ENSEMBLE, reverb: { ...HALL, decay: '4 s' }, macros: { release: 20 },
  },
  {
    // Held chords pulse in sixteenths on the left and in dotted eighths on the right.
    name: 'Night Train', category: 'Pad', db: 8, wheel: closes(36), touch: vibrato(12),
    parts: [
      layer('POLY FANFARE', { place: -55, pulse: ['1/16', 'SAW DOWN', 70] }),
      layer('PULSE DRIFT', { semitones: 12, level: 90, place: 55, pulse: ['1/8 D', 'SAW DOWN', 70] }),
    ],
    delay: bounce('1/8', 14), reverb: PLATE,
  },
  {
    // It ducks on every beat, as if a bass drum were keying a compressor.
    name: 'Breathing Room', category: 'Pad', db: 2.8, wheel: closes(36), touch: vibrato(12),
    parts: [
      layer('RAZOR TRIO', { place: -40, pulse: ['1/4', 'SAW UP', 60] }),
      layer('LANTERNS', { place: 40, pulse: ['1/4', 'SAW UP', 60] }),
    ],
    chorus: {}, reverb: { ...PLATE, mix: 14 },
  },
  {
    // A bell in the wind. The wheel raises the storm.
    name: 'Drowned Bell', category: 'Effect', db: 4, wheel: opens(18), touch: route(40, 'bendUp'),
    parts: [layer('BELFRY', { wheel: NOTHING, touch: NOTHING, place: -20 }), layer('NORTH GALE', { place: 20 })],
    board: ['Filter and spring', { 'filter.frequency': 6.2 }], chorus: { mix: 50, rate: 0.2, depth: 100 }, reverb: SKY,
  },
  {
    name: 'Arcade War', category: 'Effect', db: 2.2, bendRange: 24, wheel: tremolo(36), touch: vibrato(44),
    parts: [layer('RAY PISTOL')], stereo: { spread: 90, spreadBy: 'CHANCE' }, board: ['Ring modulation'],
    delay: bounce('1/16 D', 26, 62), reverb: ROOM,
  },
  {
    // Hold a key through two bars before the drop.
    name: 'Countdown', category: 'Effect', db: 2.5, bendRange: 24, wheel: tremolo(36), touch: vibrato(44),
    parts: [layer('LIFT OFF', { pulse: ['1/16', 'SAW DOWN', 50], trill: ['1/4', 'SAW UP', 60] })],
    chorus: ENSEMBLE, delay: bounce('1/8 D', 22, 60), reverb: SKY,
  },
  {
    name: 'Title Card', category: 'Effect', db: 2.2, wheel: tremolo(36), touch: vibrato(30),
    parts: [layer('KETTLE'), layer('TEMPLE GONG', { level: 95 })], stereo: { width: 130 }, reverb: { ...SKY, lowCut: 60, decay: '7 s', damping: '3 kHz' },
  },
  {
    // A bass that pulses in eighths under the left hand, and a gliding lead in the right.
    name: 'Coast Road', category: 'Split', db: 3, layout: '1+2/3', splits: [59], wheel: closes(38), touch: vibrato(24),
    parts: [
      layer('LADDER BASS', { level: 95, touch: NOTHING, pulse: ['1/8', 'SAW DOWN', 55] }),
      layer('WOOL', { semitones: 12, level: 93, touch: NOTHING, place: -40 }),
      layer('RAZOR TRIO', { solo: true, glideSeconds: 0.06, ignoresPedal: true, place: 15 }),
    ],
    chorus: SHEEN, delay: { ...bounce('1/8 D', 15), lowCut: 500 }, reverb: { ...PLATE, lowCut: 350 },
  },
];
