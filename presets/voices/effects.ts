import {
  fades, fed, gate, hit, holds, hz, mix, noise1, off, phase, ring, rise, saw1, saw3, saw5, shaper, sine, STEADY,
  type Voice,
} from '../vocabulary/voice';

export const EFFECTS: Voice[] = [
  {
    // Wind. Three low pitches through two shapers make a band of noise, which a ring tunes to the key and gusts carry.
    name: 'NORTH GALE', category: 'Effect', level: 99,
    vibrato: { hz: 0.3, depth: 58, multi: true }, tremolo: { hz: 0.23, depth: 15, multi: true },
    pitch: { path: [[0, -5], [1.6, 4], [2.5, 0]], release: [3, -7] },
    lines: [
      mix(sine(hz(19.3), { depth: 62, env: STEADY }), sine(hz(31.7), { depth: 68, env: STEADY })),
      fed(phase(
        sine(hz(50.9), { depth: 17, env: STEADY }),
        shaper('SINE', { depth: 38, vel: 5, sens: 3, env: holds([[0, 87], [1.5, 99]], 18) }))),
      fed(ring(
        sine(2, { depth: 94, vel: 7, sens: 6, env: gate(0.8, 3) }),
        shaper('SINE', { depth: 75, vel: 7, sens: 4, env: gate(1.2, 3) }))),
      ring(noise1(1, { depth: 54, vel: 10, sens: 7, env: gate(1.5, 2.5) }), off('SINE', 2)),
    ],
  },
  {
    // A kettledrum tuned to the key, with a membrane's modes at 1, 1.5, 1.98 and 2.44. Hard strokes start sharp.
    name: 'KETTLE', category: 'Effect', level: 93, octave: -1,
    vibrato: { hz: 4 }, tremolo: { hz: 13, wave: 'SAW DOWN', multi: true }, speedByKey: { 36: 0, 78: 8 },
    pitch: { path: [[0, 1], [0.16, 0]], vel: 27 },
    lines: [
      mix(
        sine(1, { depth: 87, vel: 11, sens: 7, env: fades([[0.007, 99], [0.3, 91]], 2.8) }),
        sine(1.5, { depth: 78, vel: 12, sens: 7, env: fades([[0, 82], [0.04, 99]], 2.8) })),
      mix(
        sine(1.98, { depth: 71, vel: 16, sens: 7, env: hit(2.2) }),
        sine(2.44, { depth: 63, vel: 18, sens: 7, env: hit(1.5) })),
      mix(
        saw1(0.83, { depth: 84, vel: 7, env: holds([[0, 99], [0.12, 55]], 0.1) }),
        sine(0.59, { depth: 50, vel: 8, env: holds([[0, 99], [0.15, 81]], 0.5) })),
      fed(mix(
        sine(0.62, { depth: 72, vel: 11, env: hit(0.3) }),
        shaper('SINE', { depth: 77, vel: 15, env: hit(0.4) }))),
    ],
  },
  {
    // A falling zap, which the stepped envelope repeats three times, each more faintly, through a metallic ring.
    name: 'RAY PISTOL', category: 'Effect', level: 99,
    vibrato: { hz: 14 },
    pitch: { path: [[0, 36], [0.2, -12], [0, 31], [0.2, -12], [0, 26], [0.2, -12], [0, 21], [0.6, -24]] },
    lines: [
      phase(
        saw1(1, { depth: 48, vel: 9, sens: 3, keys: { 55: 99, 96: 67 }, env: holds([[0, 99], [1, 78]], 2.2) }),
        shaper('SINE', { depth: 88, vel: 10, env: fades([[0, 99], [0.7, 76]], 1.2) })),
      ring(sine(hz(317), { depth: 80, vel: 15, sens: 7, env: hit(2) }), off('SAW1', 0.71)),
      mix(noise1(1, { depth: 67, vel: 15, env: hit(0.08) }), off()),
    ],
  },
  {
    // A riser: two octaves in four seconds under a growing, chopped buzz, and a dive when the key is let go.
    name: 'LIFT OFF', category: 'Effect', level: 93,
    vibrato: { hz: 7.5, multi: true }, tremolo: { hz: 8, depth: 18, wave: 'SAW DOWN', multi: true },
    pitch: { path: [[0, -12], [4, 12]], release: [1.3, -24] },
    lines: [
      phase(
        saw3(1, { depth: 73, vel: 5, sens: 3, keys: { 55: 99, 96: 65 }, env: holds([[0, 71], [4, 99]], 4) }),
        shaper('SINE', { depth: 88, vel: 7, sens: 3, env: gate(0.5, 2) })),
      mix(
        saw5(1, { depth: 76, vel: 7, sens: 7, fine: 16, env: gate(2, 1.6) }),
        saw3(1.5, { depth: 74, vel: 8, sens: 5, fine: -9, env: gate(1.5, 1.6) })),
      ring(noise1(1, { depth: 73, vel: 8, sens: 7, env: holds([[0.3, 53], [3.7, 99]], 1.8) }), off('SINE', 4)),
      mix(sine(0.5, { depth: 76, vel: 6, env: fades(rise(0.2), 12, 2) }), off()),
    ],
  },
];
