import { CALIBRATION_AT } from '../../dsp/state/layout';
import { calibrationOf, OLDER_LAWS_TOLD_AT, type Calibration } from '../../lib/calibration/record';
import type { Engine } from '../../lib/engine/engine';
import { holdsBytes } from './image-diff';

let last: { bytes: Uint8Array; calibration: Calibration } | undefined;

/** The same object for as long as the calibration is the same, since every control asks after every change. */
export function calibrationInUse({ image }: Pick<Engine, 'image'>): Calibration {
  if (!last || !holdsBytes(image, CALIBRATION_AT, last.bytes))
    last = { bytes: image.slice(CALIBRATION_AT, OLDER_LAWS_TOLD_AT), calibration: calibrationOf({ image }) };
  return last.calibration;
}
