import {
  fed, gate, hit, holds, hz, mix, off, phase, ring, saw1, saw2, saw4, saw5, shaper, sine, STEADY, type Voice,
} from '../vocabulary/voice';

export const LEADS: Voice[] = [
  {
    // Three bright saws around the pitch, with a blip an octave up at the start of each note.
    name: 'RAZOR TRIO', category: 'Lead', level: 82,
    vibrato: { hz: 5.9 },
    lines: [
      mix(
        saw5(1, { depth: 88, vel: 7, sens: 6, env: gate(0.004, 0.16) }),
        saw2(1, { depth: 76, vel: 4, env: gate(0.004, 0.18) })),
      mix(
        saw5(1, { depth: 78, vel: 7, sens: 7, fine: 8, env: gate(0.006, 0.18) }),
        saw4(1, { depth: 78, vel: 7, sens: 5, fine: -7, env: gate(0.006, 0.18) })),
      mix(saw4(2, { depth: 78, vel: 16, sens: 7, env: holds([[0, 99], [0.15, 71]], 0.13) }), off()),
    ],
  },
  {
    // A slow module shifts a sine along a steep curve, which is pulse-width modulation.
    name: 'PULSE DRIFT', category: 'Lead', level: 94,
    vibrato: { hz: 5.6 }, tremolo: { hz: 7.8, wave: 'SQUARE' },
    lines: [
      mix(
        sine(hz(0.85), { depth: 45, env: STEADY }),
        sine(1, { depth: 23, vel: 3, sens: 1, keys: { 60: 99, 100: 93 }, env: holds([[0, 99], [0.25, 94]], 10) })),
      fed(mix(
        sine(1, { depth: 66, vel: 5, sens: 3, env: gate(0.004, 0.14) }),
        shaper('SAW4', { depth: 88, vel: 8, sens: 7, env: holds([[0.003, 99], [0.2, 95]], 0.14) }))),
    ],
  },
  {
    // A saw folded many times sounds like hard sync, and the falling drive is the slave's sweep.
    name: 'TORN SYNC', category: 'Lead', level: 90,
    vibrato: { hz: 6.1 }, tremolo: { hz: 0.7 },
    lines: [
      phase(
        saw2(1, {
          depth: 97, vel: 7, sens: 3, keys: { 60: 99, 84: 80, 100: 60 },
          env: holds([[0, 86], [0.04, 99], [0.8, 82]], 1.5),
        }),
        shaper('SAW1', { depth: 89, vel: 6, env: gate(0.003, 0.14) })),
      phase(
        saw1(1, {
          depth: 90, vel: 7, sens: 3, fine: 4, keys: { 60: 99, 84: 82, 100: 61 }, env: holds([[0, 99], [1.1, 80]], 1.5),
        }),
        shaper('SINE', { depth: 77, vel: 5, env: gate(0.003, 0.14) })),
      mix(saw2(1, { depth: 74, vel: 4, env: gate(0.003, 0.17) }), off()),
    ],
  },
  {
    // Between a theremin and a whistle: almost a sine, which slides into each note and never stands still.
    name: 'AERIAL', category: 'Lead', level: 96,
    vibrato: { hz: 6.2, depth: 13, delaySeconds: 0.15, multi: true },
    pitch: { path: [[0, -1.5], [0.06, -0.25], [0.08, 0]] },
    lines: [
      phase(
        saw1(1, { depth: 25, vel: 8, sens: 4, keys: { 55: 99, 90: 79 }, env: holds([[0, 88], [0.3, 99]], 1.8) }),
        shaper('SINE', { depth: 89, vel: 8, sens: 3, env: gate(0.09, 0.45) })),
      ring(
        sine(hz(1.1), { depth: 47, vel: 10, sens: 7, env: gate(0.4, 0.4) }),
        sine(3, { depth: 59, vel: 10, sens: 7, env: gate(0.4, 0.4) })),
    ],
  },
  {
    // A cascade of three sine curves, with a fifth mixed in at the second: a power chord that talks as the drive moves.
    name: 'ORIGAMI', category: 'Lead', level: 90,
    vibrato: { hz: 5.5 }, tremolo: { hz: 3.5 },
    lines: [
      phase(
        saw1(0.5, { depth: 21, vel: 5, env: holds([[0, 99], [0.45, 91]], 3) }),
        shaper('SINE', {
          depth: 67, vel: 3, sens: 2, keys: { 60: 99, 96: 91 }, env: holds([[0, 88], [0.11, 99], [1, 94]], 5),
        })),
      fed(phase(
        sine(1.5, { depth: 10, vel: 8, sens: 3, fine: 1, env: STEADY }),
        shaper('SINE', { depth: 40, vel: 5, sens: 3, keys: { 60: 99, 96: 80 }, env: holds([[0, 99], [0.5, 91]], 5) }))),
      fed(mix(
        saw2(1, { depth: 83, vel: 5, env: gate(0.004, 0.18) }),
        shaper('SINE', { depth: 89, vel: 7, env: gate(0.004, 0.18) }))),
      mix(saw5(2, { depth: 66, vel: 15, env: hit(0.2, 0.1) }), off()),
    ],
  },
];
