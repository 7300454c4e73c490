// Slots E-1 to F-8.
import { closes, NOTHING, opens, part, route, tremolo, vibrato, type Operation } from '../vocabulary/operation';

export const BAND: Operation[] = [
  {
    // Fingers up to velocity 104, and the thumb above.
    name: 'FINGER/THUMB', category: 'Bass', layout: '1+2+3+4', wheel: closes(33), touch: vibrato(18),
    parts: [
      part('FLATWOUND', { velocities: [1, 104] }), part('THUMB POP', { velocities: [105, 127] }),
      part('FLATWOUND', { velocities: [1, 104] }), part('THUMB POP', { velocities: [105, 127] }),
    ],
  },
  {
    // Overlapping notes slide.
    name: 'NO FRETS', category: 'Bass', layout: 'NORMAL', solo: true, glideSeconds: 0.07,
    wheel: opens(18), touch: vibrato(22),
    parts: [part('MWAH BASS')],
  },
  {
    // The wheel is the cutoff, and aftertouch repeats the note.
    name: 'ACID STEPS', category: 'Bass', layout: 'NORMAL', solo: true, glideSeconds: 0.05, bendRange: 12,
    wheel: opens(23), touch: tremolo(56),
    parts: [part('LADDER BASS')],
  },
  {
    // The wheel makes it wobble, and aftertouch hurries and deepens the wobble.
    name: 'UNDERTOW', category: 'Bass', layout: '1+2', solo: true, glideSeconds: 0.14, bendRange: 12,
    wheel: tremolo(51), touch: route(22, 'tremoloRate', 'tremoloDepth'),
    parts: [part('TAR PIT', { fine: -2 }), part('TAR PIT', { fine: 2 })],
  },
  {
    name: 'ON THE ONE', category: 'Split', layout: '1/3+4', splits: [54], wheel: opens(18), touch: vibrato(16),
    parts: [
      part('THUMB POP', { wheel: NOTHING, ignoresPedal: true }),
      part('RUBBER CLAV'), part('STAB SECTION', { level: 94, velocities: [110, 127] }),
    ],
  },
  {
    name: 'COOL COMBO', category: 'Split', layout: '1/2/3/4', splits: [47, 66, 83],
    wheel: tremolo(15), touch: vibrato(14),
    parts: [
      part('GUT UPRIGHT', { wheel: NOTHING, ignoresPedal: true }), part('MOTOR BARS'),
      part('SMOKY TENOR', { ignoresPedal: true }), part('TIN MUTE', { semitones: -24, ignoresPedal: true }),
    ],
  },
  {
    // Aftertouch bends the harmonica down, as a draw bend does, and the wheel flutters the hands.
    name: 'BACK PORCH', category: 'Split', layout: '1/3', splits: [64], wheel: tremolo(26), touch: route(8, 'bendDown'),
    parts: [
      part('BRONZE WIRE', { wheel: NOTHING, touch: NOTHING }),
      part('POCKET HARP', { level: 97, ignoresPedal: true }),
    ],
  },
  {
    name: 'COURTYARD', category: 'Pluck', layout: '1+2', wheel: closes(31), touch: vibrato(16),
    parts: [part('CEDAR TOP'), part('CEDAR TOP', { level: 90, fine: 3, delaySeconds: 0.02 })],
  },
  {
    // The pick reaches each course's octave string a moment later.
    name: 'SIX COURSES', category: 'Pluck', layout: '1+2', wheel: tremolo(26), touch: vibrato(14),
    parts: [
      part('BRONZE WIRE'),
      part('BRONZE WIRE', { semitones: 12, fine: 3, level: 93, delaySeconds: 0.02, inverts: ['tremolo'] }),
    ],
  },
  {
    // Root and fifth from one key, double-tracked. The bend wheel dives an octave.
    name: 'POWER FIFTHS', category: 'Pluck', layout: '1+2+3+4', level: 93, bendRange: 12,
    wheel: closes(31), touch: vibrato(28),
    parts: [
      part('STACK GUITAR', { fine: -3 }), part('STACK GUITAR', { semitones: 7, delaySeconds: 0.01 }),
      part('STACK GUITAR', { fine: 3, delaySeconds: 0.02 }),
      part('STACK GUITAR', { semitones: 7, fine: 4, delaySeconds: 0.03 }),
    ],
  },
  {
    // One key rolls root, fifth, octave and twelfth.
    name: 'RIPPLES', category: 'Pluck', layout: '1+2+3+4', wheel: closes(33), touch: vibrato(10),
    parts: [
      part('WILLOW HARP', { level: 97 }), part('WILLOW HARP', { semitones: 12, level: 92, delaySeconds: 0.24 }),
      part('WILLOW HARP', { semitones: 7, level: 94, delaySeconds: 0.12 }),
      part('WILLOW HARP', { semitones: 19, level: 89, delaySeconds: 0.36 }),
    ],
  },
  {
    // Aftertouch presses the koto's string behind the bridge, up to a whole tone.
    name: 'MOSS GARDEN', category: 'Split', layout: '1/3', splits: [74], wheel: vibrato(24), touch: route(17, 'bendUp'),
    parts: [part('PAULOWNIA'), part('CANE PIPES', { semitones: -12, touch: tremolo(18) })],
  },
  {
    // The left hand sounds a drone of root and fifth, and aftertouch pulls the melody string sideways.
    name: 'DUSK RAGA', category: 'Split', layout: '1+2/3', splits: [54], bendRange: 5,
    wheel: vibrato(26), touch: route(17, 'bendUp'),
    parts: [
      part('JAWARI', { level: 93, wheel: NOTHING, touch: NOTHING, bendRange: 0 }),
      part('JAWARI', { semitones: 7, level: 88, delaySeconds: 0.5, wheel: NOTHING, touch: NOTHING, bendRange: 0 }),
      part('JAWARI'),
    ],
  },
  {
    // The wheel is the motor's speed.
    name: 'LOUNGE FANS', category: 'Mallet', layout: '1+2', wheel: route(16, 'tremoloRate'), touch: tremolo(15),
    parts: [part('MOTOR BARS'), part('MOTOR BARS', { inverts: ['tremolo'] })],
  },
  {
    // Each note comes back three times from alternate sides, in dotted quavers at 120 beats a minute.
    name: 'WOOD CANON', category: 'Mallet', layout: '1+2+3+4', wheel: tremolo(33), touch: vibrato(12),
    parts: [
      part('ROSEWOOD'), part('ROSEWOOD', { level: 84, delaySeconds: 0.75 }),
      part('THUMB TINES', { level: 93, delaySeconds: 0.375 }),
      part('THUMB TINES', { semitones: 12, level: 78, delaySeconds: 1.125 }),
    ],
  },
  {
    // The wheel rolls the sticks.
    name: 'PAN YARD', category: 'Mallet', layout: '1+2', wheel: tremolo(31), touch: vibrato(10),
    parts: [
      part('OIL DRUM', { fine: -3 }),
      part('OIL DRUM', { semitones: -12, level: 95, fine: 4, delaySeconds: 0.015 }),
    ],
  },
];
