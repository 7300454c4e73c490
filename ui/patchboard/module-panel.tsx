import type { ComponentChildren, JSX } from 'preact';
import { hinted, Knob, Panel } from '../controls';
import { boardKey } from './keys';
import { isKnobIdle, type BoardModule, type ModuleKnob } from './modules';
import type { SignalPath } from './signal-path';
import { useUnitBinding } from './unit-binding';

export function IdleTag({ hint }: { hint: string }): JSX.Element {
  return (
    <span class="board-idle-tag" {...hinted(hint)}>
      idle
    </span>
  );
}

function BoardKnob({ knob, dimmed }: { knob: ModuleKnob; dimmed: boolean }): JSX.Element {
  return <Knob param={useUnitBinding(boardKey(knob.key))} label={knob.label} dimmed={dimmed} />;
}

interface Props {
  module: BoardModule;
  path: SignalPath;
  tools?: ComponentChildren;
  /** The keys of knobs that have no effect for a reason of the module's own. */
  unused?: string[];
  /** They go above the knobs. */
  children?: ComponentChildren;
}

export function ModulePanel({ module, path, tools, unused = [], children }: Props): JSX.Element {
  const isIdle = !module.rows.some((row) => path.sources.includes(row));
  return (
    <Panel
      title={module.title}
      class={`board-module ${module.hue}${isIdle ? ' idle' : ''}`}
      tools={
        <>
          {isIdle && <IdleTag hint={`${module.title}: no pins lead from here to an output or the meter.`} />}
          {tools}
        </>
      }
    >
      {children}
      <div class="board-knobs">
        {module.knobs.map((knob) => (
          <BoardKnob
            key={knob.key}
            knob={knob}
            dimmed={isKnobIdle(module, knob, path.sources) || unused.includes(knob.key)}
          />
        ))}
      </div>
    </Panel>
  );
}
