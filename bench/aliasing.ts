// The aliasing figures, at each quality. test/aliasing holds the default quality to the same limits.
import { Quality } from '../dsp/protocol';
import {
  ALIAS_CASES,
  CASCADE_LENGTHS,
  CASCADE_LIMIT_DB,
  cascadeAliases,
  differencesFromReference,
  DRIFTING,
  harmonicPowers,
  voiceParams,
} from '../harness/aliasing';
import { figure, heading, percentile } from './report';

function benchAgainstPlainReference(bank: Uint8Array): void {
  const differences = differencesFromReference(bank, Quality.Normal, 32);
  const values = differences.map(({ differenceDb }) => differenceDb);
  const { name, key, differenceDb } = differences.at(-1)!;
  figure('Difference from plain 32x, which itself aliases: median', percentile(values, 50), 'dB', -90);
  figure(`Worst (${name}, key ${key})`, differenceDb, 'dB');
}

export function benchAliasing(bank: Uint8Array): void {
  for (const quality of [Quality.Normal, Quality.Draft, Quality.High]) {
    const isDefault = quality === Quality.Normal;
    const limit = (db: number): number | undefined => (isDefault ? db : undefined);
    heading(`Aliasing at 48 kHz, ${Quality[quality].toLowerCase()} quality`);
    for (const { name, key, fields, limitDb } of ALIAS_CASES) {
      const aliasDb = (more = {}): number => harmonicPowers(voiceParams({ ...fields, ...more }, quality), key).aliasDb;
      figure(`${name}, key ${key}`, aliasDb(), 'dB', limit(limitDb));
      if (isDefault) figure('  drifting', aliasDb(DRIFTING), 'dB', limitDb);
    }
    const differences = differencesFromReference(bank, quality);
    const values = differences.map(({ differenceDb }) => differenceDb);
    const worst = differences.at(-1)!;
    figure('Difference from refined 32x, 64 voices at 4 keys: median', percentile(values, 50), 'dB', limit(-90));
    figure('90th percentile', percentile(values, 90), 'dB');
    figure(`Worst (${worst.name}, key ${worst.key})`, worst.differenceDb, 'dB', limit(-65));
    if (isDefault) benchAgainstPlainReference(bank);
    for (const shapers of CASCADE_LENGTHS) {
      const aliases = cascadeAliases(shapers, quality).map(({ aliasDb }) => aliasDb);
      figure(`60 random cascades, saw shapers ${shapers} deep: median`, percentile(aliases, 50), 'dB');
      figure('Worst', aliases.at(-1)!, 'dB', limit(CASCADE_LIMIT_DB));
    }
  }
}
