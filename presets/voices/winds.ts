import {
  fades, fed, gate, holds, hz, mix, noise2, off, phase, ring, rise, saw1, saw2, saw3, saw4, shaper, sine, STEADY,
  type Voice,
} from '../vocabulary/voice';

// A VZ cannot filter its noise. For breath with a colour, two unrelated low pitches drive a shaper into a dense
// rumble, and a ring moves that up to the note.
export const WINDS: Voice[] = [
  {
    // A concert flute: reedy at the bottom, nearly pure at the top, with vibrato mostly in the upper partials' level.
    name: 'SILVER FLUTE', category: 'Wind', level: 93,
    vibrato: { hz: 5.1, depth: 4, delaySeconds: 0.25, multi: true },
    tremolo: { hz: 5.1, depth: 9, delaySeconds: 0.25, multi: true },
    speedByKey: { 55: 0, 96: 5 },
    lines: [
      mix(sine(hz(43), { depth: 91, env: STEADY }), sine(hz(113.7), { depth: 70, env: STEADY })),
      fed(ring(sine(2, { depth: 53, vel: 11, env: holds([[0.018, 99], [0.14, 71]], 0.2) }), off())),
      mix(
        sine(1, { depth: 85, vel: 9, sens: 2, env: gate(0.08, 0.22) }),
        saw2(1, { depth: 81, vel: 15, sens: 7, keys: { 60: 99, 76: 88, 96: 66 }, env: gate(0.14, 0.16) })),
      mix(
        sine(2, { depth: 64, vel: 13, sens: 6, keys: { 62: 99, 86: 71 }, env: gate(0.06, 0.16) }),
        noise2(1, { depth: 34, vel: 7, sens: 3, env: holds([[0.015, 99], [0.2, 86]], 0.15) })),
    ],
  },
  {
    // Stopped cane pipes: odd harmonics, a hard puff, and a pitch that starts sharp.
    name: 'CANE PIPES', category: 'Wind', level: 99,
    vibrato: { hz: 4.7, multi: true }, tremolo: { hz: 4.7, depth: 5, delaySeconds: 0.4, multi: true },
    pitch: { path: [[0, 0.5], [0.06, 0]], vel: 20 },
    lines: [
      mix(saw1(hz(59), { depth: 95, env: STEADY }), sine(hz(151.3), { depth: 80, env: STEADY })),
      fed(ring(sine(3, { depth: 81, vel: 17, sens: 4, env: holds([[0.009, 99], [0.12, 67], [0.5, 54]], 0.3) }), off())),
      phase(
        sine(1, { depth: 32, vel: 7, sens: 3, env: holds([[0, 99], [0.15, 90]], 1.6) }),
        shaper('SINE', { depth: 89, vel: 10, sens: 4, env: holds([...rise(0.07), [0.4, 91]], 0.35) })),
      mix(noise2(3, { depth: 61, vel: 16, sens: 5, env: holds([[0.006, 99], [0.1, 59]], 0.25) }), off()),
    ],
  },
  {
    // A clarinet. A saw curve squares a sine off as the reed begins to beat; even harmonics come in above the break.
    name: 'BLACKWOOD', category: 'Wind', level: 96,
    vibrato: { hz: 5, multi: true }, speedByKey: { 48: 0, 90: 4 },
    lines: [
      phase(
        sine(1, { depth: 20, vel: 7, sens: 3, keys: { 56: 99, 88: 76 }, env: holds([[0, 88], [0.08, 99]], 0.7) }),
        shaper('SAW2', { depth: 89, vel: 12, sens: 2, env: gate(0.055, 0.13) })),
      phase(
        sine(1, { depth: 68, vel: 5, sens: 1, keys: { 52: 99, 84: 66 }, env: holds([[0, 85], [0.09, 99]], 1.2) }),
        shaper('SINE', { depth: 61, vel: 17, sens: 7, env: gate(0.08, 0.1) })),
      mix(
        saw1(2, { depth: 64, vel: 13, sens: 4, keys: { 58: 59, 76: 99 }, env: gate(0.06, 0.12) }),
        noise2(1, { depth: 28, vel: 5, env: gate(0.02, 0.12) })),
    ],
  },
  {
    // An oboe, whose strongest partials lie near 1.1 and 3 kHz; key follow hands the first band from ring to ring.
    name: 'HAUTBOY', category: 'Wind', level: 98,
    vibrato: { hz: 5.5, depth: 5, delaySeconds: 0.2, multi: true },
    tremolo: { hz: 5.5, depth: 3, delaySeconds: 0.2, multi: true },
    lines: [
      mix(
        saw3(1, { depth: 72, vel: 9, sens: 3, env: gate(0.025, 0.11) }),
        sine(2, { depth: 76, vel: 9, sens: 3, keys: { 55: 76, 72: 99, 92: 88 }, env: gate(0.03, 0.11) })),
      ring(
        sine(1, { depth: 86, vel: 12, sens: 5, keys: { 62: 99, 76: 69, 90: 45 }, env: gate(0.04, 0.08) }),
        sine(4, { depth: 92, vel: 11, sens: 5, keys: { 62: 99, 76: 75, 90: 51 }, env: gate(0.04, 0.09) })),
      ring(saw1(1, { depth: 67, vel: 15, sens: 7, keys: { 62: 99, 84: 46 }, env: gate(0.05, 0.08) }), off('SINE', 10)),
      mix(sine(3, { depth: 77, vel: 11, sens: 5, keys: { 54: 63, 68: 99, 88: 73 }, env: gate(0.035, 0.09) }), off()),
    ],
  },
  {
    // A tenor saxophone: breathy subtone when soft, a honk when hard, and a growl on the hardest notes alone.
    name: 'SMOKY TENOR', category: 'Wind', level: 99, octave: -1,
    vibrato: { hz: 4.9, depth: 8, delaySeconds: 0.3, multi: true }, pitch: { path: [[0, -1], [0.07, 0]], vel: 22 },
    lines: [
      phase(
        saw3(1, {
          depth: 68, vel: 13, sens: 2, keys: { 46: 99, 84: 74 }, env: holds([[0, 77], [0.06, 99], [0.4, 95]], 0.7),
        }),
        shaper('SAW1', { depth: 82, vel: 12, sens: 3, env: gate(0.05, 0.13) })),
      mix(
        saw2(1, { depth: 85, vel: 6, sens: 1, env: gate(0.04, 0.14) }),
        noise2(2, { depth: 43, vel: 4, env: holds([[0.016, 99], [0.25, 86]], 0.18) })),
      ring(saw3(1, { depth: 74, vel: 17, sens: 7, keys: { 54: 99, 84: 66 }, env: gate(0.08, 0.11) }), off('SINE', 11)),
      ring(
        sine(hz(31), { depth: 80, vel: 27, curve: 2, sens: 7, env: fades([[0.055, 99]], 2.2, 0.1) }),
        off('SAW4', 2)),
    ],
  },
  {
    // A harmonica: each note is bent up into pitch while the cupped hands open.
    name: 'POCKET HARP', category: 'Wind', level: 98,
    vibrato: { hz: 5.7, multi: true }, tremolo: { hz: 4.4, depth: 8, delaySeconds: 0.35, multi: true },
    pitch: { path: [[0, -1.25], [0.11, 0]], vel: 28 },
    lines: [
      phase(
        saw2(1, { depth: 70, vel: 7, sens: 3, keys: { 60: 99, 96: 68 }, env: holds([[0, 80], [0.16, 99]], 1) }),
        shaper('SINE', { depth: 87, vel: 10, sens: 2, env: gate(0.06, 0.11) })),
      ring(
        saw4(1, { depth: 75, vel: 15, sens: 7, keys: { 66: 99, 96: 71 }, env: gate(0.12, 0.08) }),
        saw1(3, { depth: 76, vel: 13, sens: 5, env: gate(0.1, 0.08) })),
      mix(
        saw1(1, { depth: 78, vel: 7, env: gate(0.05, 0.11) }),
        noise2(2, { depth: 37, vel: 6, env: holds([[0.015, 99], [0.2, 76]], 0.1) })),
    ],
  },
];
