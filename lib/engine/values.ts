// Parameter values as people type them. The engine limits what it is given; here a value out of range is an error.
import { ParamFlag } from '../../dsp/protocol';
import type { Engine, Param } from './engine';

/** The texts of a list parameter, from its lowest value up. Empty for any other. */
export function choicesOf(engine: Engine, { key, min, max, flags }: Param): string[] {
  if (!(flags & ParamFlag.List)) return [];
  return Array.from({ length: max - min + 1 }, (_, i) => engine.formatParam(key, min + i));
}

export function describeRange(engine: Engine, param: Param): string {
  const choices = choicesOf(engine, param);
  if (choices.length > 0) return `one of ${choices.join(', ')}`;
  return `${param.flags & ParamFlag.Stepped ? 'a whole number' : 'a number'} from ${param.min} to ${param.max}`;
}

/** The value of a number or a display text, or undefined if the parameter cannot have it. */
export function strictValue(engine: Engine, param: Param, given: string | number): number | undefined {
  let value = Number(given);
  if (typeof given === 'string' && (Number.isNaN(value) || given.trim() === '')) {
    const choices = choicesOf(engine, param).map((choice) => choice.toLowerCase().replaceAll(' ', ''));
    const index = choices.indexOf(given.toLowerCase().replaceAll(' ', ''));
    value = choices.length === 0 ? engine.parseParam(param.key, given) : index < 0 ? NaN : param.min + index;
  }
  const isStep = !(param.flags & ParamFlag.Stepped) || Number.isInteger(value);
  return isStep && value >= param.min && value <= param.max ? value : undefined;
}
