import {
  fades, fed, gate, hit, holds, hz, mix, noise2, off, phase, ring, rise, saw1, saw2, saw3, saw4, shaper, sine, steady,
  type Voice,
} from '../vocabulary/voice';

export const PADS: Voice[] = [
  {
    // Dull saws to lie under anything; brighter ones creep in over a few seconds.
    name: 'WOOL', category: 'Pad', level: 84,
    vibrato: { hz: 4.4, depth: 1, multi: true }, tremolo: { hz: 3.3 },
    lines: [
      mix(
        saw2(1, { vel: 5, sens: 2, env: gate(0.45, 2) }),
        saw2(1, { depth: 83, vel: 5, sens: 2, fine: 7, env: gate(0.6, 2.2) })),
      mix(
        saw3(1, { depth: 84, vel: 9, sens: 7, fine: -4, env: gate(1.3, 1.6) }),
        saw4(1, { depth: 90, vel: 11, sens: 7, env: gate(2.6, 1.2) })),
      mix(
        sine(0.5, { depth: 80, vel: 4, keys: { 40: 60, 60: 99 }, env: gate(0.7, 2) }),
        saw1(2, { depth: 79, vel: 7, sens: 5, fine: -3, env: gate(1, 1.8) })),
    ],
  },
  {
    // Voices on "ah". Key follow keeps the rings' bands near the formants at 0.8, 1.1 and 2.8 kHz.
    name: 'OPEN VOWEL', category: 'Pad', level: 89,
    vibrato: { hz: 5.2, depth: 8, delaySeconds: 0.1, multi: true }, pitch: { path: [[0, -0.5], [0.16, 0]] },
    lines: [
      mix(
        saw1(1, { depth: 96, vel: 6, sens: 2, fine: -4, keys: { 48: 92, 72: 99 }, env: gate(0.3, 0.9) }),
        saw1(1, { depth: 86, vel: 6, sens: 2, fine: 7, keys: { 60: 99, 84: 88 }, env: gate(0.38, 1) })),
      ring(
        sine(1, {
          depth: 93, vel: 8, sens: 6, fine: 9, keys: { 48: 90, 60: 97, 66: 99, 76: 72, 88: 50 }, env: gate(0.4, 0.8),
        }),
        sine(3, {
          depth: 93, vel: 8, sens: 6, fine: 2, keys: { 48: 86, 58: 99, 67: 97, 76: 72, 88: 56 }, env: gate(0.4, 0.8),
        })),
      ring(
        sine(1, {
          depth: 92, vel: 8, sens: 7, fine: -8, keys: { 50: 99, 57: 92, 66: 64, 78: 40 }, env: gate(0.45, 0.8),
        }),
        sine(6, {
          depth: 91, vel: 8, sens: 7, fine: -3, keys: { 52: 99, 62: 66, 70: 78, 84: 40 }, env: gate(0.45, 0.8),
        })),
      ring(
        saw1(1, {
          depth: 73, vel: 10, sens: 7, fine: 12, keys: { 48: 86, 60: 99, 72: 70, 84: 30 }, env: gate(0.5, 0.7),
        }),
        sine(11, { depth: 68, vel: 10, sens: 7, keys: { 48: 80, 60: 99, 70: 66, 84: 30 }, env: gate(0.5, 0.7) })),
    ],
  },
  {
    // Rubbed glass: pure high partials, each brought in and out by a slow module at a rate of its own.
    name: 'FROST', category: 'Pad', level: 89,
    vibrato: { hz: 4.2, multi: true }, tremolo: { hz: 6.5 },
    lines: [
      mix(
        sine(1, { vel: 5, sens: 2, env: gate(0.35, 3) }),
        saw1(2, { depth: 86, vel: 6, sens: 3, fine: 4, env: gate(0.6, 3) })),
      ring(
        sine(hz(0.73), { depth: 82, vel: 8, sens: 6, env: gate(0.9, 3.2) }),
        sine(4, { depth: 76, vel: 8, sens: 6, env: hit(5, 3) })),
      ring(
        sine(hz(1.07), { depth: 78, vel: 9, sens: 7, keys: { 66: 99, 96: 76 }, env: gate(1.5, 3.4) }),
        sine(6, { depth: 70, vel: 12, sens: 7, fine: -3, keys: { 66: 99, 96: 76 }, env: hit(2.5) })),
      ring(
        sine(hz(1.63), { depth: 73, vel: 10, sens: 7, keys: { 60: 99, 90: 64 }, env: gate(2.4, 3.6) }),
        off('SAW1', 9)),
    ],
  },
  {
    // Two resonances cross: one climbs for four seconds while the other sinks.
    name: 'SLOW TIDE', category: 'Pad', level: 82,
    vibrato: { hz: 4.6 }, tremolo: { hz: 0.2, depth: 12, multi: true },
    lines: [
      phase(
        saw2(1, { vel: 4, sens: 7, fine: -4, keys: { 52: 99, 96: 68 }, env: holds([[0, 14], [4, 84], [5, 56]], 4) }),
        shaper('SINE', { depth: 96, vel: 5, env: gate(0.6, 2.6) })),
      phase(
        saw3(1, { vel: 6, sens: 4, fine: 5, keys: { 52: 99, 96: 70 }, env: holds([[0, 70], [3.5, 22], [4, 46]], 4) }),
        shaper('SINE', { depth: 91, vel: 5, env: gate(1, 2.4) })),
      mix(
        saw1(1, { depth: 96, vel: 4, env: gate(0.5, 2.8) }),
        saw2(0.5, { depth: 80, vel: 4, fine: 2, keys: { 40: 66, 60: 99 }, env: gate(1.2, 2.6) })),
    ],
  },
  {
    // A slow module rocks the shaper's centre, which trades odd harmonics for even ones like a phaser.
    // A chime starts it.
    name: 'LANTERNS', category: 'Pad', level: 86,
    vibrato: { hz: 4.9 }, tremolo: { hz: 4, wave: 'SAW DOWN', multi: true },
    lines: [
      mix(
        sine(hz(0.73), { env: holds([[0, 1], [1.5, 16]], 20) }),
        sine(1, { vel: 5, sens: 5, keys: { 55: 99, 96: 76 }, env: holds([[0, 24], [1.8, 52]], 6) })),
      fed(mix(
        saw1(1, { vel: 5, sens: 3, fine: 1, env: gate(0.25, 2.4) }),
        shaper('SINE', { depth: 93, vel: 6, sens: 5, env: holds([...rise(0.7), [3, 95]], 2.2) }))),
      ring(
        sine(2, { depth: 85, vel: 13, keys: { 66: 99, 96: 78 }, env: hit(2.4) }),
        sine(6.01, { depth: 76, vel: 13, keys: { 66: 99, 96: 78 }, env: hit(1.4) })),
      mix(
        sine(2, { depth: 92, vel: 10, env: hit(3.5, 2.4) }),
        saw2(1.5, { depth: 72, vel: 6, sens: 7, env: gate(2.5, 2.2) })),
    ],
  },
  {
    // Breath around the octave, made from two low pitches in a shaper, over a hollow tone.
    name: 'VAPOUR', category: 'Pad', level: 91,
    vibrato: { hz: 4.7, depth: 3, multi: true }, tremolo: { hz: 0.35, depth: 6, multi: true },
    lines: [
      mix(sine(hz(13.1), { env: steady(96) }), saw1(hz(34.7), { env: steady(72) })),
      fed(ring(
        saw1(4, { depth: 79, vel: 7, sens: 7, keys: { 66: 99, 96: 84 }, env: holds([...rise(0.25), [1.6, 91]], 2.4) }),
        off())),
      phase(
        sine(1, { vel: 4, sens: 4, fine: -2, env: holds([[0, 4], [1.2, 24]], 5) }),
        shaper('SINE', { depth: 96, vel: 6, sens: 1, env: gate(0.55, 2) })),
      mix(
        saw1(2, { depth: 84, vel: 6, sens: 3, fine: 5, env: gate(0.9, 2.2) }),
        noise2(2, { depth: 60, vel: 6, sens: 7, env: fades(rise(0.4), 12, 2) })),
    ],
  },
];
