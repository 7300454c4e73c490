// What the key assign gives each part and area: its keys, its output and its notes.
import { Mode } from '../../dsp/protocol';
import { AREA_COUNT, editBufferAt, OPERATION_PARTS_AT, PART_BYTES, SETUP_AT } from '../../dsp/state/layout';
import type { Engine } from '../../lib/engine/engine';
import { homeOf, placeOf } from '../../lib/engine/pan';
import { playedArea } from '../keyboard/channel';
import type { Editor } from '../model/editor';
import { editBufferOf } from '../model/programs';

export const ALL_AREAS = Array.from({ length: AREA_COUNT }, (_, area) => area);
export const AREAS_PER_SIDE = 4;
export const NOTES_PER_SIDE = 8;
const HARDWARE_NOTES = 2 * NOTES_PER_SIDE;

export function isMulti(engine: Engine): boolean {
  return engine.getParam('settings.mode') === Mode.Multi;
}

/** The start of the keys of the selected part or area, such as `part2`. */
export function selectedPlayer(editor: Editor): string {
  return isMulti(editor.mirror) ? `area${playedArea.value + 1}` : `part${editor.part + 1}`;
}

/** From low to high, the parts that are layered in each zone of the keyboard. */
export function zonesOf(engine: Engine): number[][] {
  const isSingle = engine.getParam('settings.mode') === Mode.Normal || engine.getParam('operation.layout') === 0;
  if (isSingle) return [[0]];
  return engine
    .formatParam('operation.layout')
    .split('/')
    .map((zone) => zone.split('+').map((digit) => Number(digit) - 1));
}

export function isCombined(engine: Engine): boolean {
  return !isMulti(engine) && zonesOf(engine).flat().length > 1;
}

/** The parameters of the split points that the layout uses, from low to high. */
export function splitKeys(engine: Engine): string[] {
  const count = zonesOf(engine).length - 1;
  return (count === 1 ? [''] : ['1', '2', '3'].slice(0, count)).map((n) => `operation.split${n}`);
}

/** Likewise the `from` and `to` of each cross-fade, whether or not they are switched on. */
export function fadeKeys(engine: Engine): [from: string, to: string][] {
  const zones = zonesOf(engine);
  const count = zones.length === 1 ? zones[0].length - 1 : 0;
  return (count === 1 ? [''] : ['1', '2', '3'].slice(0, count)).map((n) => [
    `operation.crossfade${n}.from`,
    `operation.crossfade${n}.to`,
  ]);
}

/** 0 to 1: how loud the splits and the equal-power cross-fades leave a part at a key. */
export function partGain(engine: Engine, part: number, key: number): number {
  const zone = zonesOf(engine)[splitKeys(engine).filter((split) => key > engine.getParam(split)).length];
  const place = zone.indexOf(part);
  if (place < 0) return 0;
  const across = (engine.getParam('operation.crossfade.on') ? fadeKeys(engine) : []).map((keys) => {
    const [from, to] = keys.map((end) => engine.getParam(end));
    return key <= from ? 0 : Math.min((key - from) / Math.max(to - from, 1), 1);
  });
  return Math.sin(((across[place - 1] ?? 1) * Math.PI) / 2) * Math.sin(((1 - (across[place] ?? 0)) * Math.PI) / 2);
}

function scaledNotes(engine: Engine, notes: number): number {
  return Math.floor((notes * engine.getParam('settings.polyphony')) / HARDWARE_NOTES);
}

/** Such as "Left · 8 notes". Undefined for a part that the layout leaves out. */
export function partOutput(engine: Engine, part: number): string | undefined {
  const zones = zonesOf(engine);
  const zone = zones.find((parts) => parts.includes(part));
  if (!zone) return undefined;
  const player = `part${part + 1}`;
  const pan = engine.getParam(`stereo.${player}.pan`);
  const side = ['Left', 'Centre', 'Right'][1 + Math.sign(Math.round(placeOf(homeOf(engine, player), pan)))];
  return `${side} · ${scaledNotes(engine, HARDWARE_NOTES / zones.length / zone.length)} notes`;
}

/** The area that holds each of a side's eight notes. Where they ask for more, the earlier areas win. */
export function noteOwners(engine: Engine, side: number): number[] {
  return ALL_AREAS.slice(side * AREAS_PER_SIDE, (side + 1) * AREAS_PER_SIDE)
    .flatMap((area) => Array<number>(engine.getParam(`area${area + 1}.polyphony`)).fill(area))
    .slice(0, NOTES_PER_SIDE);
}

/** COMBI COPY: the part's settings, and its voice as it is now edited. */
export function copyPart(editor: Editor, from: number, to: number): void {
  const recordAt = (part: number): number => SETUP_AT + OPERATION_PARTS_AT + part * PART_BYTES;
  editor.transact(`Copy part ${from + 1} to part ${to + 1}`, (mirror) => {
    mirror.writeImage(recordAt(to), mirror.readImage(recordAt(from), PART_BYTES));
    mirror.writeImage(editBufferAt(to), editBufferOf(mirror, from));
    for (const lfo of ['vibrato', 'tremolo'])
      mirror.setParam(`sync.part${to + 1}.${lfo}`, mirror.getParam(`sync.part${from + 1}.${lfo}`));
  });
}
