// The built-in presets. Hosts remember one by its name, so a name is never used twice and never changes.
import type { Engine } from '../lib/engine/engine';
import { playStored, type SoundKind } from '../lib/files';
import { writePreset } from '../lib/preset';
import { scratchEngine } from '../lib/preset/scratch';
import { FINISHED_SOUNDS, OPERATIONS, VOICES } from '.';
import { setUpFinishedSound, tagsOf } from './encode/finished';

interface Recipe {
  name: string;
  category: string;
  tags: string[];
  /** Makes the sound on a new instance. */
  setUp(engine: Engine): void;
}

function stored(kind: SoundKind, sounds: readonly { name: string; category: string }[]): Recipe[] {
  return sounds.map(({ name, category }, slot) => ({
    name,
    category,
    tags: [kind],
    setUp: (engine) => playStored(engine, kind, 0, slot),
  }));
}

const FINISHED: Recipe[] = FINISHED_SOUNDS.map((sound) => ({
  name: sound.name,
  category: sound.category,
  tags: tagsOf(sound),
  setUp: (engine) => setUpFinishedSound(engine, sound),
}));

const RECIPES: Recipe[] = [...stored('voice', VOICES), ...stored('operation', OPERATIONS), ...FINISHED];

/** Needs an engine that has the built-in sounds in its memory. */
export function writeBuiltInPresets(module: WebAssembly.Module): Uint8Array[] {
  return RECIPES.map(({ setUp, ...info }) => {
    const engine = scratchEngine(module);
    setUp(engine);
    return writePreset(engine, { ...info, author: 'Foldline' }, { followsInstrument: true });
  });
}
