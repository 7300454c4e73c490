// What a preset says of itself.
import { INFO_AUTHOR_AT, INFO_CATEGORY_AT, INFO_NAME_AT, INFO_TAGS_AT } from '../../dsp/preset/format';
import { PresetStatus } from '../../dsp/protocol';
import { PRESET_INFO_AT, PRESET_INFO_BYTES, PRESET_STATUS_AT } from '../../dsp/state/layout';
import type { Engine } from '../engine/engine';

export const PRESET_EXTENSION = '.foldline';

export interface PresetInfo {
  name: string;
  author: string;
  tags: string[];
  category?: string;
}

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** From the description that starts at `at`, in a state image or in a preset's command. */
export function decodeInfo(bytes: Uint8Array, at: number): PresetInfo {
  const texts = (from: number, to: number): string[] =>
    decoder
      .decode(bytes.slice(at + from, at + to))
      .split(/\0+/)
      .filter(Boolean);
  const [name = ''] = texts(INFO_NAME_AT, INFO_AUTHOR_AT);
  const [author = ''] = texts(INFO_AUTHOR_AT, INFO_CATEGORY_AT);
  const [category] = texts(INFO_CATEGORY_AT, INFO_TAGS_AT);
  return { name, author, tags: texts(INFO_TAGS_AT, PRESET_INFO_BYTES), ...(category && { category }) };
}

/** The preset that was loaded last, edited or not, unless another sound has been chosen since. */
export function playingPreset({ image }: Pick<Engine, 'image'>): PresetInfo | undefined {
  return image[PRESET_STATUS_AT] === PresetStatus.Playing ? decodeInfo(image, PRESET_INFO_AT) : undefined;
}
