// Slots A-1 to B-8.
import { closes, NOTHING, opens, part, route, tremolo, vibrato, type Operation } from '../vocabulary/operation';

export const KEYBOARDS: Operation[] = [
  {
    // The wheel swings the sound from side to side.
    name: 'WIDE KEYS', category: 'Piano', layout: '1+2', wheel: tremolo(33), touch: vibrato(8),
    parts: [part('FOLD KEYS', { fine: -2 }), part('FOLD KEYS', { level: 95, fine: 2, inverts: ['tremolo'] })],
  },
  {
    name: 'PANNING 73', category: 'Piano', layout: '1+2', wheel: tremolo(44), touch: route(12, 'tremoloRate'),
    parts: [part('SUITCASE 73'), part('SUITCASE 73', { inverts: ['tremolo'] })],
  },
  {
    // The wheel brightens the pad and leaves the piano alone.
    name: 'SLOW DANCE', category: 'Piano', layout: '1+2', wheel: opens(31), touch: vibrato(10),
    parts: [part('GLASS TINES', { wheel: NOTHING }), part('WOOL', { level: 94, fine: 2 })],
  },
  {
    name: 'REED SLAP', category: 'Piano', layout: '1+2', wheel: tremolo(20), touch: vibrato(10),
    parts: [part('REED PIANO'), part('REED PIANO', { level: 89, delaySeconds: 0.11, inverts: ['tremolo'] })],
  },
  {
    // The strings are strongest under soft playing, and the wheel takes their edge off.
    name: 'FELT AND BOW', category: 'Piano', layout: '1+2', wheel: closes(38), touch: vibrato(8),
    parts: [
      part('FELT UPRIGHT', { wheel: NOTHING, touch: NOTHING }),
      part('BOWED HALL', { level: 90, inverts: ['velocity'] }),
    ],
  },
  {
    // Two pianos that were last tuned in different years.
    name: 'SALOON', category: 'Piano', layout: '1+2', wheel: closes(26), touch: vibrato(6),
    parts: [part('FELT UPRIGHT', { fine: -7 }), part('TOUR GRAND', { level: 97, fine: 8, delaySeconds: 0.01 })],
  },
  {
    // Tines up to velocity 95, and a clavinet above.
    name: 'DIG IN', category: 'Clav', layout: '1+2+3+4', wheel: tremolo(23), touch: vibrato(14),
    parts: [
      part('SUITCASE 73', { velocities: [1, 95] }), part('RUBBER CLAV', { velocities: [96, 127] }),
      part('SUITCASE 73', { velocities: [1, 95], inverts: ['tremolo'] }),
      part('QUACK CLAV', { velocities: [96, 127] }),
    ],
  },
  {
    // The wheel is a wah pedal.
    name: 'TWO PICKUPS', category: 'Clav', layout: '1+2', level: 95, wheel: opens(28), touch: route(8, 'bendUp'),
    parts: [part('RUBBER CLAV'), part('QUACK CLAV', { fine: 2, delaySeconds: 0.015 })],
  },
  {
    // Coupled manuals. The wheel takes the upper ranks away.
    name: 'TWO MANUALS', category: 'Clav', layout: '1+2', wheel: closes(51), touch: vibrato(5),
    parts: [part('QUILL'), part('QUILL', { level: 92, semitones: -12, fine: 1, delaySeconds: 0.015 })],
  },
  {
    // The wheel takes a rotating speaker from slow to fast.
    name: 'CLUB ROTARY', category: 'Organ', layout: '1+2',
    wheel: route(48, 'tremoloRate'), touch: route(11, 'vibratoDepth', 'tremoloDepth'),
    parts: [part('DRAWBAR 888', { fine: -1 }), part('DRAWBAR 888', { fine: 2, inverts: ['tremolo', 'vibrato'] })],
  },
  {
    // The wheel pulls out the upper drawbars.
    name: 'REVIVAL', category: 'Organ', layout: '1+2',
    wheel: opens(13), touch: route(9, 'vibratoDepth', 'tremoloDepth'),
    parts: [part('HOT ROTOR'), part('HOT ROTOR', { fine: 3, inverts: ['tremolo', 'vibrato'] })],
  },
  {
    // The far side answers late, as in a long nave. The wheel retires the mixtures, and aftertouch is the tremulant.
    name: 'LONG NAVE', category: 'Organ', layout: '1+2',
    wheel: closes(56), touch: route(8, 'tremoloDepth', 'vibratoDepth'),
    parts: [part('PLENUM'), part('PLENUM', { level: 95, fine: 2, delaySeconds: 0.07 })],
  },
  {
    // Pedal pipes at 16' and 8' under a quiet manual.
    name: 'EVENSONG', category: 'Split', layout: '1+2/3', splits: [52], wheel: tremolo(18), touch: vibrato(6),
    parts: [part('GEDACKT', { semitones: -12, level: 95 }), part('PLENUM', { level: 81 }), part('GEDACKT')],
  },
  {
    // Aftertouch is the bellows, and the wheel shakes them.
    name: 'LEFT BANK', category: 'Organ', layout: '1+2', wheel: tremolo(23), touch: opens(12),
    parts: [part('MUSETTE', { fine: -3 }), part('MUSETTE', { level: 94, fine: 4, delaySeconds: 0.02 })],
  },
  {
    name: 'LATE SET', category: 'Split', layout: '1/3', splits: [54], wheel: tremolo(18), touch: vibrato(10),
    parts: [part('GUT UPRIGHT', { wheel: NOTHING, ignoresPedal: true }), part('FOLD KEYS')],
  },
  {
    // A piano that turns into a celesta toward the top.
    name: 'ATTIC PIANO', category: 'Piano', layout: '1+2', fades: [[55, 91]], wheel: tremolo(18), touch: vibrato(10),
    parts: [part('FELT UPRIGHT'), part('TIN STARS', { semitones: -12, level: 97 })],
  },
];
