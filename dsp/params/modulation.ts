// A host's modulation: amounts that are added to parameters on their way to the sound, and never reach the image.
import { Display, Encoding } from '../fields/field';
import { AREA, PART } from '../fields/part-fields';
import { Modulation, ParamFlag } from '../protocol';
import { CONTROL_RECORD, SETUP, editBuffer } from '../state/image';
import { isArea } from '../state/programs';
import { NO_PLAYER, Param, params } from './table';

/** The indices of the parameters that have an amount. */
const modulated = new StaticArray<u16>(params.length);
let modulatedCount = 0;

function isOfVoice(param: Param): bool {
  return !isArea(param.block.player) && param.block.record == editBuffer(SETUP, param.block.player);
}

/** Every continuous control can be modulated, and so can a player's level and the quantities of a voice. */
export function modulationOf(param: Param): Modulation {
  const field = param.field;
  if (param.block.record == CONTROL_RECORD) return Modulation.PerNote;
  if (param.block.player == NO_PLAYER) return field.encoding == Encoding.Float ? Modulation.Global : Modulation.None;
  const isQuantity =
    field.flags == ParamFlag.Stepped && field.display != Display.Key && field.encoding != Encoding.SustainStep;
  return (isOfVoice(param) ? isQuantity : field == PART.level || field == AREA.level)
    ? Modulation.Global
    : Modulation.None;
}

export function setModulation(index: i32, amount: f64): void {
  const param = params[index];
  if (param.modulation == 0 && amount != 0) modulated[modulatedCount++] = <u16>index;
  if (param.modulation != 0 && amount == 0) {
    let at = 0;
    while (<i32>modulated[at] != index) at++;
    modulated[at] = modulated[--modulatedCount];
  }
  param.modulation = amount;
  if (param.block.player == NO_PLAYER) param.field.modulation = amount;
}

export function endModulation(): void {
  while (modulatedCount > 0) setModulation(modulated[0], 0);
}

/** Works on copies of a player's voice and of its part's or area's record. */
export function modulateSound(player: i32, voice: usize, part: usize): void {
  for (let at = 0; at < modulatedCount; at++) {
    const param = params[modulated[at]];
    if (param.block.player != player) continue;
    const record = isOfVoice(param) ? voice : part;
    const present = <f64>param.field.get(record);
    // The stored bits can be finer than the panel's value, so they stay until that moves.
    if (param.field.limit(present + param.modulation) != present) param.field.set(record, present + param.modulation);
  }
}
