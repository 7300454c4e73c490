import {
  fades, fed, gate, hit, holds, hz, mix, noise2, off, phase, ring, rise, saw1, saw2, saw3, saw4, shaper, sine, STEADY,
  type Voice,
} from '../vocabulary/voice';

export const PADS: Voice[] = [
  {
    // Dull saws to lie under anything; brighter ones creep in over a few seconds.
    name: 'WOOL', category: 'Pad', level: 87,
    vibrato: { hz: 4.4, depth: 1, multi: true }, tremolo: { hz: 3.3 },
    lines: [
      mix(
        saw2(1, { depth: 89, vel: 7, sens: 2, env: gate(0.5, 2) }),
        saw2(1, { depth: 67, vel: 6, sens: 2, fine: 7, env: gate(0.55, 2.2) })),
      mix(
        saw3(1, { depth: 69, vel: 11, sens: 7, fine: -4, env: gate(1.3, 1.6) }),
        saw4(1, { depth: 76, vel: 14, sens: 7, env: gate(2.6, 1.3) })),
      mix(
        sine(0.5, { depth: 64, vel: 5, keys: { 40: 50, 60: 99 }, env: gate(0.7, 2) }),
        saw1(2, { depth: 63, vel: 9, sens: 5, fine: -3, env: gate(1, 1.8) })),
    ],
  },
  {
    // Voices on "ah". Key follow keeps the rings' bands near the formants at 0.8, 1.1 and 2.8 kHz.
    name: 'OPEN VOWEL', category: 'Pad', level: 93,
    vibrato: { hz: 5.2, depth: 8, delaySeconds: 0.1, multi: true }, pitch: { path: [[0, -0.5], [0.16, 0]] },
    lines: [
      mix(
        saw1(1, { depth: 84, vel: 8, sens: 2, fine: -4, keys: { 48: 90, 72: 99 }, env: gate(0.3, 0.9) }),
        saw1(1, { depth: 71, vel: 7, sens: 2, fine: 7, keys: { 60: 99, 84: 86 }, env: gate(0.38, 1) })),
      ring(
        sine(1, {
          depth: 84, vel: 10, sens: 6, fine: 9, keys: { 48: 88, 60: 97, 66: 99, 76: 65, 88: 38 }, env: gate(0.4, 0.8),
        }),
        sine(3, {
          depth: 91, vel: 10, sens: 6, fine: 2, keys: { 48: 84, 58: 99, 67: 98, 76: 66, 88: 47 }, env: gate(0.4, 0.8),
        })),
      ring(
        sine(1, {
          depth: 85, vel: 11, sens: 7, fine: -8, keys: { 50: 99, 57: 90, 66: 54, 78: 25 }, env: gate(0.5, 0.8),
        }),
        sine(6, {
          depth: 90, vel: 10, sens: 7, fine: -3, keys: { 52: 99, 62: 58, 70: 73, 84: 26 }, env: gate(0.45, 0.8),
        })),
      ring(
        saw1(1, {
          depth: 59, vel: 12, sens: 7, fine: 12, keys: { 48: 83, 60: 99, 72: 63, 84: 15 }, env: gate(0.5, 0.7),
        }),
        sine(11, { depth: 61, vel: 13, sens: 7, keys: { 48: 76, 60: 99, 70: 59, 84: 15 }, env: gate(0.5, 0.7) })),
    ],
  },
  {
    // Rubbed glass: pure high partials, each brought in and out by a slow module at a rate of its own.
    name: 'FROST', category: 'Pad', level: 93,
    vibrato: { hz: 4.2, multi: true }, tremolo: { hz: 6.5 },
    lines: [
      mix(
        sine(1, { depth: 87, vel: 6, sens: 2, env: gate(0.35, 3) }),
        saw1(2, { depth: 71, vel: 7, sens: 3, fine: 4, env: gate(0.6, 3) })),
      ring(
        sine(hz(0.73), { depth: 70, vel: 10, sens: 6, env: gate(0.9, 3.2) }),
        sine(4, { depth: 71, vel: 10, sens: 6, env: hit(5, 3) })),
      ring(
        sine(hz(1.07), { depth: 66, vel: 11, sens: 7, keys: { 66: 99, 96: 70 }, env: gate(1.5, 3.4) }),
        sine(6, { depth: 64, vel: 15, sens: 7, fine: -3, keys: { 66: 99, 96: 70 }, env: hit(2.5) })),
      ring(
        sine(hz(1.63), { depth: 60, vel: 13, sens: 7, keys: { 60: 99, 90: 55 }, env: gate(2.4, 3.6) }),
        off('SAW1', 9)),
    ],
  },
  {
    // Two resonances cross: one climbs for four seconds while the other sinks.
    name: 'SLOW TIDE', category: 'Pad', level: 84,
    vibrato: { hz: 4.6 }, tremolo: { hz: 0.2, depth: 15, multi: true },
    lines: [
      phase(
        saw2(1, {
          depth: 83, vel: 4, sens: 3, fine: -4, keys: { 52: 99, 96: 65 }, env: holds([[0, 64], [4, 99], [6, 85]], 8),
        }),
        shaper('SINE', { depth: 84, vel: 6, env: gate(0.6, 2.6) })),
      phase(
        saw3(1, {
          depth: 70, vel: 6, sens: 2, fine: 5, keys: { 52: 99, 96: 69 }, env: holds([[0, 99], [3.5, 75], [4, 86]], 9),
        }),
        shaper('SINE', { depth: 77, vel: 6, env: gate(1, 2.4) })),
      mix(
        saw1(1, { depth: 84, vel: 5, env: gate(0.5, 2.8) }),
        saw2(0.5, { depth: 64, vel: 5, fine: 2, keys: { 40: 58, 60: 99 }, env: gate(1.2, 2.6) })),
    ],
  },
  {
    // A slow module rocks the shaper's centre, which trades odd harmonics for even ones like a phaser.
    // A chime starts it.
    name: 'LANTERNS', category: 'Pad', level: 89,
    vibrato: { hz: 4.9 }, tremolo: { hz: 4, wave: 'SAW DOWN', multi: true },
    lines: [
      mix(
        sine(hz(0.73), { depth: 47, env: holds([[0, 59], [0.9, 99]], 20) }),
        sine(1, { depth: 52, vel: 5, sens: 2, keys: { 55: 99, 96: 75 }, env: holds([[0, 84], [1.8, 99]], 15) })),
      fed(mix(
        saw1(1, { depth: 87, vel: 6, sens: 3, fine: 1, env: gate(0.22, 2.2) }),
        shaper('SINE', { depth: 81, vel: 8, sens: 5, env: holds([...rise(0.7), [2.5, 94]], 2.2) }))),
      ring(
        sine(2, { depth: 74, vel: 16, keys: { 66: 99, 96: 73 }, env: hit(2.4) }),
        sine(6.01, { depth: 72, vel: 16, keys: { 66: 99, 96: 72 }, env: hit(1.4) })),
      mix(
        sine(2, { depth: 79, vel: 12, env: hit(3.5, 2.4) }),
        saw2(1.5, { depth: 56, vel: 8, sens: 7, env: gate(2.5, 2.2) })),
    ],
  },
  {
    // Breath around the octave, made from two low pitches in a shaper, over a hollow tone.
    name: 'VAPOUR', category: 'Pad', level: 95,
    vibrato: { hz: 4.7, depth: 3, multi: true }, tremolo: { hz: 0.35, depth: 8, multi: true },
    lines: [
      mix(sine(hz(13.1), { depth: 97, env: STEADY }), saw1(hz(34.7), { depth: 72, env: STEADY })),
      fed(ring(
        saw1(4, { depth: 68, vel: 9, sens: 7, keys: { 66: 99, 96: 81 }, env: holds([...rise(0.25), [1.6, 89]], 2.2) }),
        off())),
      phase(
        sine(1, { depth: 24, vel: 5, sens: 2, fine: -2, env: holds([[0, 86], [1.1, 99]], 10) }),
        shaper('SINE', { depth: 85, vel: 8, sens: 1, env: gate(0.6, 2) })),
      mix(
        saw1(2, { depth: 69, vel: 7, sens: 3, fine: 5, env: gate(0.9, 2.2) }),
        noise2(2, { depth: 40, vel: 8, sens: 7, env: fades(rise(0.4), 12, 2) })),
    ],
  },
];
