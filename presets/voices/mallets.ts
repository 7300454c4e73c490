import {
  fades, fed, hit, holds, hz, mix, noise1, off, phase, ring, saw1, shaper, sine, type Voice,
} from '../vocabulary/voice';

export const MALLETS: Voice[] = [
  {
    // A vibraphone. Its bars are tuned to 1, 4 and 10, and the fans act mostly on the fundamental.
    name: 'MOTOR BARS', category: 'Mallet', level: 97,
    vibrato: { hz: 4.5 }, tremolo: { hz: 4.5, depth: 8 }, speedByKey: { 48: 0, 96: 9 },
    lines: [
      mix(
        sine(1, { vel: 10, sens: 7, env: fades([[0.003, 99]], 9, 0.5) }),
        sine(4, { depth: 91, vel: 15, sens: 3, keys: { 60: 99, 96: 78 }, env: hit(2.8, 0.4) })),
      mix(
        sine(10.05, { depth: 80, vel: 19, keys: { 55: 99, 90: 68 }, env: hit(0.6, 0.3) }),
        sine(2, { depth: 58, vel: 12, sens: 7, env: hit(4, 0.4) })),
      ring(sine(hz(240), { depth: 74, vel: 13, env: hit(0.04) }), off('SINE', hz(610))),
    ],
  },
  {
    // A marimba: the same tuning in wood, so the overtones are gone at once, and the tube takes a moment to answer.
    name: 'ROSEWOOD', category: 'Mallet', level: 96,
    vibrato: { hz: 5.4 }, tremolo: { hz: 11, wave: 'SAW DOWN', multi: true }, speedByKey: { 40: 0, 96: 15 },
    lines: [
      mix(
        sine(1, { vel: 9, sens: 7, env: fades([[0, 88], [0.008, 99]], 1.5) }),
        sine(3.99, { depth: 94, vel: 15, sens: 7, keys: { 52: 99, 96: 72 }, env: hit(0.42) })),
      mix(
        sine(9.8, { depth: 84, vel: 19, keys: { 48: 99, 88: 64 }, env: hit(0.12) }),
        sine(hz(390), { depth: 76, vel: 11, env: hit(0.045) })),
      phase(
        saw1(1, { vel: 10, env: holds([[0, 50], [0.025, 4]], 0.1) }),
        shaper('SINE', { depth: 84, vel: 14, env: hit(0.09) })),
    ],
  },
  {
    // A glockenspiel, with the partials of a plain free bar: 1, 2.76, 5.40 and 8.93.
    name: 'TIN STARS', category: 'Mallet', level: 95, octave: 1,
    vibrato: { hz: 5.8 }, tremolo: { hz: 6 }, speedByKey: { 48: 0, 96: 8 },
    lines: [
      mix(
        sine(1, { vel: 9, sens: 4, env: hit(4.2, 2.6) }),
        sine(2.76, { depth: 87, vel: 13, sens: 7, env: hit(1.6) })),
      mix(
        sine(5.4, { depth: 88, vel: 15, sens: 7, keys: { 66: 99, 96: 70 }, env: hit(0.7) }),
        sine(8.93, { depth: 83, vel: 18, sens: 7, keys: { 60: 99, 84: 60 }, env: hit(0.3) })),
      mix(
        sine(1, { depth: 78, vel: 9, sens: 4, fine: 4, env: hit(4.8, 2.6) }),
        noise1(1, { depth: 70, vel: 14, env: hit(0.02) })),
    ],
  },
  {
    // A tower bell: hum, prime, minor third, fifth and nominal.
    // The ring's products are the high partials of the strike.
    name: 'BELFRY', category: 'Mallet', level: 89,
    vibrato: { hz: 3.8 }, tremolo: { hz: 1.3, depth: 3, multi: true }, speedByKey: { 40: 0, 96: 9 },
    lines: [
      mix(
        sine(0.5, { depth: 86, vel: 8, sens: 5, env: fades([[0.02, 99]], 12, 7) }),
        sine(1, { depth: 94, vel: 9, sens: 3, env: hit(8, 5.5) })),
      mix(sine(1.19, { depth: 90, vel: 10, sens: 7, env: hit(6, 4.5) }), sine(2, { vel: 11, env: hit(5, 4) })),
      ring(
        sine(1.505, { depth: 87, vel: 13, sens: 6, env: hit(2.4) }),
        sine(3.005, { depth: 91, vel: 13, sens: 4, env: hit(3.2) })),
      ring(
        saw1(1.32, { depth: 89, vel: 17, keys: { 60: 99, 96: 76 }, env: hit(1) }),
        sine(5.43, { depth: 83, vel: 15, keys: { 60: 99, 96: 76 }, env: hit(1.7) })),
    ],
  },
  {
    // A steel pan. The octave and twelfth are tuned in, and bloom after the stick has left.
    name: 'OIL DRUM', category: 'Mallet', level: 93,
    vibrato: { hz: 5.5 }, tremolo: { hz: 12, wave: 'SAW DOWN', multi: true }, speedByKey: { 48: 0, 90: 8 },
    pitch: { path: [[0, 0.25], [0.07, 0]], vel: 20 },
    lines: [
      mix(
        sine(1, { vel: 9, sens: 7, env: fades([[0.005, 99]], 1.9) }),
        sine(2, { depth: 97, vel: 13, sens: 7, fine: 5, env: fades([[0, 78], [0.05, 99]], 1.5) })),
      phase(
        saw1(1, { vel: 9, fine: -6, keys: { 60: 99, 92: 80 }, env: holds([[0, 34], [0.05, 56], [0.5, 18]], 1.2) }),
        shaper('SINE', { depth: 88, vel: 14, sens: 7, env: fades([[0.008, 99]], 1.1) })),
      ring(
        sine(1.13, { depth: 77, vel: 15, env: hit(0.3) }),
        sine(3.02, { depth: 82, vel: 15, sens: 7, env: fades([[0, 70], [0.07, 99]], 0.9) })),
      mix(sine(hz(175), { depth: 76, vel: 10, env: hit(0.07) }), off()),
    ],
  },
  {
    // A kalimba: a clamped tine's overtones at 6.27 and 17.5, a knock on the box, and a rattle on hard notes.
    name: 'THUMB TINES', category: 'Mallet', level: 95,
    vibrato: { hz: 5 }, tremolo: { hz: 5.5 }, speedByKey: { 48: 0, 96: 10 },
    lines: [
      phase(
        saw1(1, { vel: 5, env: holds([[0, 20], [0.12, 1]], 0.5) }),
        shaper('SINE', { vel: 9, sens: 6, env: fades([[0, 99], [0.1, 95]], 2.6, 1.8) })),
      mix(
        sine(6.27, { depth: 82, vel: 13, keys: { 66: 99, 96: 80 }, env: hit(0.33) }),
        sine(17.5, { depth: 72, vel: 16, keys: { 55: 99, 84: 56 }, env: hit(0.08) })),
      mix(sine(hz(228), { depth: 82, vel: 9, env: hit(0.09) }), off()),
      ring(noise1(1, { depth: 66, vel: 16, curve: 2, env: hit(0.7) }), off('SAW2')),
    ],
  },
  {
    // A gong. Unrelated partials multiply in a shaper whose drive swells after the blow, and the pitch sags.
    name: 'TEMPLE GONG', category: 'Mallet', level: 90, octave: -1,
    vibrato: { hz: 3 }, tremolo: { hz: 1.7, depth: 4, multi: true }, pitch: { path: [[0, 0.5], [1.2, 0]], vel: 20 },
    lines: [
      ring(
        sine(2.37, { vel: 8, sens: 4, keys: { 60: 99, 100: 80 }, env: holds([[0, 24], [0.5, 50], [5, 6]], 12) }),
        sine(1.53, { vel: 8, sens: 4, keys: { 60: 99, 100: 80 }, env: holds([[0, 26], [0.7, 48], [6, 8]], 12) })),
      fed(phase(
        sine(4.11, { vel: 8, env: holds([[0, 30], [0.1, 14], [0.6, 30], [3, 1]], 10) }),
        shaper('SINE', { depth: 92, vel: 13, sens: 4, env: fades([[0.004, 94], [0.4, 99]], 7, 5) }))),
      mix(
        sine(1, { vel: 8, sens: 7, env: fades([[0.006, 99]], 9, 6) }),
        sine(2.02, { depth: 88, vel: 10, sens: 3, env: hit(7, 5) })),
      mix(
        sine(1, { depth: 86, vel: 8, fine: 13, env: hit(8, 6) }),
        sine(hz(58), { depth: 84, vel: 11, env: hit(0.3) })),
    ],
  },
];
