import {
  fades, fed, hit, holds, hz, mix, noise1, off, phase, ring, saw1, saw2, saw3, saw4, saw5, shaper, sine, type Voice,
} from '../vocabulary/voice';

export const PLUCKS: Voice[] = [
  {
    // A classical guitar: a round string, a brief nail, and the box's air and top resonances at fixed pitches.
    name: 'CEDAR TOP', category: 'Pluck', level: 90,
    vibrato: { hz: 5.3 }, speedByKey: { 40: 0, 88: 9 },
    lines: [
      mix(
        saw1(1, { depth: 89, vel: 13, sens: 2, env: fades([[0.003, 99], [0.35, 88]], 5.5, 0.3) }),
        saw3(1, { depth: 81, vel: 18, sens: 7, keys: { 55: 99, 90: 81 }, env: hit(1.7, 0.18) })),
      ring(saw2(1, { depth: 71, vel: 20, sens: 7, keys: { 52: 99, 88: 66 }, env: hit(0.8, 0.2) }), off('SINE', 8)),
      mix(
        sine(2, { depth: 73, vel: 12, sens: 3, fine: 1, keys: { 50: 99, 80: 77 }, env: hit(4, 0.3) }),
        saw5(1, { depth: 69, vel: 23, sens: 7, env: hit(0.25, 0.15) })),
      mix(sine(hz(101), { depth: 58, vel: 12, env: hit(0.25) }), sine(hz(207), { depth: 58, vel: 12, env: hit(0.14) })),
    ],
  },
  {
    // A steel-string guitar with a plectrum: long, slightly sharp upper partials over a scooped middle.
    name: 'BRONZE WIRE', category: 'Pluck', level: 98,
    vibrato: { hz: 5.6 }, tremolo: { hz: 5.2 }, speedByKey: { 40: 0, 88: 8 },
    lines: [
      phase(
        saw4(1, {
          depth: 47, vel: 8, sens: 2, keys: { 48: 99, 90: 75 }, env: holds([[0, 99], [0.3, 93], [3, 81]], 2.5),
        }),
        shaper('SINE', { depth: 81, vel: 16, sens: 5, env: fades([[0, 99], [0.2, 89]], 4.5, 0.25) })),
      mix(
        saw1(1, { depth: 81, vel: 12, sens: 4, env: hit(7.5, 0.3) }),
        saw3(2, { depth: 65, vel: 14, sens: 6, fine: 2, env: hit(5, 0.25) })),
      ring(saw4(1, { depth: 68, vel: 19, sens: 7, keys: { 52: 99, 86: 61 }, env: hit(2.4, 0.2) }), off('SINE', 14.05)),
      mix(noise1(1, { depth: 56, vel: 17, env: hit(0.035) }), sine(hz(112), { depth: 57, vel: 13, env: hit(0.18) })),
    ],
  },
  {
    // A string and its slowly rising feedback go through a clipping curve, so the level holds while the tone changes.
    name: 'STACK GUITAR', category: 'Pluck', level: 99, octave: -1,
    vibrato: { hz: 5.8, multi: true }, pitch: { path: [[0, 0.5], [0.04, 0]], release: [0.15, -1], vel: 20 },
    lines: [
      mix(
        sine(3, { depth: 51, sens: 7, fine: 2, env: holds([[0, 97], [0.28, 76], [2.5, 99]], 1) }),
        saw2(1, {
          depth: 58, vel: 5, sens: 2, keys: { 44: 99, 88: 70 }, env: holds([[0, 99], [0.2, 94], [4, 87]], 5),
        })),
      fed(mix(
        saw1(1, { depth: 71, vel: 5, env: hit(14, 0.13) }),
        shaper('SAW3', { depth: 88, vel: 5, env: fades([[0, 99], [0.3, 95]], 40, 0.12) }))),
      ring(saw3(1, { depth: 71, vel: 15, env: hit(0.3, 0.1) }), off('SINE', hz(2300))),
    ],
  },
  {
    // A harp, plucked near the middle of the string and never damped.
    name: 'WILLOW HARP', category: 'Pluck', level: 92,
    vibrato: { hz: 4.8 }, speedByKey: { 30: 0, 60: 6, 100: 17 },
    lines: [
      phase(
        sine(1, { depth: 34, vel: 9, sens: 2, keys: { 48: 99, 90: 81 }, env: holds([[0, 99], [0.35, 84]], 2.5) }),
        shaper('SINE', { depth: 88, vel: 14, sens: 3, env: fades([[0.004, 99], [0.35, 88]], 4.5, 3.5) })),
      mix(
        saw2(1, { depth: 77, vel: 17, sens: 6, fine: 1, env: hit(1.9) }),
        saw4(1, { depth: 66, vel: 22, sens: 7, env: hit(0.35) })),
      mix(
        sine(2, { depth: 61, vel: 14, sens: 4, fine: 2, env: hit(3.2) }),
        sine(hz(160), { depth: 52, vel: 12, env: hit(0.12) })),
    ],
  },
  {
    // A koto: an ivory pick close to the bridge, and a string that the pluck pulls sharp.
    name: 'PAULOWNIA', category: 'Pluck', level: 99,
    vibrato: { hz: 4.5, multi: true }, speedByKey: { 43: 0, 91: 9 },
    pitch: { path: [[0, 0.75], [0.02, 0.25], [0.12, 0]], vel: 24 },
    lines: [
      phase(
        saw2(1, {
          depth: 68, vel: 8, sens: 3, keys: { 55: 99, 91: 75 }, env: holds([[0, 99], [0.07, 88], [0.9, 74]], 4.5),
        }),
        shaper('SINE', { depth: 91, vel: 14, env: fades([[0, 99], [0.15, 82]], 3, 1.4) })),
      ring(
        saw3(1, { depth: 81, vel: 19, sens: 7, keys: { 60: 99, 91: 74 }, env: hit(0.6) }),
        sine(5.02, { depth: 76, vel: 15, sens: 5, env: hit(1.4, 1) })),
      mix(sine(1, { depth: 76, vel: 11, env: hit(3.2, 1.5) }), saw2(hz(730), { depth: 65, vel: 17, env: hit(0.045) })),
    ],
  },
  {
    // A sitar. The curved bridge's buzz is a band that sweeps down after the pluck, and sympathetic strings swell
    // behind it.
    name: 'JAWARI', category: 'Pluck', level: 99,
    vibrato: { hz: 5.4, multi: true }, speedByKey: { 40: 0, 88: 5 }, pitch: { path: [[0, -0.75], [0.06, 0]], vel: 31 },
    lines: [
      phase(
        saw2(1, {
          depth: 91, vel: 5, sens: 2, keys: { 55: 99, 72: 85, 92: 58 },
          env: holds([[0, 81], [0.09, 99], [2.8, 75]], 12),
        }),
        shaper('SINE', { depth: 84, vel: 12, env: fades([[0, 99], [0.1, 91]], 8, 1.6) })),
      ring(
        saw5(1, { depth: 76, vel: 15, sens: 7, keys: { 55: 99, 88: 63 }, env: fades([[0, 77], [0.2, 99]], 4, 1.3) }),
        off('SINE', 12)),
      mix(
        saw3(1, { depth: 81, vel: 12, env: fades([[0, 99], [0.15, 85]], 6, 1.6) }),
        saw4(2, { depth: 56, vel: 10, sens: 5, fine: 3, env: fades([[0, 53], [0.7, 99]], 7, 3) })),
      ring(saw3(hz(0.8), { depth: 53, vel: 10, sens: 5, env: fades([[0, 39], [1, 99]], 7, 3) }), off('SAW3', 3)),
    ],
  },
];
