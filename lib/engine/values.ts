// Parameter values as people type them. The engine limits what it is given; here a value out of range is an error.
import { ParamFlag } from '../../dsp/protocol';
import type { Engine, Param } from './engine';

const plain = (text: string): string => text.toUpperCase().replaceAll(' ', '');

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
    value = engine.parseParam(param.key, given);
    // At either end of the range, the engine may have limited what the text said.
    const isEnd = (value === param.min || value === param.max) && (param.flags & ParamFlag.Stepped) !== 0;
    if (isEnd && !(param.flags & ParamFlag.Selector) && plain(engine.formatParam(param.key, value)) !== plain(given)) {
      return undefined;
    }
  }
  const isStep = !(param.flags & ParamFlag.Stepped) || Number.isInteger(value);
  return isStep && value >= param.min && value <= param.max ? value : undefined;
}
