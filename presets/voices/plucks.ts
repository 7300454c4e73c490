import {
  fades, fed, hit, holds, hz, mix, noise1, off, phase, ring, saw1, saw2, saw3, saw4, saw5, shaper, sine, type Voice,
} from '../vocabulary/voice';

export const PLUCKS: Voice[] = [
  {
    // A classical guitar: a round string, a brief nail, and the box's air and top resonances at fixed pitches.
    name: 'CEDAR TOP', category: 'Pluck', level: 87,
    vibrato: { hz: 5.3 }, speedByKey: { 40: 0, 88: 9 },
    lines: [
      mix(
        saw1(1, { vel: 10, sens: 2, env: fades([[0.003, 99], [0.4, 90]], 5, 0.3) }),
        saw3(1, { depth: 94, vel: 15, sens: 7, keys: { 55: 99, 90: 84 }, env: hit(1.7, 0.2) })),
      ring(
        saw2(1, { depth: 82, vel: 16, sens: 7, keys: { 52: 99, 88: 72 }, env: hit(0.8, 0.2) }),
        off('SINE', 8)),
      mix(
        sine(2, { depth: 87, vel: 10, sens: 3, fine: 1, keys: { 50: 99, 80: 82 }, env: hit(4, 0.3) }),
        saw5(1, { depth: 84, vel: 19, sens: 7, env: hit(0.25, 0.15) })),
      mix(sine(hz(101), { depth: 75, vel: 10, env: hit(0.25) }), sine(hz(207), { depth: 76, vel: 10, env: hit(0.14) })),
    ],
  },
  {
    // A steel-string guitar with a plectrum: long, slightly sharp upper partials over a scooped middle.
    name: 'BRONZE WIRE', category: 'Pluck', level: 93,
    vibrato: { hz: 5.6 }, tremolo: { hz: 5.2 }, speedByKey: { 40: 0, 88: 8 },
    lines: [
      phase(
        saw4(1, { vel: 7, sens: 4, keys: { 48: 99, 90: 76 }, env: holds([[0, 46], [0.3, 34], [3, 14]], 1) }),
        shaper('SINE', { depth: 94, vel: 13, sens: 5, env: fades([[0, 99], [0.2, 91]], 4.5, 0.25) })),
      mix(
        saw1(1, { depth: 95, vel: 10, sens: 4, env: hit(7.5, 0.3) }),
        saw3(2, { depth: 82, vel: 12, sens: 6, fine: 2, env: hit(5, 0.25) })),
      ring(saw4(1, { depth: 81, vel: 16, sens: 7, keys: { 52: 99, 86: 68 }, env: hit(2.4, 0.2) }), off('SINE', 14.05)),
      mix(noise1(1, { depth: 73, vel: 14, env: hit(0.035) }), sine(hz(112), { depth: 75, vel: 11, env: hit(0.18) })),
    ],
  },
  {
    // A string and its slowly rising feedback go through a clipping curve, so the level holds while the tone changes.
    name: 'STACK GUITAR', category: 'Pluck', level: 94, octave: -1,
    vibrato: { hz: 5.8, multi: true }, pitch: { path: [[0, 0.5], [0.04, 0]], release: [0.15, -1], vel: 20 },
    lines: [
      mix(
        sine(3, { sens: 7, fine: 2, env: holds([[0, 16], [0.25, 4], [3, 19]], 2) }),
        saw2(1, { vel: 5, sens: 4, keys: { 56: 99, 100: 70 }, env: holds([[0, 58], [0.2, 48], [4, 34]], 2) })),
      fed(mix(
        saw1(1, { depth: 86, vel: 4, env: hit(14, 0.12) }),
        shaper('SAW3', { vel: 4, env: fades([[0, 99], [0.3, 96]], 40, 0.12) }))),
      ring(saw3(1, { depth: 82, vel: 12, env: hit(0.3, 0.1) }), off('SINE', hz(2300))),
    ],
  },
  {
    // A harp, plucked near the middle of the string and never damped.
    name: 'WILLOW HARP', category: 'Pluck', level: 88,
    vibrato: { hz: 4.8 }, speedByKey: { 30: 0, 60: 6, 100: 17 },
    lines: [
      phase(
        sine(1, { vel: 7, sens: 5, keys: { 48: 99, 90: 84 }, env: holds([[0, 32], [0.35, 8]], 1.5) }),
        shaper('SINE', { vel: 11, sens: 3, env: fades([[0.004, 99], [0.3, 92]], 4.5, 3.5) })),
      mix(
        saw2(1, { depth: 91, vel: 14, sens: 6, fine: 1, env: hit(1.9) }),
        saw4(1, { depth: 82, vel: 18, sens: 7, env: hit(0.35) })),
      mix(
        sine(2, { depth: 78, vel: 11, sens: 4, fine: 2, env: hit(3.2) }),
        sine(hz(160), { depth: 70, vel: 10, env: hit(0.12) })),
    ],
  },
  {
    // A koto: an ivory pick close to the bridge, and a string that the pluck pulls sharp.
    name: 'PAULOWNIA', category: 'Pluck', level: 96,
    vibrato: { hz: 4.5, multi: true }, speedByKey: { 43: 0, 91: 9 },
    pitch: { path: [[0, 0.75], [0.02, 0.25], [0.12, 0]], vel: 24 },
    lines: [
      phase(
        saw2(1, { vel: 8, sens: 7, keys: { 55: 99, 91: 76 }, env: holds([[0, 68], [0.07, 46], [0.9, 20]], 2) }),
        shaper('SINE', { vel: 11, env: fades([[0, 99], [0.14, 87]], 3, 1.4) })),
      ring(
        saw3(1, { depth: 88, vel: 15, sens: 7, keys: { 60: 99, 91: 78 }, env: hit(0.6) }),
        sine(5.02, { depth: 78, vel: 12, sens: 5, env: hit(1.4, 1) })),
      mix(sine(1, { depth: 88, vel: 9, env: hit(3.2, 1.5) }), saw2(hz(730), { depth: 79, vel: 14, env: hit(0.045) })),
    ],
  },
  {
    // A sitar. The curved bridge's buzz is a band that sweeps down after the pluck, and sympathetic strings swell
    // behind it.
    name: 'JAWARI', category: 'Pluck', level: 95,
    vibrato: { hz: 5.4, multi: true }, speedByKey: { 40: 0, 88: 5 }, pitch: { path: [[0, -0.75], [0.06, 0]], vel: 31 },
    lines: [
      phase(
        saw2(1, { vel: 5, sens: 6, keys: { 55: 99, 72: 84, 92: 58 }, env: holds([[0, 55], [0.09, 92], [2.8, 44]], 5) }),
        shaper('SINE', { depth: 95, vel: 10, env: fades([[0, 99], [0.1, 93]], 7, 1.6) })),
      ring(
        saw5(1, { depth: 86, vel: 12, sens: 7, keys: { 55: 99, 88: 70 }, env: fades([[0, 80], [0.2, 99]], 4, 1.3) }),
        off('SINE', 12)),
      mix(
        saw3(1, { depth: 93, vel: 10, env: fades([[0, 99], [0.15, 88]], 6, 1.6) }),
        saw4(2, { depth: 72, vel: 8, sens: 5, fine: 3, env: fades([[0, 60], [0.7, 99]], 7, 3) })),
      ring(saw3(hz(0.8), { depth: 66, vel: 8, sens: 5, env: fades([[0, 50], [1, 99]], 7, 3) }), off('SAW3', 3)),
    ],
  },
];
