// How each sound of a saved state plays, in thirds of an octave.
import { powerDb, powerSpectrum } from '../../harness/aliasing';
import { type Format, noteEvents, paramEvents, withPlugin } from '../../harness/plugin/plugin';
import { range } from '../support/measure';

const FRAMES = 65536;
const KEY_OFF_FRAME = 45000;
/** From 25 Hz to 16 kHz. */
const CENTRES_HZ = range(-16, 12).map((third) => 1000 * 2 ** (third / 3));

function bandLevelsDb(sides) {
  const spectra = sides.map((side) => powerSpectrum(side, (frame) => Math.min(1, (FRAMES - frame) / 4096) ** 2));
  return CENTRES_HZ.map((hz) => {
    const [from, to] = [-1, 1].map((edge) => Math.round((hz * 2 ** (edge / 6) * FRAMES) / 48000));
    const powers = spectra.map((spectrum) => spectrum.subarray(from, to).reduce((sum, power) => sum + power));
    return powerDb((powers[0] + powers[1]) / FRAMES ** 2 + 1e-20);
  });
}

/** One row of levels for each of the 64 programs. Key, velocity and controllers differ from one to the next. */
export function programLevelsDb(format: Format, state, { mode = 0, sysex = undefined }) {
  return withPlugin(format, (plugin) => {
    if (!plugin.load(state)) throw new Error('The plugin refused the state.');
    plugin.activate();
    plugin.run(64, [...(sysex ? [{ sysex }] : []), ...paramEvents({ 'settings.mode': mode })]);
    return range(0, 63).map((program) => {
      plugin.reset();
      const { left, right } = plugin.run(FRAMES, [
        { frame: 0, midi: [0xc0, program] },
        { frame: 0, midi: [0xb0, 7, 127 - 9 * (program % 4)] },
        { frame: 0, midi: [0xb0, 1, program % 5 === 4 ? 90 : 0] },
        ...noteEvents(38 + ((program * 17) % 47), 64, KEY_OFF_FRAME, 127 - ((program * 29) % 80)),
      ]);
      return bandLevelsDb([left, right]);
    });
  });
}
