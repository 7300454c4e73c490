import {
  fades, hit, holds, hz, mix, noise1, off, phase, ring, saw2, saw3, saw4, saw5, shaper, sine, type Voice,
} from '../vocabulary/voice';

export const CLAVS: Voice[] = [
  {
    // A pickup near the bridge: a weak fundamental, a nasal band around the fifth harmonic, and yarn that stops it
    // dead.
    name: 'RUBBER CLAV', category: 'Clav', level: 95,
    vibrato: { hz: 6 }, speedByKey: { 36: 0, 90: 9 }, pitch: { path: [[0, 0.5], [0.03, 0]], vel: 31 },
    lines: [
      phase(
        saw4(1, { vel: 9, sens: 7, keys: { 48: 99, 90: 76 }, env: holds([[0, 64], [0.12, 53], [2.5, 36]], 0.3) }),
        shaper('SINE', { vel: 10, env: fades([[0, 99], [0.15, 93]], 5, 0.05) })),
      ring(
        saw4(1, { depth: 94, vel: 15, sens: 7, keys: { 60: 99, 96: 80 }, env: hit(2.6, 0.05) }),
        off('SINE', 5)),
      mix(
        saw3(1, { depth: 86, vel: 8, env: hit(5.5, 0.06) }),
        sine(hz(150), { depth: 76, vel: 12, env: hit(0.05) })),
    ],
  },
  {
    // The drive swells and falls back on every note, which moves a resonance as an envelope filter would.
    name: 'QUACK CLAV', category: 'Clav', level: 93,
    vibrato: { hz: 6.2 }, tremolo: { hz: 2.2 }, speedByKey: { 40: 0, 90: 5 },
    lines: [
      phase(
        saw2(1, {
          vel: 13, sens: 7, keys: { 45: 99, 72: 84, 96: 58 },
          env: holds([[0, 38], [0.05, 88], [0.3, 46], [1.5, 30]], 0.2),
        }),
        shaper('SINE', { vel: 8, env: hit(5, 0.07) })),
      mix(
        saw5(1, { depth: 82, vel: 14, env: hit(0.7, 0.05) }),
        sine(1, { depth: 88, vel: 7, env: hit(4, 0.07) })),
    ],
  },
  {
    // A harpsichord with 8' and 4' strings. Touch changes little, and the pluck's comb shows as a ring.
    name: 'QUILL', category: 'Clav', level: 93,
    vibrato: { hz: 5.5 }, speedByKey: { 33: 0, 93: 12 },
    lines: [
      phase(
        saw5(1, { vel: 1, keys: { 50: 99, 92: 74 }, env: holds([[0, 50], [2.5, 34]], 2) }),
        shaper('SINE', { depth: 96, vel: 3, env: fades([[0, 99], [0.12, 92]], 7, 0.22) })),
      mix(
        saw5(2, { depth: 90, vel: 4, sens: 7, fine: 1, env: fades([[0.008, 99], [0.1, 92]], 4.5, 0.2) }),
        saw4(1, { depth: 87, vel: 3, fine: -1, env: hit(8, 0.25) })),
      ring(
        saw5(1, { depth: 86, vel: 4, sens: 5, keys: { 55: 99, 92: 76 }, env: hit(3.4, 0.2) }),
        off('SINE', 11)),
      mix(noise1(1, { depth: 72, vel: 4, env: hit(0.04) }), off()),
    ],
  },
];
