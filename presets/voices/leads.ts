import {
  fed, gate, hit, holds, hz, mix, off, phase, ring, saw1, saw2, saw4, saw5, shaper, sine, steady, type Voice,
} from '../vocabulary/voice';

export const LEADS: Voice[] = [
  {
    // Three bright saws around the pitch, with a blip an octave up at the start of each note.
    name: 'RAZOR TRIO', category: 'Lead', level: 80,
    vibrato: { hz: 5.9 },
    lines: [
      mix(saw5(1, { vel: 5, sens: 6, env: gate(0.004, 0.16) }), saw2(1, { depth: 90, vel: 3, env: gate(0.004, 0.2) })),
      mix(
        saw5(1, { depth: 92, vel: 6, sens: 7, fine: 8, env: gate(0.006, 0.16) }),
        saw4(1, { depth: 92, vel: 6, sens: 5, fine: -7, env: gate(0.006, 0.16) })),
      mix(saw4(2, { depth: 92, vel: 13, sens: 7, env: holds([[0, 99], [0.15, 76]], 0.12) }), off()),
    ],
  },
  {
    // A slow module shifts a sine along a steep curve, which is pulse-width modulation.
    name: 'PULSE DRIFT', category: 'Lead', level: 90,
    vibrato: { hz: 5.6 }, tremolo: { hz: 7.8, wave: 'SQUARE' },
    lines: [
      mix(
        sine(hz(0.85), { env: steady(13) }),
        sine(1, { vel: 2, sens: 2, keys: { 60: 99, 100: 94 }, env: holds([[0, 22], [0.2, 14]], 4) })),
      fed(mix(
        sine(1, { depth: 82, vel: 4, sens: 3, env: gate(0.004, 0.14) }),
        shaper('SAW4', { vel: 6, sens: 7, env: holds([[0.003, 99], [0.2, 96]], 0.14) }))),
    ],
  },
  {
    // A saw folded many times sounds like hard sync, and the falling drive is the slave's sweep.
    name: 'TORN SYNC', category: 'Lead', level: 87,
    vibrato: { hz: 6.1 }, tremolo: { hz: 0.7 },
    lines: [
      phase(
        saw2(1, {
          vel: 7, sens: 7, keys: { 60: 99, 84: 80, 100: 60 }, env: holds([[0, 70], [0.04, 97], [0.8, 62]], 0.6),
        }),
        shaper('SAW1', { vel: 4, env: gate(0.003, 0.15) })),
      phase(
        saw1(1, { vel: 7, sens: 7, fine: 4, keys: { 60: 99, 84: 82, 100: 62 }, env: holds([[0, 90], [1.1, 52]], 0.6) }),
        shaper('SINE', { depth: 90, vel: 4, env: gate(0.003, 0.15) })),
      mix(saw2(1, { depth: 88, vel: 3, env: gate(0.003, 0.17) }), off()),
    ],
  },
  {
    // Between a theremin and a whistle: almost a sine, which slides into each note and never stands still.
    name: 'AERIAL', category: 'Lead', level: 92,
    vibrato: { hz: 6.2, depth: 13, delaySeconds: 0.15, multi: true },
    pitch: { path: [[0, -1.5], [0.06, -0.25], [0.08, 0]] },
    lines: [
      phase(
        saw1(1, { vel: 6, sens: 7, keys: { 55: 99, 90: 84 }, env: holds([[0, 6], [0.3, 24]], 1) }),
        shaper('SINE', { vel: 6, sens: 3, env: gate(0.09, 0.45) })),
      ring(
        sine(hz(1.1), { depth: 62, vel: 8, sens: 7, env: gate(0.4, 0.4) }),
        sine(3, { depth: 66, vel: 8, sens: 7, env: gate(0.4, 0.4) })),
    ],
  },
  {
    // A cascade of three sine curves, with a fifth mixed in at the second: a power chord that talks as the drive moves.
    name: 'ORIGAMI', category: 'Lead', level: 87,
    vibrato: { hz: 5.5 }, tremolo: { hz: 3.5 },
    lines: [
      phase(
        saw1(0.5, { vel: 3, env: holds([[0, 20], [0.4, 8]], 2) }),
        shaper('SINE', { vel: 5, sens: 5, keys: { 60: 99, 96: 86 }, env: holds([[0, 14], [0.12, 34], [1, 24]], 2) })),
      fed(phase(
        sine(1.5, { vel: 4, sens: 4, fine: 1, env: steady(22) }),
        shaper('SINE', { vel: 5, sens: 6, keys: { 60: 99, 96: 82 }, env: holds([[0, 40], [0.5, 24]], 2) }))),
      fed(mix(
        saw2(1, { depth: 95, vel: 4, env: gate(0.004, 0.18) }),
        shaper('SINE', { vel: 5, env: gate(0.004, 0.18) }))),
      mix(saw5(2, { depth: 82, vel: 12, env: hit(0.2, 0.1) }), off()),
    ],
  },
];
