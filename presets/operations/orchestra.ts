// Slots C-1 to D-8.
import { closes, NOTHING, opens, part, route, tremolo, vibrato, type Operation } from '../vocabulary/operation';

export const ORCHESTRA: Operation[] = [
  {
    // The wheel is the weight of the bow.
    name: 'FORTY BOWS', category: 'Strings', layout: '1+2', wheel: opens(14), touch: vibrato(12),
    parts: [
      part('BOWED HALL', { fine: -3 }),
      part('BOWED HALL', { fine: 3, delaySeconds: 0.025, inverts: ['vibrato'] }),
    ],
  },
  {
    // Basses an octave down, cellos, violas and violins, each fading into the next.
    name: 'FOUR STANDS', category: 'Strings', layout: '1+2+3+4', fades: [[38, 46], [53, 62], [65, 74]],
    wheel: opens(12), touch: vibrato(12),
    parts: [
      part('SPRUCE CELLO', { fine: -2 }), part('SPRUCE CELLO', { semitones: 12, fine: 1 }),
      part('ROSIN SOLO', { fine: 2 }), part('ROSIN SOLO'),
    ],
  },
  {
    // Soft notes are bowed and hard ones plucked.
    name: 'ARCO/PIZZ', category: 'Strings', layout: '1+2+3+4', wheel: closes(31), touch: vibrato(14),
    parts: [
      part('BOWED HALL', { velocities: [1, 104], fine: -2 }), part('PIZZ DESKS', { velocities: [105, 127] }),
      part('BOWED HALL', { velocities: [1, 104], fine: 3 }),
      part('PIZZ DESKS', { velocities: [105, 127], delaySeconds: 0.02 }),
    ],
  },
  {
    name: 'HIGH ROMANCE', category: 'Strings', layout: '1+2',
    wheel: opens(14), touch: route(10, 'vibratoDepth', 'vibratoRate'),
    parts: [part('BOWED HALL'), part('ROSIN SOLO', { semitones: 12, level: 94, delaySeconds: 0.03 })],
  },
  {
    name: 'DISCO SILK', category: 'Strings', layout: '1+2', wheel: tremolo(38), touch: vibrato(12),
    parts: [
      part('STRING BOX', { fine: -2 }),
      part('STRING BOX', { fine: 3, delaySeconds: 0.015, inverts: ['vibrato', 'tremolo'] }),
    ],
  },
  {
    name: 'TIPTOE', category: 'Strings', layout: '1+2', wheel: closes(38), touch: vibrato(16),
    parts: [part('PIZZ DESKS'), part('WILLOW HARP', { level: 92, semitones: 12, delaySeconds: 0.02 })],
  },
  {
    // Aftertouch pulls the chord down for a fall.
    name: 'HORN LINE', category: 'Brass', layout: '1+2', wheel: vibrato(22), touch: route(16, 'bendDown'),
    parts: [part('STAB SECTION'), part('CORNET', { level: 98, fine: 3, delaySeconds: 0.015 })],
  },
  {
    // Hard notes add a trumpet an octave up.
    name: 'HERALDS', category: 'Brass', layout: '1+2+3+4', level: 94, wheel: opens(20), touch: vibrato(12),
    parts: [
      part('FAR HORNS'), part('CORNET', { semitones: 12, level: 88, velocities: [108, 127], delaySeconds: 0.015 }),
      part('CORNET', { fine: 2 }), part('FAR HORNS', { semitones: -12, level: 90, fine: -2, delaySeconds: 0.025 }),
    ],
  },
  {
    // The echo comes back from across the valley.
    name: 'ALPINE CALL', category: 'Brass', layout: '1+2', wheel: closes(33), touch: vibrato(10),
    parts: [part('FAR HORNS'), part('FAR HORNS', { level: 84, fine: 3, delaySeconds: 0.42 })],
  },
  {
    name: 'ARENA BRASS', category: 'Brass', layout: '1+2', wheel: closes(46), touch: vibrato(20),
    parts: [
      part('POLY FANFARE', { fine: -5 }),
      part('POLY FANFARE', { fine: 2, delaySeconds: 0.01, inverts: ['vibrato'] }),
    ],
  },
  {
    // A muted trumpet and a tenor in octaves, one note at a time.
    name: 'NOIR DUET', category: 'Brass', layout: '1+2', solo: true, glideSeconds: 0.03,
    wheel: vibrato(16), touch: opens(15),
    parts: [part('TIN MUTE'), part('SMOKY TENOR', { delaySeconds: 0.015 })],
  },
  {
    // Bassoon, clarinet, oboe and flute, each in its own register.
    name: 'WIND QUARTET', category: 'Wind', layout: '1/2/3/4', splits: [52, 64, 76],
    wheel: opens(15), touch: vibrato(12),
    parts: [part('HAUTBOY', { level: 98 }), part('BLACKWOOD'), part('HAUTBOY', { level: 97 }), part('SILVER FLUTE')],
  },
  {
    name: 'FAUN', category: 'Split', layout: '1/3', splits: [66], wheel: vibrato(14), touch: tremolo(13),
    parts: [part('WILLOW HARP', { wheel: NOTHING, touch: NOTHING }), part('SILVER FLUTE', { ignoresPedal: true })],
  },
  {
    // A second player follows a fifth higher.
    name: 'ALTIPLANO', category: 'Wind', layout: '1+2', wheel: tremolo(18), touch: vibrato(18),
    parts: [part('CANE PIPES'), part('CANE PIPES', { semitones: 7, level: 89, delaySeconds: 0.04 })],
  },
  {
    // Strings, brass and, on hard notes, a kettledrum.
    name: 'CURTAIN UP', category: 'Strings', layout: '1+2+3+4', level: 97, wheel: opens(15), touch: vibrato(12),
    parts: [
      part('BOWED HALL', { semitones: 12 }), part('FAR HORNS'),
      part('STAB SECTION', { level: 92 }), part('KETTLE', { velocities: [96, 127], wheel: NOTHING, touch: NOTHING }),
    ],
  },
  {
    // The wheel fades from strings to voices.
    name: 'REQUIEM', category: 'Pad', layout: '1+2', wheel: opens(28), touch: vibrato(10),
    parts: [part('BOWED HALL', { wheel: closes(64) }), part('OPEN VOWEL')],
  },
];
