import {
  fades, gate, hit, holds, hz, mix, noise2, off, phase, ring, saw1, saw2, saw3, saw4, saw5, shaper, sine,
  type Voice,
} from '../vocabulary/voice';

export const STRINGS: Voice[] = [
  {
    // Six players at uneven distances from the pitch, so that no beat repeats. A harder note is a quicker bow.
    name: 'BOWED HALL', category: 'Strings', level: 87,
    vibrato: { hz: 5.5, depth: 5, multi: true }, attackVel: 7, speedByKey: { 36: 0, 90: 4 },
    lines: [
      mix(
        saw4(1, { depth: 87, vel: 10, sens: 4, keys: { 66: 99, 96: 88 }, env: gate(0.5, 0.8) }),
        saw3(1, { depth: 80, vel: 9, sens: 3, fine: 7, env: gate(0.6, 1) })),
      mix(
        saw5(1, { depth: 78, vel: 14, sens: 7, fine: -5, keys: { 60: 99, 96: 80 }, env: gate(0.7, 0.7) }),
        saw4(1, { depth: 75, vel: 11, sens: 6, fine: -11, keys: { 66: 99, 96: 85 }, env: gate(0.55, 0.8) })),
      phase(
        saw4(1, { depth: 52, vel: 4, sens: 1, fine: 3, keys: { 48: 99, 90: 74 }, env: holds([[0, 91], [0.6, 99]], 7) }),
        shaper('SINE', { depth: 73, vel: 11, sens: 6, env: gate(0.5, 0.8) })),
      ring(
        sine(hz(3.7), { depth: 61, vel: 11, sens: 7, keys: { 60: 99, 90: 75 }, env: gate(0.8, 0.8) }),
        saw4(2, { depth: 72, vel: 11, sens: 7, fine: 9, keys: { 60: 99, 90: 75 }, env: gate(0.7, 0.8) })),
    ],
  },
  {
    // One violin. Rings give the body's peak near 3 kHz, one for the low strings and one for the high, and rosin
    // bites first.
    name: 'ROSIN SOLO', category: 'Strings', level: 98,
    vibrato: { hz: 6, depth: 11, delaySeconds: 0.22, multi: true },
    tremolo: { hz: 6, depth: 4, delaySeconds: 0.22, multi: true },
    attackVel: 6, pitch: { path: [[0, -0.25], [0.08, 0]] },
    lines: [
      mix(
        saw5(1, { depth: 85, vel: 13, sens: 3, keys: { 55: 93, 67: 99, 96: 91 }, env: gate(0.2, 0.3) }),
        saw1(2, { depth: 74, vel: 9, sens: 1, keys: { 60: 99, 84: 75 }, env: gate(0.15, 0.35) })),
      ring(
        saw3(1, { depth: 72, vel: 15, sens: 7, keys: { 62: 99, 76: 65, 88: 15 }, env: gate(0.25, 0.25) }),
        off('SINE', 10)),
      ring(
        saw2(1, { depth: 74, vel: 15, sens: 7, keys: { 55: 81, 74: 99, 96: 58 }, env: gate(0.22, 0.25) }),
        off('SINE', 5)),
      mix(noise2(1, { depth: 51, vel: 15, sens: 5, env: holds([[0.025, 99], [0.18, 69]], 0.2) }), off()),
    ],
  },
  {
    // A cello. The shaper's drive falls with pitch so that its woody resonance stays near 500 Hz.
    name: 'SPRUCE CELLO', category: 'Strings', level: 93, octave: -1,
    vibrato: { hz: 5.3, depth: 9, delaySeconds: 0.25, multi: true }, attackVel: 5,
    lines: [
      phase(
        saw3(1, { depth: 68, vel: 3, sens: 1, keys: { 36: 99, 54: 80, 78: 54 }, env: holds([[0, 91], [0.2, 99]], 5) }),
        shaper('SINE', { depth: 76, vel: 12, sens: 4, env: gate(0.24, 0.45) })),
      mix(
        saw5(1, { depth: 84, vel: 14, sens: 6, env: gate(0.28, 0.4) }),
        saw1(1, { depth: 80, vel: 8, sens: 2, env: gate(0.17, 0.7) })),
      ring(saw4(1, { depth: 64, vel: 16, sens: 7, keys: { 48: 99, 78: 64 }, env: gate(0.3, 0.3) }), off('SINE', 13)),
      ring(saw2(hz(37), { depth: 63, vel: 18, env: fades([[0.028, 99]], 0.3) }), off('SAW4', 2)),
    ],
  },
  {
    // A string machine: saws at 8' and 4', each pair rippled by a slow module as by a bucket-brigade chorus.
    name: 'STRING BOX', category: 'Strings', level: 81,
    vibrato: { hz: 6.3, depth: 3 }, tremolo: { hz: 0.6 },
    lines: [
      mix(
        saw5(1, { depth: 89, vel: 3, sens: 3, env: gate(0.2, 1.4) }),
        saw5(1, { depth: 80, vel: 3, sens: 3, fine: 9, env: gate(0.2, 1.4) })),
      ring(
        sine(hz(0.9), { depth: 90, vel: 3, sens: 4, env: gate(0.2, 1.4) }),
        saw5(1, { depth: 79, vel: 3, sens: 4, fine: -8, env: gate(0.18, 1.4) })),
      ring(
        sine(hz(6.1), { depth: 73, vel: 4, sens: 7, env: gate(0.25, 1.2) }),
        saw4(2, { depth: 90, vel: 4, sens: 7, fine: -4, env: gate(0.25, 1.2) })),
      mix(saw5(2, { depth: 73, vel: 4, sens: 7, fine: 6, keys: { 72: 99, 96: 80 }, env: gate(0.25, 1.2) }), off()),
    ],
  },
  {
    // A section's pizzicato: three plucks a few milliseconds apart, over the thump of the bodies.
    name: 'PIZZ DESKS', category: 'Strings', level: 90,
    vibrato: { hz: 5.9 }, speedByKey: { 36: 0, 96: 13 }, pitch: { path: [[0, 0.25], [0.05, 0]] },
    lines: [
      mix(
        saw1(1, { depth: 87, vel: 11, sens: 3, env: fades([[0.004, 99]], 1.1, 0.8) }),
        saw4(1, { depth: 82, vel: 18, sens: 7, env: hit(0.3) })),
      mix(
        saw2(1, { depth: 80, vel: 12, sens: 4, fine: 8, env: fades([[0.02, 99]], 0.8) }),
        saw3(1, { depth: 75, vel: 15, sens: 6, fine: -7, env: fades([[0.04, 99]], 0.5) })),
      mix(sine(hz(196), { depth: 62, vel: 11, env: hit(0.16) }), sine(hz(445), { depth: 57, vel: 14, env: hit(0.11) })),
    ],
  },
];
