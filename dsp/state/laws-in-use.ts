// The laws that the engine plays by, which follow the calibration in the state image.
import { BUILT_IN_NAMES, BuiltInCalibration } from '../laws/calibration';
import { Laws } from '../laws/laws';
import { IMAGE } from './image';
import { CALIBRATION_AT, CALIBRATION_BYTES, CALIBRATION_NAME_BYTES, CALIBRATION_VALUES_AT } from './layout';

export const laws = new Laws(BuiltInCalibration.Measured);

const STORED_VALUES = IMAGE + CALIBRATION_VALUES_AT;
const VALUE_BYTES = laws.values.byteLength;
const FOLLOWED_VALUES = heap.alloc(VALUE_BYTES);
const builtIn = new Laws(BuiltInCalibration.Measured);

export function writeBuiltInCalibration(record: BuiltInCalibration, to: usize = IMAGE + CALIBRATION_AT): void {
  const name = BUILT_IN_NAMES[record];
  memory.fill(to, 0, CALIBRATION_BYTES);
  for (let i = 0; i < name.length; i++) store<u8>(to + i, name.charCodeAt(i));
  builtIn.takeBuiltIn(record);
  memory.copy(to + CALIBRATION_NAME_BYTES, builtIn.values.dataStart, VALUE_BYTES);
}

/** Returns whether the laws have changed. */
export function takeStoredCalibration(): bool {
  if (memory.compare(FOLLOWED_VALUES, STORED_VALUES, VALUE_BYTES) == 0) return false;
  memory.copy(FOLLOWED_VALUES, STORED_VALUES, VALUE_BYTES);
  memory.copy(laws.values.dataStart, STORED_VALUES, VALUE_BYTES);
  laws.limitValues();
  return true;
}
