// Sets a finished sound up on a new instance.
import { Mode } from '../../dsp/protocol';
import { OPERATION_BYTES, SETUP_AT } from '../../dsp/state/layout';
import type { Engine } from '../../lib/engine/engine';
import { homeOf, panFor } from '../../lib/engine/pan';
import { withName } from '../../lib/files';
import { applyBoard, findBoard } from '../../lib/patchboard/boards';
import { playingParts } from '../../lib/preset/playing';
import { VOICES } from '..';
import type { FinishedSound, Layer, Settings } from '../vocabulary/finished';
import { opens, vibrato, type Layout } from '../vocabulary/operation';
import { operationFields } from './operation';

const EFFECTS = ['chorus', 'delay', 'reverb'] as const;
const LAYERED: Record<number, Layout> = { 1: 'NORMAL', 2: '1+2', 4: '1+2+3+4' };

function setAll(engine: Engine, prefix: string, settings: Settings = {}): void {
  for (const [name, given] of Object.entries(settings)) {
    const { key, min, max } = engine.param(prefix + name);
    const value = typeof given === 'number' ? given : engine.parseParam(key, given);
    if (!(value >= min && value <= max)) throw new Error(`${key} cannot be ${given}.`);
    engine.setParam(key, value);
  }
}

function setUpLayer(engine: Engine, { place = 0, pulse, trill }: Layer, number: number): void {
  const part = `part${number}`;
  engine.setParam(`stereo.${part}.pan`, panFor(homeOf(engine, part), place));
  for (const [lfo, synced] of Object.entries({ tremolo: pulse, vibrato: trill })) {
    if (!synced) continue;
    const [note, wave, depth] = synced;
    setAll(engine, `sync.${part}.`, { [lfo]: note });
    setAll(engine, `voice${number}.${lfo}.`, { wave, depth, delay: 0, multi: 0 });
  }
}

function setUpParts(engine: Engine, sound: FinishedSound): void {
  const { name, parts, layout = LAYERED[parts.length] } = sound;
  engine.setParam('settings.mode', layout === 'NORMAL' ? Mode.Normal : Mode.Combination);
  const operation = { wheel: vibrato(18), touch: opens(10), ...sound, layout };
  const voiceNames = VOICES.map((voice) => voice.name);
  for (const [key, value] of Object.entries(operationFields(operation, voiceNames)))
    setAll(engine, key.startsWith('part') ? '' : 'operation.', { [key]: value });
  engine.writeImage(SETUP_AT, withName('operation', engine.readImage(SETUP_AT, OPERATION_BYTES), name.toUpperCase()));
  playingParts(engine).forEach((part, i) => setUpLayer(engine, parts[i], part + 1));
}

export function setUpFinishedSound(engine: Engine, sound: FinishedSound): void {
  setUpParts(engine, sound);
  if (sound.board) {
    const [name, knobs] = sound.board;
    const board = findBoard(name);
    if (!board) throw new Error(`There is no starting board ${name}.`);
    applyBoard(engine, board);
    setAll(engine, 'patchboard.', knobs);
  }
  for (const effect of EFFECTS) if (sound[effect]) setAll(engine, `effects.${effect}.`, { on: 1, ...sound[effect] });
  setAll(engine, 'stereo.', { level: sound.db, ...sound.stereo });
  setAll(engine, '', { 'effects.limiter.on': 1, ...sound.macros });
}

/** What it shows off, for a browser to find it by. */
export function tagsOf(sound: FinishedSound): string[] {
  const { parts, layout = LAYERED[parts.length], board, solo } = sound;
  const traits = {
    finished: true,
    layer: layout.includes('+'),
    split: layout.includes('/'),
    solo,
    rhythmic: parts.some(({ pulse, trill }) => pulse ?? trill),
    patchboard: board,
    ...Object.fromEntries(EFFECTS.map((effect) => [effect, sound[effect]])),
  };
  return Object.entries(traits).flatMap(([tag, has]) => (has ? [tag] : []));
}
