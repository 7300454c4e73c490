import type { JSX } from 'preact';
import { Choice, hinted, Knob } from '../../controls';
import { useCalibration, useEditor, useParam } from '../../model/hooks';
import { VelocityGlyph } from './glyphs';
import { areaPath, Drawing, gridPath, linePath, sampled } from './plot';

interface Props {
  /** The start of its keys, such as `voice1.m1.velocity`. */
  prefix: string;
  title: string;
  /** Velocity adds to a rate, but takes away from a level. */
  adds?: boolean;
}

export function VelocityEditor({ prefix, title, adds }: Props): JSX.Element {
  const { laws } = useCalibration();
  const sensitivity = useParam(`${prefix}.sensitivity`);
  const curve = useParam(`${prefix}.curve`);
  const share = sensitivity / useEditor().param(`${prefix}.sensitivity`).max;
  const line = sampled(64, (velocity) =>
    adds ? share * laws.velocityResponse(curve, velocity) : 1 - laws.velocityLoss(sensitivity, curve, velocity),
  );
  return (
    <div class="section velocity" role="group" aria-label={title}>
      <h3>{title}</h3>
      <div class="velocity-response">
        <div class="graph" {...hinted('The response, from the softest note on the left to the hardest on the right.')}>
          <div class="plot">
            <Drawing>
              <path class="grid" d={gridPath([0.25, 0.5, 0.75], [0.5])} />
              <path class="area" d={areaPath(line)} />
              <path class="curve" d={linePath(line)} />
            </Drawing>
          </div>
        </div>
        <Knob param={`${prefix}.sensitivity`} label="Sens" size="inline" />
      </div>
      <Choice
        param={`${prefix}.curve`}
        columns={8}
        dimmed={sensitivity === 0}
        face={(value) => <VelocityGlyph curve={value} />}
      />
    </div>
  );
}
