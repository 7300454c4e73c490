import {
  BOOTH, bounce, CHURCH, ENSEMBLE, HALL, layer, PLATE, ROOM, SHEEN, SLAP, tape, type FinishedSound,
} from '../vocabulary/finished';
import { closes, NOTHING, opens, route, tremolo, vibrato } from '../vocabulary/operation';

export const PLAYERS: FinishedSound[] = [
  {
    // Two sections, one on each side of the stage.
    name: 'Scoring Stage', category: 'Strings', db: 4.9, wheel: opens(14), touch: vibrato(12),
    parts: [layer('BOWED HALL', { fine: -2, place: -45 }), layer('BOWED HALL', { fine: 3, delaySeconds: 0.03, inverts: ['vibrato'], place: 45 })],
    chorus: { ...ENSEMBLE, mix: 20, depth: 35 }, reverb: { ...HALL, mix: 28 },
  },
  {
    name: 'Silver Machine', category: 'Strings', db: 0.2, wheel: closes(38), touch: vibrato(12),
    parts: [layer('STRING BOX')], chorus: { ...ENSEMBLE, mix: 70, depth: 70 }, reverb: PLATE,
  },
  {
    name: 'Tiptoe Echoes', category: 'Strings', db: 5.8, wheel: closes(38), touch: vibrato(16),
    parts: [layer('PIZZ DESKS')], stereo: { spread: 65 }, delay: bounce('1/8', 14, 30), reverb: HALL,
  },
  {
    // A cello under a violin.
    name: 'Chapel Duet', category: 'Strings', db: 5, layout: '1/3', splits: [59], wheel: opens(12), touch: vibrato(14),
    parts: [layer('SPRUCE CELLO', { semitones: 12, place: 30 }), layer('ROSIN SOLO', { place: -30 })],
    reverb: { ...CHURCH, mix: 24, decay: '3.2 s' },
  },
  {
    name: 'Neon Fanfare', category: 'Brass', db: 1, wheel: closes(46), touch: vibrato(20),
    parts: [layer('POLY FANFARE', { fine: -5, place: -60 }), layer('POLY FANFARE', { fine: 5, inverts: ['vibrato'], place: 60 })],
    chorus: SHEEN, delay: bounce('1/8', 10, 25), reverb: PLATE,
  },
  {
    name: 'Session Horns', category: 'Brass', db: 0.1, wheel: vibrato(22), touch: route(16, 'bendDown'),
    parts: [layer('STAB SECTION', { place: -35 }), layer('CORNET', { level: 97, fine: 3, delaySeconds: 0.015, place: 35 })],
    stereo: { spread: 25 }, delay: { ...SLAP, mix: 8, time: 70 }, reverb: { ...PLATE, decay: '1.2 s' },
  },
  {
    name: 'Across the Valley', category: 'Brass', db: -1.6, wheel: closes(33), touch: vibrato(10),
    parts: [layer('FAR HORNS')], stereo: { spread: 30 },
    delay: { mix: 15, sync: 'OFF', time: 620, feedback: 35, highCut: '1.5 kHz' }, reverb: CHURCH,
  },
  {
    name: 'Wet Streets', category: 'Brass', db: 1.6, solo: true, glideSeconds: 0.03, wheel: vibrato(16), touch: opens(15),
    parts: [layer('TIN MUTE')], delay: tape('1/4 D', 15), reverb: { ...PLATE, decay: '3 s', preDelay: 60 },
  },
  {
    name: 'Canyon Flute', category: 'Wind', db: -1.1, wheel: vibrato(14), touch: tremolo(13),
    parts: [layer('SILVER FLUTE')], delay: bounce('1/4', 15), reverb: { ...HALL, decay: '3.4 s' },
  },
  {
    // Noise from the board blows through the pipes for as long as they are played.
    name: 'Mountain Air', category: 'Wind', db: -1.4, wheel: tremolo(18), touch: vibrato(18),
    parts: [layer('CANE PIPES')], stereo: { spread: 40 }, board: ['Wind', { 'filter.level': 3.5 }],
    delay: bounce('1/4 D', 14), reverb: HALL,
  },
  {
    name: 'Closing Time', category: 'Wind', db: -2.8, solo: true, glideSeconds: 0.025, wheel: vibrato(18), touch: opens(12),
    parts: [layer('SMOKY TENOR')], delay: { ...SLAP, mix: 9, time: 130 }, reverb: PLATE,
  },
  {
    name: 'Reed Consort', category: 'Wind', db: 1, wheel: opens(15), touch: vibrato(12),
    parts: [layer('BLACKWOOD', { place: -35 }), layer('HAUTBOY', { level: 93, fine: 2, delaySeconds: 0.02, place: 35 })],
    reverb: { ...HALL, decay: '1.8 s', size: 55 },
  },
  {
    name: 'Chime Strings', category: 'Pluck', db: 2.1, wheel: tremolo(26), touch: vibrato(14),
    parts: [layer('BRONZE WIRE', { place: -25 }), layer('BRONZE WIRE', { semitones: 12, fine: 3, level: 86, delaySeconds: 0.015, place: 25 })],
    chorus: { mix: 45, rate: 0.7 }, delay: bounce('1/8 D', 18), reverb: PLATE,
  },
  {
    name: 'Tiled Patio', category: 'Pluck', db: 3.5, wheel: closes(31), touch: vibrato(16),
    parts: [layer('CEDAR TOP')], stereo: { spread: 35, spreadBy: 'KEY' }, reverb: { ...ROOM, mix: 20, decay: '1.3 s', damping: '9 kHz' },
  },
  {
    name: 'Harp Lake', category: 'Pluck', db: 2.9, wheel: closes(33), touch: vibrato(10),
    parts: [layer('WILLOW HARP')], stereo: { spread: 80, spreadBy: 'KEY' }, chorus: { ...SHEEN, mix: 15 },
    delay: bounce('1/4', 11), reverb: { ...CHURCH, mix: 26, damping: '7 kHz' },
  },
  {
    name: 'Surf Koto', category: 'Pluck', db: -0.6, wheel: vibrato(24), touch: route(17, 'bendUp'),
    parts: [layer('PAULOWNIA')], stereo: { spread: 30 }, board: ['Spring', { 'reverb.level': 3.6 }], delay: SLAP,
  },
  {
    // The chorus leaves the fundamental alone, so the bass stays in the middle.
    name: 'Singing Fretless', category: 'Bass', db: -2.2, solo: true, glideSeconds: 0.07, wheel: opens(18), touch: vibrato(22),
    parts: [layer('MWAH BASS')], chorus: { mix: 45, rate: 0.8, depth: 40 }, reverb: { ...PLATE, mix: 14, lowCut: 450 },
  },
  {
    // Fingers up to velocity 104, and the thumb above.
    name: 'Session Bass', category: 'Bass', db: 1.4, wheel: closes(33), touch: vibrato(18),
    parts: [layer('FLATWOUND', { velocities: [1, 104] }), layer('THUMB POP', { velocities: [105, 127] })], reverb: BOOTH,
  },
  {
    name: 'River Raga', category: 'Split', db: 6.7, layout: '1/3', splits: [54], bendRange: 5, wheel: vibrato(26), touch: route(17, 'bendUp'),
    parts: [layer('SLOW TIDE', { level: 95, wheel: NOTHING, touch: NOTHING, place: -20 }), layer('JAWARI', { place: 10 })],
    chorus: SHEEN, delay: tape('1/4', 12), reverb: HALL,
  },
];
