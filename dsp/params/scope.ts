// Which parameters a preset holds. A setting is set-up unless it is listed here; all else is sound.
import { Field } from '../fields/field';
import { CONTROLS, SETTINGS } from '../fields/global-fields';
import { ParamFlag, Scope } from '../protocol';
import { SETTING_RECORD } from '../state/image';
import { Param } from './table';

/** Only controls and settings can be here: control/preset.ts keeps copies of those. */
const INSTRUMENT_FIELDS: Field[] = [
  CONTROLS.volumeDb,
  SETTINGS.tuneSteps,
  SETTINGS.transpose,
  SETTINGS.totalBend,
  SETTINGS.totalBendRange,
  SETTINGS.totalBendsReleased,
  SETTINGS.quality,
  SETTINGS.polyphony,
  SETTINGS.brightensAll,
  SETTINGS.customTuning,
  SETTINGS.phaseModulation,
];
const SOUND_SETTINGS: Field[] = [SETTINGS.mode, SETTINGS.operation];

export function scopeOf(param: Param): Scope {
  if (param.field.flags & ParamFlag.Trigger) return Scope.SetUp;
  if (INSTRUMENT_FIELDS.includes(param.field)) return Scope.Instrument;
  return param.block.record == SETTING_RECORD && !SOUND_SETTINGS.includes(param.field) ? Scope.SetUp : Scope.Sound;
}
