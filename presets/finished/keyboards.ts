import {
  bounce, CHURCH, ENSEMBLE, HALL, layer, PLATE, ROOM, SHEEN, SKY, SLAP, tape, type FinishedSound,
} from '../vocabulary/finished';
import { closes, NOTHING, opens, route, tremolo, vibrato } from '../vocabulary/operation';

export const KEYBOARDS: FinishedSound[] = [
  {
    // A tine piano as it is heard on records: low keys to the left, a slow chorus and a plate.
    name: 'Studio Tines', category: 'Piano', db: -0.9, wheel: tremolo(33), touch: vibrato(8),
    parts: [layer('FOLD KEYS')], stereo: { spread: 45, spreadBy: 'KEY' }, chorus: { mix: 32 }, reverb: PLATE,
  },
  {
    // It swings from side to side on every beat.
    name: 'Swing Case', category: 'Piano', db: 3.2, wheel: tremolo(30), touch: vibrato(8),
    parts: [
      layer('SUITCASE 73', { place: -100, pulse: ['1/4', 'TRIANGLE', 30] }),
      layer('SUITCASE 73', { place: 100, pulse: ['1/4', 'TRIANGLE', 30], inverts: ['tremolo'] }),
    ],
    reverb: ROOM,
  },
  {
    // The wheel brightens the pad and leaves the piano alone.
    name: 'Last Ballad', category: 'Piano', db: 2.6, wheel: opens(31), touch: vibrato(10),
    parts: [layer('GLASS TINES', { wheel: NOTHING, place: -15 }), layer('WOOL', { level: 90, fine: 2, place: 15 })],
    chorus: {}, delay: bounce('1/4', 9, 30), reverb: HALL,
  },
  {
    // A reed piano through a guitar amplifier.
    name: 'Motel Reeds', category: 'Piano', db: 2.8, wheel: tremolo(20), touch: vibrato(10),
    parts: [layer('REED PIANO')], stereo: { spread: 25, spreadBy: 'KEY' },
    board: ['Tremolo and spring', { 'osc3.triangleLevel': 6, 'reverb.mix': 2.2 }], delay: { ...SLAP, mix: 10 },
  },
  {
    name: 'Snowed In', category: 'Piano', db: -0.3, wheel: closes(30), touch: vibrato(6),
    parts: [layer('FELT UPRIGHT')], stereo: { spread: 55, spreadBy: 'KEY' },
    board: ['Filter', { 'filter.frequency': '1.8 kHz', 'filter.response': 1 }],
    delay: tape('1/4 D', 12), reverb: { ...CHURCH, mix: 26 },
  },
  {
    name: 'Stadium Grand', category: 'Piano', db: 0, wheel: tremolo(18), touch: vibrato(8),
    parts: [layer('TOUR GRAND', { place: -20 }), layer('GLASS TINES', { level: 90, fine: 2, place: 20 })],
    stereo: { spread: 35, spreadBy: 'KEY' }, chorus: SHEEN, reverb: HALL,
  },
  {
    // Every key kicks the filter open.
    name: 'Pedal Funk', category: 'Clav', db: 2.7, wheel: tremolo(23), touch: route(8, 'bendUp'),
    parts: [layer('RUBBER CLAV')], stereo: { spread: 25 },
    board: ['Filter sweep', { 'filter.frequency': 4.4, 'envelope.attack': 4.5, 'envelope.decay': 3.4, 'envelope.trapezoidLevel': 5.6 }],
    reverb: ROOM,
  },
  {
    // Play off the beat, and the tape answers.
    name: 'Dub Chops', category: 'Clav', db: -1.9, wheel: opens(24), touch: vibrato(12),
    parts: [layer('QUACK CLAV')], board: ['Spring'], delay: { ...tape('1/8 D', 26, 66), pingPong: 'ON' },
  },
  {
    name: 'Long Gallery', category: 'Clav', db: 2.9, wheel: closes(51), touch: vibrato(5),
    parts: [layer('QUILL', { place: -30 }), layer('QUILL', { level: 88, semitones: -12, fine: 1, delaySeconds: 0.015, place: 30 })],
    reverb: { ...HALL, decay: '1.9 s', damping: '8 kHz' },
  },
  {
    // A fast, shallow chorus stands in for the scanner vibrato. The wheel speeds the rotor up.
    name: 'Cellar Club', category: 'Organ', db: -0.9, wheel: route(48, 'tremoloRate'), touch: vibrato(10),
    parts: [
      layer('DRAWBAR 888', { fine: -1, place: -55 }),
      layer('DRAWBAR 888', { fine: 2, inverts: ['tremolo', 'vibrato'], place: 55 }),
    ],
    chorus: { mix: 30, rate: 6.8, depth: 30 }, reverb: ROOM,
  },
  {
    // The board's inputs overdrive its filter, as they would a valve amplifier.
    name: 'Blown Cabinet', category: 'Organ', db: -3.5, wheel: opens(13), touch: vibrato(10),
    parts: [layer('HOT ROTOR')],
    board: ['Filter and spring', { 'input1.level': 10, 'input2.level': 10, 'filter.frequency': 8.6, 'filter.response': 1.5, 'filter.level': 3.5, 'reverb.mix': 1.5 }],
    chorus: { mix: 45, rate: 5.7, depth: 40 }, reverb: ROOM,
  },
  {
    // Neighbouring pipes stand on opposite sides of the case. The wheel retires the mixtures.
    name: 'Minster', category: 'Organ', db: 0.2, wheel: closes(56), touch: tremolo(8),
    parts: [layer('PLENUM'), layer('GEDACKT', { semitones: -12, level: 88 })], stereo: { spread: 60 }, reverb: CHURCH,
  },
  {
    name: 'Seaside Waltz', category: 'Organ', db: 2.3, wheel: tremolo(23), touch: opens(12),
    parts: [layer('MUSETTE')], chorus: { ...ENSEMBLE, mix: 30, depth: 35 }, delay: SLAP, reverb: ROOM,
  },
  {
    name: 'Velvet Vibes', category: 'Mallet', db: 2.5, wheel: tremolo(20), touch: vibrato(8),
    parts: [layer('MOTOR BARS', { pulse: ['1/8', 'TRIANGLE', 22] })], stereo: { spread: 70, spreadBy: 'KEY' },
    reverb: PLATE,
  },
  {
    // Even eighths come back as a pattern of sixteenths.
    name: 'Rain on Wood', category: 'Mallet', db: 3.6, wheel: tremolo(33), touch: vibrato(12),
    parts: [layer('ROSEWOOD')], stereo: { spread: 55, spreadBy: 'CHANCE' }, delay: bounce('1/8 D', 27, 50), reverb: ROOM,
  },
  {
    name: 'Star Chart', category: 'Mallet', db: 2.1, wheel: tremolo(26), touch: vibrato(10),
    parts: [layer('TIN STARS', { semitones: -12 }), layer('FROST', { level: 88, delaySeconds: 0.1 })],
    stereo: { spread: 70 }, delay: bounce('1/4 T', 18, 55), reverb: SKY,
  },
  {
    // A ring modulator that follows the keys turns a kalimba into bronze.
    name: 'Tin Gamelan', category: 'Mallet', db: 5.8, wheel: tremolo(26), touch: vibrato(12),
    parts: [layer('THUMB TINES')], stereo: { spread: 60 }, board: ['Tuned bells', { 'reverb.mix': 1 }], reverb: HALL,
  },
  {
    name: 'Upright Duo', category: 'Split', db: 6.2, layout: '1/3', splits: [54], wheel: tremolo(18), touch: vibrato(10),
    parts: [layer('GUT UPRIGHT', { wheel: NOTHING, ignoresPedal: true, place: -10 }), layer('FELT UPRIGHT', { place: 15 })],
    reverb: { ...ROOM, decay: '1.1 s', lowCut: 200 },
  },
];
