import {
  fades, fed, hit, holds, hz, mix, off, phase, ring, saw1, saw2, saw3, saw4, shaper, sine, type Voice,
} from '../vocabulary/voice';

export const PIANOS: Voice[] = [
  {
    // A tine piano. The shaper is the pickup, which growls when the tine swings wide; the ring is the tine's ping.
    name: 'FOLD KEYS', category: 'Piano', level: 95,
    vibrato: { hz: 5.2 }, tremolo: { hz: 4.2 }, speedByKey: { 36: 0, 60: 3, 96: 12 },
    lines: [
      phase(
        saw1(1, {
          depth: 52, vel: 15, keys: { 36: 99, 60: 91, 72: 82, 96: 59 }, env: holds([[0, 99], [0.6, 93], [4, 82]], 1.6),
        }),
        shaper('SINE', { depth: 86, vel: 14, sens: 7, env: fades([[0.003, 99], [0.7, 88]], 13, 0.3) })),
      mix(
        sine(1, {
          depth: 88, vel: 14, sens: 7, keys: { 36: 99, 72: 92 }, env: fades([[0.004, 99], [0.7, 86]], 15, 0.3),
        }),
        sine(2, { depth: 73, vel: 15, sens: 7, fine: 1, keys: { 60: 99, 96: 81 }, env: hit(8, 0.35) })),
      ring(
        sine(1, { depth: 65, vel: 20, sens: 7, keys: { 60: 99, 84: 78, 96: 44 }, env: hit(1.1, 0.2) }),
        off('SINE', 14)),
      mix(
        sine(7.02, { depth: 55, vel: 16, sens: 7, keys: { 40: 87, 66: 99, 100: 80 }, env: hit(1.7, 0.25) }),
        sine(hz(116), { depth: 55, vel: 15, keys: { 48: 85, 84: 99 }, env: hit(0.1) })),
    ],
  },
  {
    // A reed piano: hollow when played softly, with a buzz on top when played hard, and the amplifier's tremolo.
    name: 'REED PIANO', category: 'Piano', level: 94,
    vibrato: { hz: 5.6 }, tremolo: { hz: 5.6, depth: 6 }, speedByKey: { 36: 0, 96: 13 },
    lines: [
      phase(
        sine(1, { depth: 31, vel: 9, keys: { 55: 99, 96: 76 }, env: holds([[0, 99], [2.5, 85]], 1.2) }),
        shaper('SAW1', { depth: 88, vel: 13, sens: 7, env: fades([[0, 99], [0.35, 91]], 8, 0.16) })),
      mix(
        saw4(1, { depth: 81, vel: 26, sens: 7, keys: { 55: 99, 96: 71 }, env: hit(2.6, 0.14) }),
        saw2(2, { depth: 64, vel: 17, sens: 7, keys: { 60: 99, 96: 75 }, env: hit(5, 0.16) })),
      mix(sine(6.27, { depth: 52, vel: 14, env: hit(0.28) }), sine(hz(185), { depth: 52, vel: 12, env: hit(0.07) })),
    ],
  },
  {
    // The digital ballad piano: two detuned bodies under long, glassy overtones.
    name: 'GLASS TINES', category: 'Piano', level: 98,
    vibrato: { hz: 4.8 }, tremolo: { hz: 3.2 }, speedByKey: { 40: 0, 96: 9 },
    lines: [
      phase(
        saw2(1, { depth: 40, vel: 13, keys: { 54: 99, 96: 72 }, env: holds([[0, 99], [1.2, 87], [4, 78]], 2.2) }),
        shaper('SINE', { depth: 87, vel: 13, sens: 6, env: hit(11, 0.45) })),
      phase(
        sine(1, { depth: 44, vel: 6, fine: 4, env: holds([[0, 99], [2.5, 87]], 2.2) }),
        shaper('SINE', { depth: 59, vel: 12, sens: 6, env: hit(11, 0.45) })),
      ring(
        saw1(1, {
          depth: 71, vel: 18, sens: 7, keys: { 60: 99, 84: 83, 96: 45 }, env: fades([[0, 99], [0.12, 83]], 3, 0.4),
        }),
        off('SINE', 12)),
      mix(
        sine(4, { depth: 58, vel: 14, sens: 7, fine: 4, env: hit(4.5, 0.4) }),
        sine(19.1, { depth: 54, vel: 19, keys: { 60: 99, 84: 64, 90: 3 }, env: hit(0.6, 0.3) })),
    ],
  },
  {
    // A tine piano set up close to its pickups: the second harmonic swings the shaper off centre, and it barks.
    name: 'SUITCASE 73', category: 'Piano', level: 99,
    vibrato: { hz: 5.4 }, tremolo: { hz: 4.8, depth: 4 }, speedByKey: { 36: 0, 96: 11 },
    lines: [
      mix(
        sine(2, { depth: 73, vel: 18, keys: { 52: 99, 96: 70 }, env: holds([[0, 99], [0.3, 91], [3, 69]], 0.7) }),
        sine(1, { depth: 53, vel: 14, keys: { 52: 99, 96: 72 }, env: holds([[0, 99], [0.3, 93], [4, 76]], 1.8) })),
      fed(mix(
        sine(1, { depth: 84, vel: 10, sens: 7, env: hit(12, 0.22) }),
        shaper('SINE', { depth: 87, vel: 16, sens: 7, env: fades([[0, 99], [0.5, 90]], 9, 0.22) }))),
      ring(
        sine(2.01, { depth: 58, vel: 19, keys: { 66: 99, 96: 71 }, env: hit(0.35) }),
        sine(8.9, { depth: 59, vel: 15, keys: { 66: 99, 96: 75 }, env: hit(1.1, 0.2) })),
      mix(sine(hz(82), { depth: 63, vel: 16, env: hit(0.09) }), off()),
    ],
  },
  {
    // Ever brighter saws that die ever sooner stand in for a string's damping.
    // Two strings beat; upper partials are sharp.
    name: 'FELT UPRIGHT', category: 'Piano', level: 90,
    vibrato: { hz: 5 }, tremolo: { hz: 3.6 }, speedByKey: { 30: 0, 60: 5, 100: 17 },
    lines: [
      mix(
        saw1(1, {
          depth: 81, vel: 12, sens: 4, keys: { 30: 79, 56: 95, 72: 99 }, env: fades([[0.005, 99], [0.7, 81]], 14, 0.35),
        }),
        saw2(1, {
          depth: 69, vel: 15, sens: 5, fine: 1, keys: { 66: 99, 100: 76 }, env: fades([[0.005, 99], [1, 83]], 11, 0.35),
        })),
      mix(
        saw4(1, {
          depth: 88, vel: 22, sens: 7, keys: { 48: 99, 72: 90, 100: 61 }, env: fades([[0.005, 99], [0.3, 86]], 6, 0.3),
        }),
        saw1(2, {
          depth: 74, vel: 16, sens: 5, fine: 1, keys: { 54: 99, 96: 71 },
          env: fades([[0.004, 99], [0.6, 81]], 11, 0.35),
        })),
      ring(
        saw3(1, { depth: 80, vel: 20, sens: 7, keys: { 36: 99, 60: 82, 90: 42 }, env: hit(5, 0.3) }),
        off('SAW1', 7.05)),
      ring(
        saw1(hz(57), { depth: 67, vel: 13, keys: { 40: 86, 84: 99 }, env: hit(0.16) }),
        sine(hz(143), { depth: 69, vel: 13, env: hit(0.2) })),
    ],
  },
  {
    // An electric grand: short, stiff strings, whose clusters of partials lie well above the harmonics.
    name: 'TOUR GRAND', category: 'Piano', level: 96,
    vibrato: { hz: 5.1 }, tremolo: { hz: 5 }, speedByKey: { 33: 0, 100: 14 },
    lines: [
      phase(
        saw3(1, {
          depth: 42, vel: 10, keys: { 45: 99, 72: 86, 96: 63 }, env: holds([[0, 99], [0.25, 94], [4, 82]], 1.6),
        }),
        shaper('SINE', {
          depth: 83, vel: 17, sens: 7, keys: { 66: 99, 100: 81 }, env: fades([[0, 99], [0.55, 85]], 8, 0.25),
        })),
      mix(
        saw1(1, { depth: 82, vel: 13, sens: 5, fine: -1, env: fades([[0, 99], [0.9, 85]], 13, 0.25) }),
        saw2(3, { depth: 63, vel: 17, sens: 6, fine: 3, keys: { 54: 99, 96: 63 }, env: hit(8, 0.25) })),
      ring(
        saw3(1, { depth: 68, vel: 22, sens: 7, keys: { 40: 99, 64: 90, 88: 47 }, env: hit(3.2, 0.2) }),
        off('SINE', 9.08)),
      ring(sine(hz(310), { depth: 68, vel: 17, env: hit(0.06) }), off('SAW1', hz(470))),
    ],
  },
];
