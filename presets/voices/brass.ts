import {
  fades, gate, holds, hz, mix, off, phase, ring, rise, saw1, saw2, saw3, saw4, saw5, shaper, sine, type Voice,
} from '../vocabulary/voice';

export const BRASS: Voice[] = [
  {
    // High harmonics arrive late and leave early. The first ring is the bell's formant, the second the lips catching.
    name: 'CORNET', category: 'Brass', level: 96,
    vibrato: { hz: 5.6, depth: 4, delaySeconds: 0.3, multi: true }, speedByKey: { 48: 0, 90: 5 },
    pitch: { path: [[0, -0.75], [0.045, 0]], vel: 12 },
    lines: [
      phase(
        saw3(1, {
          depth: 57, vel: 11, sens: 3, keys: { 58: 99, 90: 77 }, env: holds([[0, 75], [0.055, 99], [0.25, 95]], 0.6),
        }),
        shaper('SINE', { depth: 88, vel: 11, sens: 2, env: holds([...rise(0.03), [0.3, 95]], 0.14) })),
      ring(
        saw2(1, { depth: 84, vel: 19, sens: 7, keys: { 60: 99, 88: 65 }, env: gate(0.07, 0.1) }),
        sine(4, { depth: 81, vel: 16, sens: 6, keys: { 64: 99, 88: 71 }, env: gate(0.055, 0.1) })),
      ring(sine(hz(68), { depth: 73, vel: 17, env: fades([[0.013, 99]], 0.16) }), off('SAW3')),
      mix(saw1(1, { depth: 73, vel: 6, sens: 1, env: gate(0.025, 0.16) }), off()),
    ],
  },
  {
    // Two horns: nearly sines when soft, and only a hard note lets the brassy edge through.
    name: 'FAR HORNS', category: 'Brass', level: 93,
    vibrato: { hz: 4.9, multi: true }, attackVel: 4, pitch: { path: [[0, -0.5], [0.09, 0]] },
    lines: [
      phase(
        saw1(1, {
          depth: 39, vel: 10, sens: 2, keys: { 48: 99, 84: 77 }, env: holds([[0, 82], [0.2, 99], [0.7, 96]], 1.4),
        }),
        shaper('SINE', { depth: 87, vel: 11, sens: 2, env: gate(0.1, 0.55) })),
      mix(
        saw2(1, { depth: 66, vel: 14, sens: 3, fine: 4, keys: { 55: 99, 84: 86 }, env: gate(0.15, 0.45) }),
        saw4(1, { depth: 75, vel: 21, curve: 1, sens: 7, env: holds([...rise(0.22), [0.7, 88]], 0.3) })),
      ring(sine(hz(41), { depth: 65, vel: 12, env: fades([[0.035, 99]], 0.3) }), off('SAW1')),
    ],
  },
  {
    // A pop section of trumpets over trombones: a bite, a dip and a swell, with a short fall at the end.
    name: 'STAB SECTION', category: 'Brass', level: 92,
    vibrato: { hz: 5.8, depth: 2, multi: true }, pitch: { path: [[0, -1], [0.035, 0]], release: [0.2, -1], vel: 10 },
    lines: [
      phase(
        saw4(1, {
          depth: 53, vel: 9, sens: 3, fine: -4, keys: { 58: 99, 92: 76 },
          env: holds([[0, 81], [0.035, 99], [0.2, 90], [1, 96]], 0.7),
        }),
        shaper('SINE', { depth: 87, vel: 11, sens: 2, env: holds([[0.015, 99], [0.25, 90], [1, 95]], 0.18) })),
      phase(
        saw3(1, {
          depth: 51, vel: 9, sens: 2, fine: 5, keys: { 58: 99, 92: 78 },
          env: holds([[0, 79], [0.055, 99], [0.3, 92], [1.2, 96]], 0.7),
        }),
        shaper('SINE', { depth: 77, vel: 11, sens: 2, env: holds([[0.03, 99], [0.25, 91], [1, 95]], 0.2) })),
      mix(
        saw5(1, { depth: 83, vel: 19, sens: 7, env: holds([...rise(0.04), [0.2, 82], [1, 92]], 0.13) }),
        saw4(0.5, { depth: 73, vel: 12, sens: 4, fine: 2, keys: { 40: 63, 58: 99 }, env: gate(0.05, 0.18) })),
    ],
  },
  {
    // Polysynth brass. Dull, medium and bright saws in phase add up like a filter that opens and sinks.
    name: 'POLY FANFARE', category: 'Brass', level: 79,
    vibrato: { hz: 5.4 },
    lines: [
      mix(
        saw1(1, { depth: 81, vel: 6, fine: -2, env: gate(0.013, 0.4) }),
        saw2(0.5, { depth: 62, vel: 6, keys: { 40: 63, 60: 99 }, env: gate(0.028, 0.4) })),
      mix(
        saw3(1, { depth: 88, vel: 11, sens: 4, fine: -2, env: holds([...rise(0.06), [1.2, 89]], 0.3) }),
        saw3(1, { depth: 77, vel: 11, sens: 4, fine: 7, env: holds([...rise(0.07), [1.4, 89]], 0.3) })),
      mix(
        saw5(1, { depth: 88, vel: 16, sens: 7, fine: -2, env: holds([...rise(0.11), [0.8, 73]], 0.18) }),
        saw5(1, { depth: 83, vel: 16, sens: 7, fine: 7, env: holds([...rise(0.13), [1.1, 72]], 0.2) })),
      mix(saw4(2, { depth: 64, vel: 15, sens: 7, fine: 2, env: holds([...rise(0.1), [0.8, 81]], 0.2) }), off()),
    ],
  },
  {
    // A trumpet with a metal mute: hardly any fundamental, and two bands that key follow holds near 2 and 4 kHz.
    name: 'TIN MUTE', category: 'Brass', level: 99,
    vibrato: { hz: 5.2, depth: 5, delaySeconds: 0.3, multi: true }, pitch: { path: [[0, -0.5], [0.07, 0]] },
    lines: [
      phase(
        saw2(1, {
          depth: 86, vel: 4, sens: 2, keys: { 54: 99, 66: 86, 78: 66, 90: 46 },
          env: holds([[0, 80], [0.06, 99], [0.4, 96]], 1.2),
        }),
        shaper('SINE', { depth: 80, vel: 11, sens: 2, env: gate(0.035, 0.13) })),
      ring(
        saw3(1, { depth: 93, vel: 15, sens: 4, keys: { 64: 99, 90: 66 }, env: gate(0.05, 0.1) }),
        sine(7, { depth: 90, vel: 13, sens: 4, keys: { 64: 99, 90: 68 }, env: gate(0.05, 0.11) })),
      ring(saw2(1, { depth: 74, vel: 18, sens: 7, keys: { 60: 99, 84: 53 }, env: gate(0.08, 0.08) }), off('SINE', 15)),
    ],
  },
];
