import {
  fades, fed, gate, hit, holds, hz, mix, noise2, off, phase, ring, saw1, saw2, saw3, saw4, saw5, shaper, sine, STEADY,
  type Voice,
} from '../vocabulary/voice';

const CONTACT = gate(0.003, 0.03);

export const ORGANS: Voice[] = [
  {
    // The first three drawbars, third-harmonic percussion and key click. The quint is tempered, as a tonewheel's is.
    name: 'DRAWBAR 888', category: 'Organ', level: 84,
    vibrato: { hz: 6.8 }, tremolo: { hz: 0.8, depth: 8 },
    lines: [
      mix(sine(0.5, { depth: 84, sens: 2, env: CONTACT }), sine(1.4983, { depth: 84, sens: 7, env: CONTACT })),
      mix(
        sine(1, { depth: 89, sens: 4, env: CONTACT }),
        sine(2.9966, { depth: 88, vel: 5, keys: { 72: 99, 96: 85 }, env: hit(1.3, 0.028) })),
      mix(sine(1, { depth: 61, sens: 7, fine: 4, env: CONTACT }), sine(4, { depth: 37, sens: 7, env: CONTACT })),
      ring(saw3(hz(410), { depth: 75, env: hit(0.025) }), off('SINE', hz(1930))),
    ],
  },
  {
    // The low drawbars drive a shaper, as they would a valve; the high ones turn at a horn's speed through a slow ring.
    name: 'HOT ROTOR', category: 'Organ', level: 87,
    vibrato: { hz: 6.6, depth: 4 }, tremolo: { hz: 5.8, depth: 5 },
    lines: [
      mix(sine(1.4983, { depth: 43, env: STEADY }), sine(0.5, { depth: 10, vel: 3, env: STEADY })),
      fed(mix(sine(1, { depth: 82, sens: 4, env: CONTACT }), shaper('SAW1', { depth: 88, sens: 3, env: CONTACT }))),
      ring(
        sine(hz(6.7), { depth: 71, sens: 7, keys: { 72: 99, 100: 82 }, env: CONTACT }),
        saw2(2, { depth: 91, sens: 7, keys: { 72: 99, 100: 82 }, env: holds([[0, 99], [0.03, 94]], 0.028) })),
      ring(
        sine(2, { depth: 75, sens: 7, keys: { 66: 99, 96: 73 }, env: holds([[0, 99], [0.02, 92]], 0.028) }),
        off('SINE', 6)),
    ],
  },
  {
    // A stopped wooden pipe, which has odd harmonics and speaks on its fifth, with a soft 4' rank.
    name: 'GEDACKT', category: 'Organ', level: 90,
    vibrato: { hz: 4.6 }, tremolo: { hz: 4.6 }, speedByKey: { 36: 0, 96: 9 },
    lines: [
      phase(
        sine(1, { depth: 23, keys: { 48: 99, 96: 84 }, env: holds([[0, 99], [0.15, 94]], 1.6) }),
        shaper('SINE', { depth: 88, sens: 4, env: gate(0.05, 0.35) })),
      mix(
        saw1(2, { depth: 61, sens: 7, fine: 2, env: gate(0.04, 0.3) }),
        sine(5.15, { depth: 58, vel: 7, env: fades([[0.013, 99]], 0.22) })),
      mix(noise2(3, { depth: 42, env: holds([[0.009, 99], [0.09, 64]], 0.2) }), off()),
    ],
  },
  {
    // A principal chorus from 16' to the mixtures. Small pipes speak first, and the mixtures give way toward the top.
    name: 'PLENUM', category: 'Organ', level: 83,
    vibrato: { hz: 5 }, tremolo: { hz: 5 }, speedByKey: { 36: 0, 96: 5 },
    lines: [
      mix(
        saw2(1, { depth: 88, env: gate(0.06, 1) }),
        saw1(0.5, { depth: 78, keys: { 48: 99, 84: 85 }, env: gate(0.11, 1.2) })),
      mix(
        saw2(2, { depth: 83, sens: 2, fine: 2, env: gate(0.04, 1) }),
        saw1(3, { depth: 73, sens: 5, fine: -1, env: gate(0.035, 0.8) })),
      mix(
        saw1(4, { depth: 76, sens: 5, fine: -2, keys: { 72: 99, 96: 83 }, env: gate(0.025, 0.8) }),
        saw1(6, { depth: 71, sens: 7, fine: 2, keys: { 60: 99, 90: 69 }, env: gate(0.02, 0.8) })),
      ring(
        sine(4, { depth: 75, sens: 7, fine: 1, keys: { 50: 99, 72: 82, 88: 38 }, env: gate(0.014, 0.7) }),
        sine(12, { depth: 75, sens: 7, keys: { 50: 99, 72: 82, 88: 39 }, env: gate(0.014, 0.7) })),
    ],
  },
  {
    // An accordion's three free reeds, one in tune and one to each side, over a quiet bassoon reed.
    name: 'MUSETTE', category: 'Organ', level: 92,
    vibrato: { hz: 5.8 }, tremolo: { hz: 7 }, speedByKey: { 40: 0, 90: 7 },
    lines: [
      phase(
        saw4(1, { depth: 44, vel: 3, sens: 1, keys: { 60: 99, 96: 80 }, env: holds([[0, 86], [0.07, 99]], 1) }),
        shaper('SINE', { depth: 87, vel: 7, sens: 5, env: gate(0.05, 0.1) })),
      phase(
        saw3(1, {
          depth: 48, vel: 3, sens: 1, fine: 10, keys: { 60: 99, 96: 80 }, env: holds([[0, 85], [0.09, 99]], 1),
        }),
        shaper('SINE', { depth: 80, vel: 8, sens: 5, env: gate(0.06, 0.1) })),
      mix(
        saw5(1, { depth: 78, vel: 7, sens: 6, fine: -9, env: gate(0.06, 0.1) }),
        saw3(0.5, { depth: 63, vel: 7, sens: 5, env: gate(0.09, 0.13) })),
    ],
  },
];
