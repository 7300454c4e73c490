import {
  fades, fed, gate, hit, holds, hz, mix, noise1, off, phase, ring, saw1, saw2, saw3, saw4, saw5, shaper, sine, steady,
  type Voice,
} from '../vocabulary/voice';

export const BASSES: Voice[] = [
  {
    // An electric bass played with the fingers: a strong second harmonic, and a little fret when dug into.
    name: 'FLATWOUND', category: 'Bass', level: 90, octave: -1,
    vibrato: { hz: 4.8 }, speedByKey: { 40: 0, 84: 7 },
    lines: [
      phase(
        saw3(1, { vel: 9, sens: 7, keys: { 40: 99, 84: 70 }, env: holds([[0, 54], [0.14, 40], [2.5, 20]], 0.4) }),
        shaper('SINE', { depth: 96, vel: 8, env: fades([[0.004, 99], [0.3, 94]], 8, 0.1) })),
      mix(
        sine(1, { depth: 94, vel: 6, env: fades([[0.006, 99]], 10, 0.11) }),
        sine(2, { depth: 89, vel: 7, fine: 1, env: fades([[0.005, 99]], 6, 0.1) })),
      ring(saw3(1, { depth: 76, vel: 20, sens: 7, env: hit(0.25, 0.08) }), off('SINE', 13.2)),
    ],
  },
  {
    // Slap: the string hits the frets for a moment, and only hard notes pop.
    name: 'THUMB POP', category: 'Bass', level: 92, octave: -1,
    vibrato: { hz: 5.6 }, speedByKey: { 40: 0, 84: 6 }, pitch: { path: [[0, 1], [0.03, 0]], vel: 28 },
    lines: [
      phase(
        saw4(1, { vel: 12, sens: 7, keys: { 52: 99, 88: 80 }, env: holds([[0, 76], [0.05, 48], [1.2, 24]], 0.3) }),
        shaper('SINE', { depth: 92, vel: 10, env: fades([[0, 99], [0.1, 91]], 4.5, 0.07) })),
      ring(
        saw5(1, {
          depth: 93, vel: 16, curve: 1, sens: 6, keys: { 60: 99, 90: 82 },
          env: fades([[0, 99], [0.05, 80]], 1.6, 0.06),
        }),
        off('SINE', 17.1)),
      mix(
        sine(1, { vel: 6, env: fades([[0, 99], [0.15, 95]], 7, 0.08) }),
        noise1(1, { depth: 82, vel: 16, env: hit(0.035) })),
    ],
  },
  {
    // A double bass: a thump of wood, a tone that sinks quickly, and a pitch that settles from above.
    name: 'GUT UPRIGHT', category: 'Bass', level: 92, octave: -1,
    vibrato: { hz: 5 }, speedByKey: { 40: 0, 84: 8 }, pitch: { path: [[0, 0.5], [0.09, 0]], vel: 24 },
    lines: [
      mix(
        saw1(1, { vel: 8, env: fades([[0.01, 99], [0.3, 89]], 4.5, 0.2) }),
        saw3(1, { depth: 92, vel: 14, sens: 7, env: fades([[0.006, 99], [0.12, 84]], 1.5, 0.15) })),
      ring(
        sine(1, { depth: 80, vel: 11, sens: 5, env: hit(1.2, 0.15) }),
        sine(3.01, { depth: 78, vel: 10, sens: 5, env: hit(2, 0.15) })),
      mix(sine(hz(67), { depth: 85, vel: 9, env: hit(0.2) }), saw1(hz(173), { depth: 74, vel: 13, env: hit(0.1) })),
      ring(saw4(1, { depth: 68, vel: 18, curve: 1, env: hit(0.14) }), off('SINE', hz(1150))),
    ],
  },
  {
    // Fretless: the tone blooms after the pluck, as the string buzzes along the fingerboard.
    name: 'MWAH BASS', category: 'Bass', level: 91, octave: -1,
    vibrato: { hz: 4.6, depth: 4, delaySeconds: 0.3, multi: true }, pitch: { path: [[0, -0.5], [0.08, 0]], vel: 14 },
    lines: [
      phase(
        saw2(1, { vel: 8, sens: 7, keys: { 48: 99, 88: 70 }, env: holds([[0, 36], [0.22, 64], [2.4, 34]], 0.4) }),
        shaper('SINE', { depth: 92, vel: 9, env: fades([[0.012, 99]], 9, 0.13) })),
      mix(
        saw1(1, { vel: 6, env: fades([[0.008, 99]], 10, 0.14) }),
        saw3(1, { depth: 80, vel: 13, sens: 7, fine: 4, env: fades([[0, 80], [0.25, 99]], 4, 0.12) })),
    ],
  },
  {
    // A monosynth: saws that close like a filter, a resonant sweep, and a square an octave down.
    name: 'LADDER BASS', category: 'Bass', level: 88, octave: -1,
    vibrato: { hz: 5.5 }, tremolo: { hz: 4, wave: 'SAW DOWN', multi: true },
    lines: [
      mix(
        saw5(1, { depth: 97, vel: 10, sens: 7, env: holds([[0, 99], [0.35, 62]], 0.06) }),
        saw2(1, { vel: 4, sens: 2, env: holds([[0, 99], [0.6, 94]], 0.08) })),
      phase(
        saw3(1, { vel: 10, sens: 7, keys: { 48: 99, 88: 76 }, env: holds([[0, 88], [0.16, 36], [0.6, 20]], 0.2) }),
        shaper('SINE', { depth: 88, vel: 6, sens: 3, env: holds([[0, 99], [0.5, 88]], 0.07) })),
      phase(off('SINE', 0.5), shaper('SAW2', { depth: 89, vel: 3, keys: { 36: 78, 52: 99 }, env: gate(0.003, 0.08) })),
    ],
  },
  {
    // Two detuned saws fold each other in one shaper, so that the beat becomes a slow snarl, over a steady sine.
    name: 'TAR PIT', category: 'Bass', level: 88, octave: -1,
    vibrato: { hz: 4.4 }, tremolo: { hz: 3 },
    lines: [
      mix(
        saw4(1, { vel: 5, sens: 7, fine: 10, keys: { 52: 99, 88: 80 }, env: steady(46) }),
        saw3(1, { vel: 5, sens: 7, fine: -10, keys: { 52: 99, 88: 80 }, env: steady(42) })),
      fed(mix(
        sine(1, { vel: 3, env: gate(0.006, 0.14) }),
        shaper('SINE', { depth: 93, vel: 6, sens: 3, env: gate(0.01, 0.14) }))),
      mix(
        saw5(1, { depth: 82, vel: 8, sens: 7, fine: 15, env: gate(0.01, 0.12) }),
        saw4(1, { depth: 80, vel: 8, sens: 7, fine: -14, env: gate(0.01, 0.12) })),
    ],
  },
];
