// Slots G-1 to H-8.
import { closes, NOTHING, opens, part, route, tremolo, vibrato, type Operation } from '../vocabulary/operation';

export const SYNTHESIZERS: Operation[] = [
  {
    name: 'TWELVE SAWS', category: 'Lead', layout: '1+2+3+4', level: 92, wheel: closes(44), touch: vibrato(24),
    parts: [
      part('RAZOR TRIO', { fine: -11 }), part('RAZOR TRIO', { fine: 3, delaySeconds: 0.01 }),
      part('RAZOR TRIO', { fine: 12, inverts: ['vibrato'] }),
      part('RAZOR TRIO', { semitones: -12, fine: -3, level: 88 }),
    ],
  },
  {
    // The wheel sweeps the sync.
    name: 'SYNC RIDER', category: 'Lead', layout: 'NORMAL', solo: true, glideSeconds: 0.06, bendRange: 7,
    wheel: opens(26), touch: vibrato(28),
    parts: [part('TORN SYNC')],
  },
  {
    // The wheel chops the notes from side to side.
    name: 'HIGH SCORE', category: 'Lead', layout: '1+2', wheel: tremolo(56), touch: vibrato(30),
    parts: [
      part('PULSE DRIFT'),
      part('PULSE DRIFT', { semitones: 12, level: 86, delaySeconds: 0.19, inverts: ['tremolo'] }),
    ],
  },
  {
    // A long glide. Aftertouch is the volume hand.
    name: 'SEANCE', category: 'Lead', layout: 'NORMAL', solo: true, glideSeconds: 0.22, bendRange: 12,
    wheel: route(16, 'vibratoDepth', 'vibratoRate'), touch: opens(18),
    parts: [part('AERIAL')],
  },
  {
    name: 'PAPER TIGER', category: 'Lead', layout: '1+2', solo: true, glideSeconds: 0.04,
    wheel: opens(23), touch: vibrato(26),
    parts: [part('ORIGAMI', { fine: -3 }), part('ORIGAMI', { fine: 4, inverts: ['vibrato'] })],
  },
  {
    // A bass and a pad in the left hand, and a gliding lead in the right.
    name: 'NIGHT DRIVE', category: 'Split', layout: '1+2/3', splits: [59], wheel: closes(38), touch: vibrato(24),
    parts: [
      part('LADDER BASS', { level: 95, touch: NOTHING }), part('WOOL', { semitones: 12, level: 93, touch: NOTHING }),
      part('RAZOR TRIO', { solo: true, glideSeconds: 0.06, ignoresPedal: true }),
    ],
  },
  {
    name: 'BLANKET', category: 'Pad', layout: '1+2', wheel: opens(20), touch: route(13, 'tremoloDepth', 'vibratoDepth'),
    parts: [part('WOOL', { fine: -4 }), part('WOOL', { fine: 3, delaySeconds: 0.03, inverts: ['vibrato', 'tremolo'] })],
  },
  {
    // The wheel closes the mouths, from "ah" toward "oo".
    name: 'CLOISTER', category: 'Pad', layout: '1+2', wheel: closes(44), touch: vibrato(10),
    parts: [
      part('OPEN VOWEL', { fine: -3 }),
      part('OPEN VOWEL', { fine: 4, delaySeconds: 0.045, inverts: ['vibrato'] }),
    ],
  },
  {
    name: 'AURORA', category: 'Pad', layout: '1+2', wheel: tremolo(31), touch: opens(15),
    parts: [part('VAPOUR'), part('FROST', { semitones: 12, level: 94, delaySeconds: 0.2 })],
  },
  {
    // The two sides sweep against each other.
    name: 'TWO MOONS', category: 'Pad', layout: '1+2', wheel: route(56, 'tremoloRate'), touch: opens(18),
    parts: [part('SLOW TIDE', { fine: -2 }), part('SLOW TIDE', { fine: 3, delaySeconds: 0.3, inverts: ['tremolo'] })],
  },
  {
    // The wheel sets the pads pulsing.
    name: 'RIVER LIGHTS', category: 'Pad', layout: '1+2', wheel: tremolo(44), touch: vibrato(12),
    parts: [part('LANTERNS'), part('LANTERNS', { semitones: 12, fine: 3, level: 90, delaySeconds: 0.25 })],
  },
  {
    // From a dark sweep at the bottom, through voices and breath, to glass.
    name: 'STRATA', category: 'Pad', layout: '1+2+3+4', fades: [[43, 55], [58, 68], [72, 84]],
    wheel: closes(36), touch: vibrato(12),
    parts: [part('SLOW TIDE'), part('OPEN VOWEL'), part('VAPOUR'), part('FROST')],
  },
  {
    // Soft notes are all pad, and hard ones mostly bell.
    name: 'SNOW GLOBE', category: 'Mallet', layout: '1+2', wheel: tremolo(26), touch: vibrato(10),
    parts: [part('TIN STARS'), part('FROST', { level: 97, inverts: ['velocity'] })],
  },
  {
    // Gongs in the left hand; in the right, paired bars tuned apart so that they beat.
    name: 'BRONZE COURT', category: 'Split', layout: '1+2/3+4', splits: [54], level: 94,
    wheel: tremolo(23), touch: vibrato(14),
    parts: [
      part('TEMPLE GONG', { level: 98 }), part('BELFRY', { level: 88, delaySeconds: 0.02 }),
      part('TIN STARS', { semitones: -12, fine: -8 }), part('THUMB TINES', { fine: 9 }),
    ],
  },
  {
    // A bell in the wind. The wheel raises the storm, and aftertouch makes it howl.
    name: 'LIGHTHOUSE', category: 'Effect', layout: '1+2', wheel: opens(18), touch: route(40, 'bendUp'),
    parts: [part('BELFRY', { wheel: NOTHING, touch: NOTHING }), part('NORTH GALE')],
  },
  {
    name: 'TRAILER KIT', category: 'Effect', layout: '1/2/3/4', splits: [47, 59, 71], bendRange: 24,
    wheel: tremolo(36), touch: vibrato(44),
    parts: [
      part('TEMPLE GONG', { semitones: 12 }), part('KETTLE'), part('LIFT OFF'), part('RAY PISTOL', { semitones: -12 }),
    ],
  },
];
