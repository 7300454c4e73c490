// The aliasing figures, at each quality. test/aliasing holds the default quality to the same limits.
import { Quality } from '../dsp/protocol';
import {
  ALIAS_CASES,
  CASCADE_FAMILIES,
  CASCADE_LIMIT_DB,
  cascadeAliases,
  differencesFromReference,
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
      figure(`${name}, key ${key}`, harmonicPowers(voiceParams(fields, quality), key).aliasDb, 'dB', limit(limitDb));
    }
    const differences = differencesFromReference(bank, quality);
    const values = differences.map(({ differenceDb }) => differenceDb);
    const worst = differences.at(-1)!;
    figure('Difference from refined 32x, 64 voices at 4 keys: median', percentile(values, 50), 'dB', limit(-90));
    figure('90th percentile', percentile(values, 90), 'dB');
    figure(`Worst (${worst.name}, key ${worst.key})`, worst.differenceDb, 'dB', limit(-65));
    if (isDefault) benchAgainstPlainReference(bank);
    for (const { shapers, percentWithinLimit } of CASCADE_FAMILIES) {
      const aliases = cascadeAliases(shapers, quality).map(({ aliasDb }) => aliasDb);
      figure(`60 random cascades, saw shapers ${shapers} deep: median`, percentile(aliases, 50), 'dB');
      if (percentWithinLimit < 100)
        figure(
          `${percentWithinLimit}th percentile`,
          percentile(aliases, percentWithinLimit),
          'dB',
          limit(CASCADE_LIMIT_DB),
        );
      figure('Worst', aliases.at(-1)!, 'dB', percentWithinLimit < 100 ? undefined : limit(CASCADE_LIMIT_DB));
    }
  }
}
