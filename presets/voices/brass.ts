import {
  fades, gate, holds, hz, mix, off, phase, ring, rise, saw1, saw2, saw3, saw4, saw5, shaper, sine, type Voice,
} from '../vocabulary/voice';

export const BRASS: Voice[] = [
  {
    // High harmonics arrive late and leave early. The first ring is the bell's formant, the second the lips catching.
    name: 'CORNET', category: 'Brass', level: 92,
    vibrato: { hz: 5.6, depth: 4, delaySeconds: 0.3, multi: true }, speedByKey: { 48: 0, 90: 5 },
    pitch: { path: [[0, -0.75], [0.045, 0]], vel: 12 },
    lines: [
      phase(
        saw3(1, { vel: 10, sens: 6, keys: { 58: 99, 90: 78 }, env: holds([[0, 8], [0.05, 56], [0.25, 48]], 0.25) }),
        shaper('SINE', { vel: 9, sens: 2, env: holds([...rise(0.03), [0.3, 96]], 0.14) })),
      ring(
        saw2(1, { depth: 92, vel: 15, sens: 7, keys: { 60: 99, 88: 72 }, env: gate(0.07, 0.1) }),
        sine(4, { depth: 84, vel: 13, sens: 6, keys: { 64: 99, 88: 76 }, env: gate(0.06, 0.1) })),
      ring(sine(hz(68), { depth: 84, vel: 14, env: fades([[0.015, 99]], 0.16) }), off('SAW3')),
      mix(saw1(1, { depth: 87, vel: 5, sens: 1, env: gate(0.025, 0.16) }), off()),
    ],
  },
  {
    // Two horns: nearly sines when soft, and only a hard note lets the brassy edge through.
    name: 'FAR HORNS', category: 'Brass', level: 89,
    vibrato: { hz: 4.9, multi: true }, attackVel: 4, pitch: { path: [[0, -0.5], [0.09, 0]] },
    lines: [
      phase(
        saw1(1, { vel: 8, sens: 5, keys: { 48: 99, 84: 80 }, env: holds([[0, 2], [0.16, 38], [0.5, 32]], 0.7) }),
        shaper('SINE', { vel: 9, sens: 2, env: gate(0.1, 0.55) })),
      mix(
        saw2(1, { depth: 82, vel: 11, sens: 3, fine: 4, keys: { 55: 99, 84: 88 }, env: gate(0.16, 0.5) }),
        saw4(1, { depth: 89, vel: 17, curve: 1, sens: 7, env: holds([...rise(0.22), [0.7, 90]], 0.3) })),
      ring(sine(hz(41), { depth: 78, vel: 10, env: fades([[0.04, 99]], 0.3) }), off('SAW1')),
    ],
  },
  {
    // A pop section of trumpets over trombones: a bite, a dip and a swell, with a short fall at the end.
    name: 'STAB SECTION', category: 'Brass', level: 88,
    vibrato: { hz: 5.8, depth: 2, multi: true }, pitch: { path: [[0, -1], [0.035, 0]], release: [0.2, -1], vel: 10 },
    lines: [
      phase(
        saw4(1, {
          vel: 9, sens: 6, fine: -4, keys: { 58: 99, 92: 76 },
          env: holds([[0, 14], [0.035, 54], [0.2, 36], [1, 47]], 0.3),
        }),
        shaper('SINE', { vel: 9, sens: 2, env: holds([[0.015, 99], [0.25, 92], [1, 96]], 0.18) })),
      phase(
        saw3(1, {
          vel: 9, sens: 6, fine: 5, keys: { 58: 99, 92: 78 },
          env: holds([[0, 10], [0.055, 52], [0.3, 38], [1.2, 45]], 0.3),
        }),
        shaper('SINE', { depth: 91, vel: 9, sens: 2, env: holds([[0.03, 99], [0.25, 93], [1, 96]], 0.2) })),
      mix(
        saw5(1, { depth: 95, vel: 15, sens: 7, env: holds([...rise(0.04), [0.2, 86], [1, 94]], 0.12) }),
        saw4(0.5, { depth: 88, vel: 10, sens: 4, fine: 2, keys: { 40: 70, 58: 99 }, env: gate(0.05, 0.18) })),
    ],
  },
  {
    // Polysynth brass. Dull, medium and bright saws in phase add up like a filter that opens and sinks.
    name: 'POLY FANFARE', category: 'Brass', level: 78,
    vibrato: { hz: 5.4 },
    lines: [
      mix(
        saw1(1, { depth: 94, vel: 5, fine: -2, env: gate(0.012, 0.4) }),
        saw2(0.5, { depth: 78, vel: 5, keys: { 40: 70, 60: 99 }, env: gate(0.03, 0.4) })),
      mix(
        saw3(1, { vel: 9, sens: 4, fine: -2, env: holds([...rise(0.06), [1.2, 91]], 0.3) }),
        saw3(1, { depth: 90, vel: 9, sens: 4, fine: 7, env: holds([...rise(0.07), [1.4, 91]], 0.3) })),
      mix(
        saw5(1, { vel: 13, sens: 7, fine: -2, env: holds([...rise(0.11), [0.9, 78]], 0.2) }),
        saw5(1, { depth: 95, vel: 13, sens: 7, fine: 7, env: holds([...rise(0.13), [1.1, 78]], 0.2) })),
      mix(saw4(2, { depth: 80, vel: 12, sens: 7, fine: 2, env: holds([...rise(0.1), [0.8, 84]], 0.2) }), off()),
    ],
  },
  {
    // A trumpet with a metal mute: hardly any fundamental, and two bands that key follow holds near 2 and 4 kHz.
    name: 'TIN MUTE', category: 'Brass', level: 93,
    vibrato: { hz: 5.2, depth: 5, delaySeconds: 0.3, multi: true }, pitch: { path: [[0, -0.5], [0.07, 0]] },
    lines: [
      phase(
        saw2(1, {
          vel: 4, sens: 5, keys: { 54: 99, 66: 86, 78: 66, 90: 46 }, env: holds([[0, 50], [0.06, 86], [0.4, 80]], 0.5),
        }),
        shaper('SINE', { depth: 94, vel: 9, sens: 2, env: gate(0.035, 0.12) })),
      ring(
        saw3(1, { vel: 11, sens: 4, keys: { 64: 99, 90: 74 }, env: gate(0.05, 0.1) }),
        sine(7, { depth: 92, vel: 10, sens: 4, keys: { 64: 99, 90: 74 }, env: gate(0.05, 0.1) })),
      ring(
        saw2(1, { depth: 86, vel: 15, sens: 7, keys: { 60: 99, 84: 62 }, env: gate(0.08, 0.08) }),
        off('SINE', 15)),
    ],
  },
];
