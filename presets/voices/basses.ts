import {
  fades, fed, gate, hit, holds, hz, mix, noise1, off, phase, ring, saw1, saw2, saw3, saw4, saw5, shaper, sine, STEADY,
  type Voice,
} from '../vocabulary/voice';

export const BASSES: Voice[] = [
  {
    // An electric bass played with the fingers: a strong second harmonic, and a little fret when dug into.
    name: 'FLATWOUND', category: 'Bass', level: 94, octave: -1,
    vibrato: { hz: 4.8 }, speedByKey: { 28: 0, 72: 7 },
    lines: [
      phase(
        saw3(1, {
          depth: 56, vel: 10, sens: 3, keys: { 28: 99, 72: 67 }, env: holds([[0, 99], [0.16, 91], [2.5, 80]], 1),
        }),
        shaper('SINE', { depth: 84, vel: 10, env: fades([[0.005, 99], [0.35, 91]], 8, 0.09) })),
      mix(
        sine(1, { depth: 81, vel: 7, env: fades([[0.006, 99]], 10, 0.12) }),
        sine(2, { depth: 75, vel: 9, fine: 1, env: fades([[0.005, 99]], 6, 0.09) })),
      ring(saw3(1, { depth: 63, vel: 24, sens: 7, env: hit(0.25, 0.08) }), off('SINE', 13.2)),
    ],
  },
  {
    // Slap: the string hits the frets for a moment, and only hard notes pop.
    name: 'THUMB POP', category: 'Bass', level: 96, octave: -1,
    vibrato: { hz: 5.6 }, speedByKey: { 28: 0, 72: 6 }, pitch: { path: [[0, 1], [0.03, 0]], vel: 28 },
    lines: [
      phase(
        saw4(1, {
          depth: 77, vel: 13, sens: 3, keys: { 40: 99, 76: 80 }, env: holds([[0, 99], [0.05, 85], [1.2, 72]], 0.7),
        }),
        shaper('SINE', { depth: 79, vel: 12, env: fades([[0, 99], [0.1, 89]], 4.5, 0.07) })),
      ring(
        saw5(1, {
          depth: 86, vel: 20, curve: 1, sens: 6, keys: { 48: 99, 78: 77 }, env: fades([[0, 99], [0.05, 74]], 1.6, 0.06),
        }),
        off('SINE', 17.1)),
      mix(
        sine(1, { depth: 89, vel: 8, env: fades([[0, 99], [0.12, 94]], 8, 0.08) }),
        noise1(1, { depth: 67, vel: 20, env: hit(0.035) })),
    ],
  },
  {
    // A double bass: a thump of wood, a tone that sinks quickly, and a pitch that settles from above.
    name: 'GUT UPRIGHT', category: 'Bass', level: 96, octave: -1,
    vibrato: { hz: 5 }, speedByKey: { 28: 0, 72: 8 }, pitch: { path: [[0, 0.5], [0.09, 0]], vel: 24 },
    lines: [
      mix(
        saw1(1, { depth: 88, vel: 10, env: fades([[0.011, 99], [0.3, 87]], 4.5, 0.18) }),
        saw3(1, { depth: 79, vel: 17, sens: 7, env: fades([[0.006, 99], [0.11, 80]], 1.5, 0.15) })),
      ring(
        sine(1, { depth: 69, vel: 14, sens: 5, env: hit(1.2, 0.15) }),
        sine(3.01, { depth: 74, vel: 12, sens: 5, env: hit(2, 0.15) })),
      mix(sine(hz(67), { depth: 70, vel: 11, env: hit(0.2) }), saw1(hz(173), { depth: 58, vel: 16, env: hit(0.1) })),
      ring(saw4(1, { depth: 53, vel: 22, curve: 1, env: hit(0.14) }), off('SINE', hz(1150))),
    ],
  },
  {
    // Fretless: the tone blooms after the pluck, as the string buzzes along the fingerboard.
    name: 'MWAH BASS', category: 'Bass', level: 95, octave: -1,
    vibrato: { hz: 4.6, depth: 4, delaySeconds: 0.3, multi: true }, pitch: { path: [[0, -0.5], [0.08, 0]], vel: 14 },
    lines: [
      phase(
        saw2(1, {
          depth: 64, vel: 8, sens: 3, keys: { 36: 99, 76: 69 }, env: holds([[0, 85], [0.22, 99], [2.4, 83]], 1),
        }),
        shaper('SINE', { depth: 78, vel: 11, env: fades([[0.012, 99]], 9, 0.13) })),
      mix(
        saw1(1, { depth: 88, vel: 8, env: fades([[0.009, 99]], 10, 0.14) }),
        saw3(1, { depth: 63, vel: 16, sens: 7, fine: 4, env: fades([[0, 77], [0.25, 99]], 4, 0.13) })),
    ],
  },
  {
    // A monosynth: saws that close like a filter, a resonant sweep, and a square an octave down.
    name: 'LADDER BASS', category: 'Bass', level: 92, octave: -1,
    vibrato: { hz: 5.5 }, tremolo: { hz: 4, wave: 'SAW DOWN', multi: true },
    lines: [
      mix(
        saw5(1, { depth: 84, vel: 12, sens: 7, env: holds([[0, 99], [0.35, 54]], 0.06) }),
        saw2(1, { depth: 88, vel: 5, sens: 2, env: holds([[0, 99], [0.6, 92]], 0.08) })),
      phase(
        saw3(1, {
          depth: 89, vel: 11, sens: 3, keys: { 36: 99, 76: 75 }, env: holds([[0, 99], [0.18, 72], [0.6, 63]], 0.45),
        }),
        shaper('SINE', { depth: 73, vel: 7, sens: 3, env: holds([[0, 99], [0.5, 85]], 0.06) })),
      phase(off('SINE', 0.5), shaper('SAW2', { depth: 75, vel: 4, keys: { 24: 73, 40: 99 }, env: gate(0.003, 0.08) })),
    ],
  },
  {
    // Two detuned saws fold each other in one shaper, so that the beat becomes a slow snarl, over a steady sine.
    name: 'TAR PIT', category: 'Bass', level: 92, octave: -1,
    vibrato: { hz: 4.4 }, tremolo: { hz: 3 },
    lines: [
      mix(
        saw4(1, { depth: 70, vel: 4, sens: 4, fine: 10, keys: { 40: 99, 76: 87 }, env: STEADY }),
        saw3(1, { depth: 42, vel: 5, sens: 3, fine: -10, keys: { 40: 99, 76: 80 }, env: STEADY })),
      fed(mix(
        sine(1, { depth: 88, vel: 4, env: gate(0.007, 0.14) }),
        shaper('SINE', { depth: 80, vel: 8, sens: 3, env: gate(0.01, 0.14) }))),
      mix(
        saw5(1, { depth: 66, vel: 10, sens: 7, fine: 15, env: gate(0.01, 0.13) }),
        saw4(1, { depth: 63, vel: 10, sens: 7, fine: -14, env: gate(0.01, 0.13) })),
    ],
  },
];
