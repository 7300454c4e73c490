import {
  fades, hit, holds, hz, mix, noise1, off, phase, ring, saw2, saw3, saw4, saw5, shaper, sine, type Voice,
} from '../vocabulary/voice';

export const CLAVS: Voice[] = [
  {
    // A pickup near the bridge: a weak fundamental, a nasal band around the fifth harmonic, and yarn that stops it
    // dead.
    name: 'RUBBER CLAV', category: 'Clav', level: 99,
    vibrato: { hz: 6 }, speedByKey: { 36: 0, 90: 9 }, pitch: { path: [[0, 0.5], [0.03, 0]], vel: 31 },
    lines: [
      phase(
        saw4(1, {
          depth: 64, vel: 9, sens: 3, keys: { 48: 99, 90: 76 }, env: holds([[0, 99], [0.11, 94], [2.5, 85]], 0.7),
        }),
        shaper('SINE', { depth: 89, vel: 13, env: fades([[0, 99], [0.15, 91]], 5.5, 0.05) })),
      ring(saw4(1, { depth: 87, vel: 19, sens: 7, keys: { 60: 99, 96: 75 }, env: hit(2.6, 0.05) }), off('SINE', 5)),
      mix(saw3(1, { depth: 72, vel: 10, env: hit(5.5, 0.06) }), sine(hz(150), { depth: 61, vel: 15, env: hit(0.05) })),
    ],
  },
  {
    // The drive swells and falls back on every note, which moves a resonance as an envelope filter would.
    name: 'QUACK CLAV', category: 'Clav', level: 98,
    vibrato: { hz: 6.2 }, tremolo: { hz: 2.2 }, speedByKey: { 40: 0, 90: 5 },
    lines: [
      phase(
        saw2(1, {
          depth: 89, vel: 14, sens: 3, keys: { 45: 99, 72: 83, 96: 56 },
          env: holds([[0, 74], [0.05, 99], [0.3, 78], [1.5, 69]], 0.5),
        }),
        shaper('SINE', { depth: 87, vel: 10, env: hit(5, 0.07) })),
      mix(saw5(1, { depth: 66, vel: 17, env: hit(0.7, 0.05) }), sine(1, { depth: 74, vel: 9, env: hit(4, 0.07) })),
    ],
  },
  {
    // A harpsichord with 8' and 4' strings. Touch changes little, and the pluck's comb shows as a ring.
    name: 'QUILL', category: 'Clav', level: 98,
    vibrato: { hz: 5.5 }, speedByKey: { 33: 0, 93: 12 },
    lines: [
      phase(
        saw5(1, { depth: 50, vel: 1, keys: { 50: 99, 92: 74 }, env: holds([[0, 99], [2.8, 91]], 5) }),
        shaper('SINE', { depth: 84, vel: 4, env: fades([[0, 99], [0.12, 90]], 8, 0.25) })),
      mix(
        saw5(2, { depth: 76, vel: 5, sens: 7, fine: 1, env: fades([[0.008, 99], [0.1, 90]], 4.5, 0.2) }),
        saw4(1, { depth: 73, vel: 4, fine: -1, env: hit(8, 0.25) })),
      ring(saw5(1, { depth: 75, vel: 5, sens: 5, keys: { 55: 99, 92: 71 }, env: hit(3.4, 0.2) }), off('SINE', 11)),
      mix(noise1(1, { depth: 56, vel: 5, env: hit(0.04) }), off()),
    ],
  },
];
