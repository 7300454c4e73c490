import {
  fades, fed, gate, hit, holds, hz, mix, noise2, off, phase, ring, saw1, saw2, saw3, saw4, saw5, shaper, sine, steady,
  type Voice,
} from '../vocabulary/voice';

const CONTACT = gate(0.003, 0.03);

export const ORGANS: Voice[] = [
  {
    // The first three drawbars, third-harmonic percussion and key click. The quint is tempered, as a tonewheel's is.
    name: 'DRAWBAR 888', category: 'Organ', level: 82,
    vibrato: { hz: 6.8 }, tremolo: { hz: 0.8, depth: 6 },
    lines: [
      mix(sine(0.5, { depth: 97, sens: 2, env: CONTACT }), sine(1.4983, { depth: 96, sens: 7, env: CONTACT })),
      mix(sine(1, { sens: 4, env: CONTACT }), sine(2.9966, { vel: 4, keys: { 72: 99, 96: 88 }, env: hit(1.3, 0.03) })),
      mix(
        sine(1, { depth: 78, sens: 7, fine: 4, env: CONTACT }),
        sine(4, { depth: 58, sens: 7, env: CONTACT })),
      ring(saw3(hz(410), { depth: 84, env: hit(0.025) }), off('SINE', hz(1930))),
    ],
  },
  {
    // The low drawbars drive a shaper, as they would a valve; the high ones turn at a horn's speed through a slow ring.
    name: 'HOT ROTOR', category: 'Organ', level: 84,
    vibrato: { hz: 6.6, depth: 4 }, tremolo: { hz: 5.8, depth: 4 },
    lines: [
      mix(sine(1.4983, { env: steady(12) }), sine(0.5, { vel: 2, env: steady(10) })),
      fed(mix(sine(1, { depth: 95, sens: 4, env: CONTACT }), shaper('SAW1', { sens: 3, env: CONTACT }))),
      ring(
        sine(hz(6.7), { depth: 82, sens: 7, keys: { 72: 99, 100: 86 }, env: CONTACT }),
        saw2(2, { depth: 92, sens: 7, keys: { 72: 99, 100: 86 }, env: holds([[0, 99], [0.03, 95]], 0.03) })),
      ring(
        sine(2, { depth: 86, sens: 7, keys: { 66: 99, 96: 78 }, env: holds([[0, 99], [0.02, 93]], 0.03) }),
        off('SINE', 6)),
    ],
  },
  {
    // A stopped wooden pipe, which has odd harmonics and speaks on its fifth, with a soft 4' rank.
    name: 'GEDACKT', category: 'Organ', level: 87,
    vibrato: { hz: 4.6 }, tremolo: { hz: 4.6 }, speedByKey: { 36: 0, 96: 9 },
    lines: [
      phase(
        sine(1, { keys: { 48: 99, 96: 88 }, env: holds([[0, 24], [0.12, 14]], 1) }),
        shaper('SINE', { sens: 4, env: gate(0.05, 0.35) })),
      mix(
        saw1(2, { depth: 77, sens: 7, fine: 2, env: gate(0.04, 0.3) }),
        sine(5.15, { depth: 76, vel: 6, env: fades([[0.015, 99]], 0.22) })),
      mix(noise2(3, { depth: 62, env: holds([[0.01, 99], [0.1, 70]], 0.2) }), off()),
    ],
  },
  {
    // A principal chorus from 16' to the mixtures. Small pipes speak first, and the mixtures give way toward the top.
    name: 'PLENUM', category: 'Organ', level: 81,
    vibrato: { hz: 5 }, tremolo: { hz: 5 }, speedByKey: { 36: 0, 96: 5 },
    lines: [
      mix(saw2(1, { env: gate(0.06, 1.1) }), saw1(0.5, { depth: 91, keys: { 48: 99, 84: 88 }, env: gate(0.11, 1.2) })),
      mix(
        saw2(2, { depth: 95, sens: 2, fine: 2, env: gate(0.04, 1) }),
        saw1(3, { depth: 87, sens: 5, fine: -1, env: gate(0.035, 0.9) })),
      mix(
        saw1(4, { depth: 90, sens: 5, fine: -2, keys: { 72: 99, 96: 86 }, env: gate(0.025, 0.9) }),
        saw1(6, { depth: 86, sens: 7, fine: 2, keys: { 60: 99, 90: 74 }, env: gate(0.02, 0.8) })),
      ring(
        sine(4, { depth: 85, sens: 7, fine: 1, keys: { 50: 99, 72: 86, 88: 50 }, env: gate(0.015, 0.7) }),
        sine(12, { depth: 79, sens: 7, keys: { 50: 99, 72: 86, 88: 50 }, env: gate(0.015, 0.7) })),
    ],
  },
  {
    // An accordion's three free reeds, one in tune and one to each side, over a quiet bassoon reed.
    name: 'MUSETTE', category: 'Organ', level: 88,
    vibrato: { hz: 5.8 }, tremolo: { hz: 7 }, speedByKey: { 40: 0, 90: 7 },
    lines: [
      phase(
        saw4(1, { vel: 3, sens: 3, keys: { 60: 99, 96: 80 }, env: holds([[0, 20], [0.07, 44]], 0.4) }),
        shaper('SINE', { vel: 6, sens: 5, env: gate(0.05, 0.11) })),
      phase(
        saw3(1, { vel: 3, sens: 3, fine: 10, keys: { 60: 99, 96: 80 }, env: holds([[0, 20], [0.09, 48]], 0.4) }),
        shaper('SINE', { depth: 93, vel: 6, sens: 5, env: gate(0.06, 0.11) })),
      mix(
        saw5(1, { depth: 92, vel: 6, sens: 6, fine: -9, env: gate(0.06, 0.1) }),
        saw3(0.5, { depth: 80, vel: 6, sens: 5, env: gate(0.09, 0.12) })),
    ],
  },
];
