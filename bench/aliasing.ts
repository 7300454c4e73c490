// The aliasing figures, at each quality. test/aliasing holds the default quality to the same limits.
import { Quality } from '../dsp/protocol';
import { ALIAS_CASES, differencesFromReference, harmonicPowers, voiceParams } from '../harness/aliasing';
import { figure, heading, percentile } from './report';

export function benchAliasing(bank: Uint8Array): void {
  for (const quality of [Quality.Normal, Quality.Draft, Quality.High]) {
    const isDefault = quality === Quality.Normal;
    heading(`Aliasing at 48 kHz, ${Quality[quality].toLowerCase()} quality`);
    for (const { name, key, fields, limitDb } of ALIAS_CASES) {
      figure(
        `${name}, key ${key}`,
        harmonicPowers(voiceParams(fields, quality), key).aliasDb,
        'dB',
        isDefault ? limitDb : undefined,
      );
    }
    const differences = differencesFromReference(bank, quality);
    const values = differences.map(({ differenceDb }) => differenceDb);
    const worst = differences[differences.length - 1];
    figure(
      'Difference from 32x, 64 voices at 4 keys: median',
      percentile(values, 50),
      'dB',
      isDefault ? -70 : undefined,
    );
    figure('90th percentile', percentile(values, 90), 'dB');
    figure(`Worst (${worst.name}, key ${worst.key})`, worst.differenceDb, 'dB');
  }
}
