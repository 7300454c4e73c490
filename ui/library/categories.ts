// The categories of Foldline's own sounds. A dump has no room for one, so they go by name.
import type { SoundKind } from '../../lib/files';
import { OPERATIONS, VOICES } from '../../presets';

const SOUNDS: Record<SoundKind, readonly { name: string; category: string }[]> = {
  voice: VOICES,
  operation: OPERATIONS,
};

export function categoryOf(kind: SoundKind, name: string): string | undefined {
  return SOUNDS[kind].find((sound) => sound.name === name)?.category;
}
