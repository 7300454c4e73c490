// Finds the chains of lib/cz/chains.ts: tries thousands against the CZ's waveforms, and prints the few that serve best.
//   npx tsx scripts/measure/search-cz-chains.ts
import { LineMode, Wave } from '../../dsp/laws/routing';
import { cheapest, mean, sum } from '../../lib/analysis/numbers';
import type { Chain, Oscillator } from '../../lib/cz/chain';
import { chainTimbres, czTimbres, DEPTHS, matchChain } from '../../lib/cz/match';
import { Shape, type CzWaveform } from '../../lib/cz/waveform';

const CHAIN_COUNT = 32;
/** A chain must start as a sine of about this size at least, or its voices would be quiet. */
const LEAST_RMS = 0.2;
/** The loudest band of a wave whose other harmonics are about 25 dB down. */
const LEAST_PURITY = 0.997;

/** An exciter that follows the drive starts at its floor, where key follow and velocity cannot make it quieter. */
const DRIVER_SETTINGS = [
  [LineMode.Mix, 1, 0],
  [LineMode.Mix, 1, 1],
  [LineMode.Ring, 1, 0],
  [LineMode.Ring, 2, 0],
  [LineMode.Ring, 3, 0],
  [LineMode.Ring, 1, 0.8],
  [LineMode.Ring, 1, 1.6],
] as const;

const oscillators = (waves: Wave[], ratios: number[]): Oscillator[] =>
  waves.flatMap((wave) => ratios.map((ratio) => ({ wave, ratio })));

function* candidates(): Generator<Chain> {
  const odds = oscillators([Wave.Sine, Wave.Saw1, Wave.Saw2, Wave.Saw3, Wave.Saw4, Wave.Saw5], [0.5, 1, 2, 4]);
  const partners: Chain['partner'][] = [
    undefined,
    ...oscillators([Wave.Sine], [0.5, 1]).map((it) => ({ ...it, mode: LineMode.Ring as const, gain: 1 })),
    ...oscillators([Wave.Sine], [1, 2]).flatMap((it) =>
      [0.5, 1, 2].map((gain) => ({ ...it, mode: LineMode.Mix as const, gain })),
    ),
  ];
  for (const [driverMode, floors, share] of DRIVER_SETTINGS)
    for (const odd of odds)
      for (const even of oscillators([Wave.Sine], [0.5, 1, 2]))
        for (const shaper of [Wave.Sine, Wave.Saw1, Wave.Saw2, Wave.Saw3])
          for (const partner of partners)
            yield { driverMode, drivers: [odd, even], exciter: { floors, share }, shaper, partner };
}

/** All that the panel can choose. One wave alone counts for more than a pair. */
function panelWaveforms(): CzWaveform[] {
  const shapes = [Shape.Saw, Shape.Square, Shape.Pulse, Shape.DoubleSine, Shape.SawPulse, Shape.Resonance];
  return shapes.flatMap((first, i) =>
    shapes
      .slice(i)
      .flatMap((second) =>
        (second === Shape.Resonance ? [1, 2, 3] : [0]).map((window) => ({ shapes: [first, second] as const, window })),
      ),
  );
}

const waveforms = panelWaveforms();
const wanted = waveforms.map(czTimbres);
/**
 * Voices use the wave envelope's range as far as middle C reaches, or its lower part, and a ring needs a chain without
 * a partner.
 */
const uses = waveforms.flatMap(({ shapes }, waveform) =>
  [DEPTHS.length - 1, 5].flatMap((depthCount) =>
    [false, true].map((isBare) => ({
      waveform,
      depthCount,
      isBare,
      weight: (shapes[0] === shapes[1] ? 6 : 1) / (isBare ? 3 : 1),
    })),
  ),
);

const tried: { chain: Chain; costs: number[] }[] = [];
for (const chain of candidates()) {
  const [rest] = chainTimbres(chain, [0]);
  if (rest.rms < LEAST_RMS || Math.max(...rest.bands) < LEAST_PURITY) continue;
  const offered = chainTimbres(chain);
  const matches = wanted.map((timbres) => matchChain(chain, offered, timbres));
  const costs = uses.map(({ waveform, depthCount, isBare }) =>
    isBare && chain.partner ? Infinity : mean(matches[waveform].costs.slice(0, depthCount)),
  );
  tried.push({ chain, costs });
}

let lowest = uses.map(() => 10);
for (let count = 0; count < CHAIN_COUNT; count++) {
  const improved = (costs: number[]): number[] => costs.map((cost, use) => Math.min(cost, lowest[use]));
  const { chain, costs } = cheapest(tried, (it) => sum(improved(it.costs).map((cost, use) => cost * uses[use].weight)));
  lowest = improved(costs);
  const text = ({ wave, ratio }: Oscillator, ...more: number[]): string =>
    `[${[Wave[wave], ratio, ...more].join(', ')}]`;
  const { driverMode, drivers, exciter, shaper, partner } = chain;
  const even = text(drivers[1], exciter.floors, exciter.share);
  const third = partner ? `, ${LineMode[partner.mode]}, ${text(partner)}, ${partner.gain}` : '';
  console.log(`  [${LineMode[driverMode]}, ${text(drivers[0])}, ${even}, ${Wave[shaper]}${third}],`);
}
