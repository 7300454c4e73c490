import {
  fades, fed, hit, holds, hz, mix, off, phase, ring, saw1, saw2, saw3, saw4, shaper, sine, type Voice,
} from '../vocabulary/voice';

export const PIANOS: Voice[] = [
  {
    // A tine piano. The shaper is the pickup, which growls when the tine swings wide; the ring is the tine's ping.
    name: 'FOLD KEYS', category: 'Piano', level: 91,
    vibrato: { hz: 5.2 }, tremolo: { hz: 4.2 }, speedByKey: { 36: 0, 60: 3, 96: 12 },
    lines: [
      phase(
        saw1(1, { vel: 14, keys: { 36: 99, 60: 90, 72: 82, 96: 62 }, env: holds([[0, 52], [0.6, 41], [5, 18]], 0.8) }),
        shaper('SINE', { depth: 97, vel: 11, sens: 7, env: fades([[0.003, 99], [0.7, 91]], 13, 0.3) })),
      mix(
        sine(1, { vel: 11, sens: 7, keys: { 36: 99, 72: 93 }, env: fades([[0.004, 99], [0.7, 89]], 14, 0.3) }),
        sine(2, { depth: 87, vel: 12, sens: 7, fine: 1, keys: { 60: 99, 96: 84 }, env: hit(8, 0.3) })),
      ring(
        sine(1, { depth: 77, vel: 16, sens: 7, keys: { 60: 99, 84: 82, 96: 54 }, env: hit(1.1, 0.2) }),
        off('SINE', 14)),
      mix(
        sine(7.02, { depth: 72, vel: 13, sens: 7, keys: { 40: 90, 66: 99, 100: 84 }, env: hit(1.7, 0.25) }),
        sine(hz(116), { depth: 72, vel: 12, keys: { 48: 88, 84: 99 }, env: hit(0.1) })),
    ],
  },
  {
    // A reed piano: hollow when played softly, with a buzz on top when played hard, and the amplifier's tremolo.
    name: 'REED PIANO', category: 'Piano', level: 90,
    vibrato: { hz: 5.6 }, tremolo: { hz: 5.6, depth: 5 }, speedByKey: { 36: 0, 96: 13 },
    lines: [
      phase(
        sine(1, { vel: 8, keys: { 55: 99, 96: 80 }, env: holds([[0, 30], [2.2, 9]], 0.6) }),
        shaper('SAW1', { vel: 10, sens: 7, env: fades([[0, 99], [0.35, 93]], 8, 0.16) })),
      mix(
        saw4(1, { depth: 94, vel: 21, sens: 7, keys: { 55: 99, 96: 76 }, env: hit(2.6, 0.14) }),
        saw2(2, { depth: 80, vel: 14, sens: 7, keys: { 60: 99, 96: 80 }, env: hit(4.5, 0.16) })),
      mix(
        sine(6.27, { depth: 70, vel: 12, env: hit(0.28) }),
        sine(hz(185), { depth: 70, vel: 10, env: hit(0.07) })),
    ],
  },
  {
    // The digital ballad piano: two detuned bodies under long, glassy overtones.
    name: 'GLASS TINES', category: 'Piano', level: 93,
    vibrato: { hz: 4.8 }, tremolo: { hz: 3.2 }, speedByKey: { 40: 0, 96: 9 },
    lines: [
      phase(
        saw2(1, { vel: 11, keys: { 54: 99, 96: 76 }, env: holds([[0, 38], [1.2, 18], [4, 4]], 1) }),
        shaper('SINE', { vel: 10, sens: 6, env: hit(11, 0.45) })),
      phase(
        sine(1, { vel: 6, fine: 4, env: holds([[0, 44], [2.5, 20]], 1) }),
        shaper('SINE', { depth: 77, vel: 10, sens: 6, env: hit(11, 0.45) })),
      ring(
        saw1(1, {
          depth: 83, vel: 15, sens: 7, keys: { 60: 99, 84: 86, 96: 55 }, env: fades([[0, 99], [0.12, 86]], 3, 0.4),
        }),
        off('SINE', 12)),
      mix(
        sine(4, { depth: 76, vel: 12, sens: 7, fine: 4, env: hit(4.5, 0.4) }),
        sine(19.1, { depth: 72, vel: 16, keys: { 60: 99, 84: 70, 90: 20 }, env: hit(0.6, 0.3) })),
    ],
  },
  {
    // A tine piano set up close to its pickups: the second harmonic swings the shaper off centre, and it barks.
    name: 'SUITCASE 73', category: 'Piano', level: 94,
    vibrato: { hz: 5.4 }, tremolo: { hz: 4.8, depth: 3 }, speedByKey: { 36: 0, 96: 11 },
    lines: [
      mix(
        sine(2, { vel: 12, curve: 1, keys: { 52: 99, 96: 76 }, env: holds([[0, 48], [0.25, 36], [3, 14]], 0.7) }),
        sine(1, { vel: 13, keys: { 52: 99, 96: 74 }, env: holds([[0, 52], [0.3, 40], [4, 12]], 0.7) })),
      fed(mix(
        sine(1, { depth: 96, vel: 8, sens: 7, env: hit(12, 0.22) }),
        shaper('SINE', { vel: 13, sens: 7, env: fades([[0, 99], [0.4, 92]], 9, 0.22) }))),
      ring(
        sine(2.01, { depth: 72, vel: 16, keys: { 66: 99, 96: 76 }, env: hit(0.35) }),
        sine(8.9, { depth: 66, vel: 12, keys: { 66: 99, 96: 80 }, env: hit(1.1, 0.2) })),
      mix(sine(hz(82), { depth: 78, vel: 13, env: hit(0.09) }), off()),
    ],
  },
  {
    // Ever brighter saws that die ever sooner stand in for a string's damping.
    // Two strings beat; upper partials are sharp.
    name: 'FELT UPRIGHT', category: 'Piano', level: 87,
    vibrato: { hz: 5 }, tremolo: { hz: 3.6 }, speedByKey: { 30: 0, 60: 5, 100: 17 },
    lines: [
      mix(
        saw1(1, {
          depth: 94, vel: 10, sens: 4, keys: { 30: 82, 56: 96, 72: 99 },
          env: fades([[0.005, 99], [0.7, 85]], 14, 0.35),
        }),
        saw2(1, {
          depth: 84, vel: 12, sens: 5, fine: 1, keys: { 66: 99, 100: 80 },
          env: fades([[0.005, 99], [1, 86]], 11, 0.35),
        })),
      mix(
        saw4(1, { vel: 18, sens: 7, keys: { 48: 99, 72: 92, 100: 68 }, env: fades([[0.004, 99], [0.3, 89]], 6, 0.3) }),
        saw1(2, {
          depth: 88, vel: 13, sens: 5, fine: 1, keys: { 54: 99, 96: 76 },
          env: fades([[0.004, 99], [0.6, 84]], 10, 0.35),
        })),
      ring(
        saw3(1, { depth: 89, vel: 16, sens: 7, keys: { 36: 99, 60: 86, 90: 52 }, env: hit(5, 0.3) }),
        off('SAW1', 7.05)),
      ring(
        saw1(hz(57), { depth: 79, vel: 11, keys: { 40: 88, 84: 99 }, env: hit(0.16) }),
        sine(hz(143), { depth: 74, vel: 11, env: hit(0.2) })),
    ],
  },
  {
    // An electric grand: short, stiff strings, whose clusters of partials lie well above the harmonics.
    name: 'TOUR GRAND', category: 'Piano', level: 92,
    vibrato: { hz: 5.1 }, tremolo: { hz: 5 }, speedByKey: { 33: 0, 100: 14 },
    lines: [
      phase(
        saw3(1, { vel: 9, keys: { 45: 99, 72: 86, 96: 68 }, env: holds([[0, 42], [0.25, 32], [4, 12]], 0.8) }),
        shaper('SINE', {
          depth: 95, vel: 14, sens: 7, keys: { 66: 99, 100: 85 }, env: fades([[0, 99], [0.5, 88]], 8, 0.25),
        })),
      mix(
        saw1(1, { depth: 94, vel: 10, sens: 5, fine: -1, env: fades([[0, 99], [0.9, 89]], 13, 0.25) }),
        saw2(3, { depth: 79, vel: 14, sens: 6, fine: 3, keys: { 54: 99, 96: 70 }, env: hit(7, 0.25) })),
      ring(
        saw3(1, { depth: 80, vel: 18, sens: 7, keys: { 40: 99, 64: 91, 88: 56 }, env: hit(3.2, 0.2) }),
        off('SINE', 9.08)),
      ring(sine(hz(310), { depth: 78, vel: 14, env: hit(0.06) }), off('SAW1', hz(470))),
    ],
  },
];
