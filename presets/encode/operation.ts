// An operation as values for the engine's parameters.
import type { Operation, Part, Routing, Target } from '../vocabulary/operation';
import { laws, nearestPanelValue, pitchOffsetFields, prefixed, type FieldValues } from './units';

const SWITCHES: Target[] = ['vibratoDepth', 'vibratoRate', 'tremoloDepth', 'tremoloRate', 'envelopeBias'];

function routingFields({ sensitivity, targets }: Routing): FieldValues {
  return {
    sensitivity,
    pitch: targets.includes('bendUp') ? '+ON' : targets.includes('bendDown') ? '-ON' : 'OFF',
    ...Object.fromEntries(SWITCHES.map((target) => [target, Number(targets.includes(target))])),
  };
}

function partFields(part: Operation & Part, voiceNames: readonly string[]): FieldValues {
  const { voice, level = 99, semitones = 0, fine, solo = false, glideSeconds = 0, bendRange = 2 } = part;
  const { delaySeconds = 0, velocities: [from, to] = [1, 127], inverts = [], ignoresPedal = false } = part;
  if (!voiceNames.includes(voice)) throw new Error(`There is no voice ${voice}.`);
  return {
    voice: voiceNames.indexOf(voice),
    level,
    solo: Number(solo),
    'portamento.time': nearestPanelValue((value) => laws.portamentoSeconds(value), glideSeconds),
    'bend.range': bendRange,
    delayTrigger: nearestPanelValue((value) => laws.triggerDelaySeconds(value), delaySeconds),
    'velocitySplit.from': from,
    'velocitySplit.to': to,
    sustainPedal: ignoresPedal ? 'DIS' : 'ENA',
    ...Object.fromEntries(inverts.map((what) => [`${what}Inverse`, 1])),
    ...prefixed('pitch.', pitchOffsetFields(semitones, fine)),
    ...prefixed('wheel1.', routingFields(part.wheel)),
    ...prefixed('aftertouch.', routingFields(part.touch)),
  };
}

export function operationFields(operation: Operation, voiceNames: readonly string[]): FieldValues {
  const { layout, parts, splits = [], fades = [] } = operation;
  const partNumbers = layout.match(/\d/g) ?? ['1'];
  if (parts.length !== partNumbers.length) throw new Error(`${layout} needs ${partNumbers.length} parts.`);
  // A layout with one split or fade keeps it apart from the three of the four-part layouts.
  const numbered = (list: readonly unknown[], i: number): string => (list.length > 1 ? String(i + 1) : '');
  return Object.assign(
    { layout, 'crossfade.on': Number(fades.length > 0) },
    ...splits.map((key, i) => ({ [`split${numbered(splits, i)}`]: key })),
    ...fades.map(([from, to], i) => prefixed(`crossfade${numbered(fades, i)}.`, { from, to })),
    ...parts.map((part, i) => prefixed(`part${partNumbers[i]}.`, partFields({ ...operation, ...part }, voiceNames))),
  );
}
