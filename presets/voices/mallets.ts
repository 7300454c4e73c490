import {
  fades, fed, hit, holds, hz, mix, noise1, off, phase, ring, saw1, shaper, sine, type Voice,
} from '../vocabulary/voice';

export const MALLETS: Voice[] = [
  {
    // A vibraphone. Its bars are tuned to 1, 4 and 10, and the fans act mostly on the fundamental.
    name: 'MOTOR BARS', category: 'Mallet', level: 99,
    vibrato: { hz: 4.5 }, tremolo: { hz: 4.5, depth: 10 }, speedByKey: { 48: 0, 96: 9 },
    lines: [
      mix(
        sine(1, { depth: 92, vel: 13, sens: 7, env: fades([[0.003, 99]], 10, 0.5) }),
        sine(4, { depth: 81, vel: 19, sens: 3, keys: { 60: 99, 96: 73 }, env: hit(2.8, 0.4) })),
      mix(
        sine(10.05, { depth: 68, vel: 23, keys: { 55: 99, 90: 61 }, env: hit(0.6, 0.3) }),
        sine(2, { depth: 40, vel: 15, sens: 7, env: hit(4, 0.4) })),
      ring(sine(hz(240), { depth: 65, vel: 16, env: hit(0.04) }), off('SINE', hz(610))),
    ],
  },
  {
    // A marimba: the same tuning in wood, so the overtones are gone at once, and the tube takes a moment to answer.
    name: 'ROSEWOOD', category: 'Mallet', level: 99,
    vibrato: { hz: 5.4 }, tremolo: { hz: 11, wave: 'SAW DOWN', multi: true }, speedByKey: { 40: 0, 96: 15 },
    lines: [
      mix(
        sine(1, { depth: 89, vel: 11, sens: 7, env: fades([[0, 85], [0.008, 99]], 1.5) }),
        sine(3.99, { depth: 83, vel: 18, sens: 7, keys: { 52: 99, 96: 66 }, env: hit(0.42) })),
      mix(
        sine(9.8, { depth: 72, vel: 23, keys: { 48: 99, 88: 56 }, env: hit(0.12) }),
        sine(hz(390), { depth: 62, vel: 13, env: hit(0.045) })),
      phase(
        saw1(1, { depth: 53, vel: 11, env: holds([[0, 99], [0.028, 72]], 0.25) }),
        shaper('SINE', { depth: 71, vel: 17, env: hit(0.09) })),
    ],
  },
  {
    // A glockenspiel, with the partials of a plain free bar: 1, 2.76, 5.40 and 8.93.
    name: 'TIN STARS', category: 'Mallet', level: 99, octave: 1,
    vibrato: { hz: 5.8 }, tremolo: { hz: 6 }, speedByKey: { 60: 0, 108: 8 },
    lines: [
      mix(
        sine(1, { depth: 89, vel: 11, sens: 4, env: hit(4.2, 2.6) }),
        sine(2.76, { depth: 73, vel: 16, sens: 7, env: hit(1.6) })),
      mix(
        sine(5.4, { depth: 75, vel: 19, sens: 7, keys: { 78: 99, 108: 64 }, env: hit(0.7) }),
        sine(8.93, { depth: 69, vel: 22, sens: 7, keys: { 72: 99, 96: 52 }, env: hit(0.3) })),
      mix(
        sine(1, { depth: 63, vel: 11, sens: 4, fine: 4, env: hit(4.8, 2.6) }),
        noise1(1, { depth: 55, vel: 17, env: hit(0.02) })),
    ],
  },
  {
    // A tower bell: hum, prime, minor third, fifth and nominal.
    // The ring's products are the high partials of the strike.
    name: 'BELFRY', category: 'Mallet', level: 93,
    vibrato: { hz: 3.8 }, tremolo: { hz: 1.3, depth: 4, multi: true }, speedByKey: { 40: 0, 96: 9 },
    lines: [
      mix(
        sine(0.5, { depth: 71, vel: 10, sens: 5, env: fades([[0.02, 99]], 12, 7) }),
        sine(1, { depth: 80, vel: 11, sens: 3, env: hit(8, 5.5) })),
      mix(
        sine(1.19, { depth: 75, vel: 12, sens: 7, env: hit(6, 4.5) }),
        sine(2, { depth: 88, vel: 14, env: hit(4.5, 4) })),
      ring(
        sine(1.505, { depth: 78, vel: 17, sens: 6, env: hit(2.2) }),
        sine(3.005, { depth: 89, vel: 16, sens: 4, env: hit(3.2) })),
      ring(
        saw1(1.32, { depth: 80, vel: 21, keys: { 60: 99, 96: 70 }, env: hit(1) }),
        sine(5.43, { depth: 80, vel: 19, keys: { 60: 99, 96: 71 }, env: hit(1.7) })),
    ],
  },
  {
    // A steel pan. The octave and twelfth are tuned in, and bloom after the stick has left.
    name: 'OIL DRUM', category: 'Mallet', level: 98,
    vibrato: { hz: 5.5 }, tremolo: { hz: 12, wave: 'SAW DOWN', multi: true }, speedByKey: { 48: 0, 90: 8 },
    pitch: { path: [[0, 0.25], [0.07, 0]], vel: 20 },
    lines: [
      mix(
        sine(1, { depth: 88, vel: 11, sens: 7, env: fades([[0.006, 99]], 1.9) }),
        sine(2, { depth: 84, vel: 16, sens: 7, fine: 5, env: fades([[0, 72], [0.05, 99]], 1.5) })),
      phase(
        saw1(1, {
          depth: 56, vel: 9, fine: -6, keys: { 60: 99, 92: 79 }, env: holds([[0, 88], [0.05, 99], [0.5, 80]], 2.5),
        }),
        shaper('SINE', { depth: 73, vel: 17, sens: 7, env: fades([[0.008, 99]], 1.1) })),
      ring(
        sine(1.13, { depth: 65, vel: 19, env: hit(0.3) }),
        sine(3.02, { depth: 78, vel: 18, sens: 7, env: fades([[0, 62], [0.07, 99]], 0.9) })),
      mix(sine(hz(175), { depth: 60, vel: 12, env: hit(0.07) }), off()),
    ],
  },
  {
    // A kalimba: a clamped tine's overtones at 6.27 and 17.5, a knock on the box, and a rattle on hard notes.
    name: 'THUMB TINES', category: 'Mallet', level: 99,
    vibrato: { hz: 5 }, tremolo: { hz: 5.5 }, speedByKey: { 48: 0, 96: 10 },
    lines: [
      phase(
        saw1(1, { depth: 22, vel: 7, env: holds([[0, 99], [0.12, 83]], 1.2) }),
        shaper('SINE', { depth: 89, vel: 11, sens: 6, env: fades([[0, 99], [0.1, 92]], 2.6, 1.6) })),
      mix(
        sine(6.27, { depth: 67, vel: 16, keys: { 66: 99, 96: 76 }, env: hit(0.33) }),
        sine(17.5, { depth: 56, vel: 19, keys: { 55: 99, 84: 48 }, env: hit(0.08) })),
      mix(sine(hz(228), { depth: 68, vel: 11, env: hit(0.09) }), off()),
      ring(noise1(1, { depth: 52, vel: 20, curve: 2, env: hit(0.7) }), off('SAW2')),
    ],
  },
  {
    // A gong. Unrelated partials multiply in a shaper whose drive swells after the blow, and the pitch sags.
    name: 'TEMPLE GONG', category: 'Mallet', level: 94, octave: -1,
    vibrato: { hz: 3 }, tremolo: { hz: 1.7, depth: 5, multi: true }, pitch: { path: [[0, 0.5], [1.2, 0]], vel: 20 },
    lines: [
      ring(
        sine(2.37, {
          depth: 80, vel: 7, sens: 3, keys: { 48: 99, 88: 82 }, env: holds([[0, 77], [0.45, 99], [5.5, 56]], 16),
        }),
        sine(1.53, {
          depth: 87, vel: 5, sens: 2, keys: { 48: 99, 88: 88 }, env: holds([[0, 87], [0.7, 99], [6, 76]], 30),
        })),
      fed(phase(
        sine(4.11, { depth: 20, vel: 21, env: holds([[0, 99], [0.1, 88], [0.6, 99], [2.2, 83]], 10) }),
        shaper('SINE', { depth: 78, vel: 16, sens: 4, env: fades([[0.004, 94], [0.35, 99]], 7, 4.5) }))),
      mix(
        sine(1, { depth: 87, vel: 10, sens: 7, env: fades([[0.006, 99]], 9, 6) }),
        sine(2.02, { depth: 74, vel: 12, sens: 3, env: hit(6, 5) })),
      mix(
        sine(1, { depth: 71, vel: 10, fine: 13, env: hit(8, 6) }),
        sine(hz(58), { depth: 69, vel: 13, env: hit(0.3) })),
    ],
  },
];
