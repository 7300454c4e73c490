// The categories of Foldline's own sounds. A dump has no room for one, so they go by name.
import type { SoundKind } from '../../lib/files';

const CATEGORIES: Record<SoundKind, ReadonlyMap<string, string>> = {
  voice: new Map([['FOLD KEYS', 'Keys']]),
  operation: new Map(),
};

export function categoryOf(kind: SoundKind, name: string): string | undefined {
  return CATEGORIES[kind].get(name);
}
