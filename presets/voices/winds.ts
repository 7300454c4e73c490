import {
  fades, fed, gate, holds, hz, mix, noise2, off, phase, ring, rise, saw1, saw2, saw3, saw4, shaper, sine, steady,
  type Voice,
} from '../vocabulary/voice';

// A VZ cannot filter its noise. For breath with a colour, two unrelated low pitches drive a shaper into a dense
// rumble, and a ring moves that up to the note.
export const WINDS: Voice[] = [
  {
    // A concert flute: reedy at the bottom, nearly pure at the top, with vibrato mostly in the upper partials' level.
    name: 'SILVER FLUTE', category: 'Wind', level: 89,
    vibrato: { hz: 5.1, depth: 4, delaySeconds: 0.25, multi: true },
    tremolo: { hz: 5.1, depth: 7, delaySeconds: 0.25, multi: true },
    speedByKey: { 55: 0, 96: 5 },
    lines: [
      mix(sine(hz(43), { env: steady(84) }), sine(hz(113.7), { env: steady(70) })),
      fed(ring(sine(2, { depth: 68, vel: 9, env: holds([[0.02, 99], [0.14, 76]], 0.2) }), off())),
      mix(
        sine(1, { depth: 97, vel: 7, sens: 2, env: gate(0.08, 0.2) }),
        saw2(1, { depth: 94, vel: 12, sens: 7, keys: { 60: 99, 76: 90, 96: 72 }, env: gate(0.13, 0.15) })),
      mix(
        sine(2, { depth: 80, vel: 10, sens: 6, keys: { 62: 99, 86: 76 }, env: gate(0.06, 0.16) }),
        noise2(1, { depth: 56, vel: 6, sens: 3, env: holds([[0.02, 99], [0.2, 88]], 0.15) })),
    ],
  },
  {
    // Stopped cane pipes: odd harmonics, a hard puff, and a pitch that starts sharp.
    name: 'CANE PIPES', category: 'Wind', level: 94,
    vibrato: { hz: 4.7, multi: true }, tremolo: { hz: 4.7, depth: 4, delaySeconds: 0.4, multi: true },
    pitch: { path: [[0, 0.5], [0.06, 0]], vel: 20 },
    lines: [
      mix(saw1(hz(59), { env: steady(92) }), sine(hz(151.3), { env: steady(80) })),
      fed(ring(sine(3, { depth: 91, vel: 14, sens: 4, env: holds([[0.008, 99], [0.12, 72], [0.5, 62]], 0.3) }), off())),
      phase(
        sine(1, { vel: 5, sens: 5, env: holds([[0, 30], [0.15, 14]], 1) }),
        shaper('SINE', { vel: 8, sens: 4, env: holds([...rise(0.06), [0.5, 94]], 0.35) })),
      mix(noise2(3, { depth: 78, vel: 13, sens: 5, env: holds([[0.006, 99], [0.1, 66]], 0.25) }), off()),
    ],
  },
  {
    // A clarinet. A saw curve squares a sine off as the reed begins to beat; even harmonics come in above the break.
    name: 'BLACKWOOD', category: 'Wind', level: 92,
    vibrato: { hz: 5, multi: true }, speedByKey: { 48: 0, 90: 4 },
    lines: [
      phase(
        sine(1, { vel: 5, sens: 5, keys: { 56: 99, 88: 84 }, env: holds([[0, 1], [0.07, 19]], 0.4) }),
        shaper('SAW2', { vel: 9, sens: 2, env: gate(0.05, 0.13) })),
      phase(
        sine(1, { vel: 5, sens: 3, keys: { 52: 99, 84: 66 }, env: holds([[0, 40], [0.09, 68]], 0.5) }),
        shaper('SINE', { depth: 77, vel: 14, sens: 7, env: gate(0.08, 0.1) })),
      mix(
        saw1(2, { depth: 80, vel: 11, sens: 4, keys: { 58: 66, 76: 99 }, env: gate(0.06, 0.12) }),
        noise2(1, { depth: 50, vel: 4, env: gate(0.02, 0.12) })),
    ],
  },
  {
    // An oboe, whose strongest partials lie near 1.1 and 3 kHz; key follow hands the first band from ring to ring.
    name: 'HAUTBOY', category: 'Wind', level: 89,
    vibrato: { hz: 5.5, depth: 5, delaySeconds: 0.2, multi: true },
    tremolo: { hz: 5.5, depth: 2, delaySeconds: 0.2, multi: true },
    lines: [
      mix(
        saw3(1, { depth: 91, vel: 7, sens: 3, env: gate(0.025, 0.1) }),
        sine(2, { depth: 94, vel: 7, sens: 3, keys: { 55: 80, 72: 99, 92: 90 }, env: gate(0.03, 0.1) })),
      ring(
        sine(1, { depth: 97, vel: 9, sens: 5, keys: { 62: 99, 76: 76, 90: 56 }, env: gate(0.04, 0.09) }),
        sine(4, { depth: 97, vel: 9, sens: 5, keys: { 62: 99, 76: 80, 90: 60 }, env: gate(0.04, 0.09) })),
      ring(saw1(1, { depth: 83, vel: 12, sens: 7, keys: { 62: 99, 84: 56 }, env: gate(0.05, 0.08) }), off('SINE', 10)),
      mix(sine(3, { depth: 95, vel: 9, sens: 5, keys: { 54: 70, 68: 99, 88: 78 }, env: gate(0.035, 0.09) }), off()),
    ],
  },
  {
    // A tenor saxophone: breathy subtone when soft, a honk when hard, and a growl on the hardest notes alone.
    name: 'SMOKY TENOR', category: 'Wind', level: 95, octave: -1,
    vibrato: { hz: 4.9, depth: 8, delaySeconds: 0.3, multi: true }, pitch: { path: [[0, -1], [0.07, 0]], vel: 22 },
    lines: [
      phase(
        saw3(1, { vel: 13, sens: 6, keys: { 58: 99, 96: 74 }, env: holds([[0, 24], [0.06, 68], [0.4, 60]], 0.3) }),
        shaper('SAW1', { depth: 94, vel: 10, sens: 3, env: gate(0.05, 0.13) })),
      mix(
        saw2(1, { depth: 96, vel: 5, sens: 1, env: gate(0.04, 0.15) }),
        noise2(2, { depth: 62, vel: 3, env: holds([[0.02, 99], [0.25, 88]], 0.18) })),
      ring(saw3(1, { depth: 84, vel: 14, sens: 7, keys: { 66: 99, 96: 72 }, env: gate(0.08, 0.1) }), off('SINE', 11)),
      ring(sine(hz(31), { depth: 88, vel: 22, curve: 2, sens: 7, env: fades([[0.06, 99]], 2.2, 0.1) }), off('SAW4', 2)),
    ],
  },
  {
    // A harmonica: each note is bent up into pitch while the cupped hands open.
    name: 'POCKET HARP', category: 'Wind', level: 93,
    vibrato: { hz: 5.7, multi: true }, tremolo: { hz: 4.4, depth: 6, delaySeconds: 0.35, multi: true },
    pitch: { path: [[0, -1.25], [0.11, 0]], vel: 28 },
    lines: [
      phase(
        saw2(1, { vel: 7, sens: 7, keys: { 60: 99, 96: 68 }, env: holds([[0, 34], [0.16, 70]], 0.4) }),
        shaper('SINE', { vel: 8, sens: 2, env: gate(0.06, 0.1) })),
      ring(
        saw4(1, { depth: 86, vel: 12, sens: 7, keys: { 66: 99, 96: 76 }, env: gate(0.12, 0.08) }),
        saw1(3, { depth: 80, vel: 10, sens: 5, env: gate(0.1, 0.08) })),
      mix(
        saw1(1, { depth: 92, vel: 6, env: gate(0.05, 0.1) }),
        noise2(2, { depth: 58, vel: 5, env: holds([[0.02, 99], [0.2, 80]], 0.1) })),
    ],
  },
];
