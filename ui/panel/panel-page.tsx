import type { JSX } from 'preact';
import { useLayoutEffect, useReducer } from 'preact/hooks';
import { Choice, hinted, type Binding } from '../controls';
import type { Editor } from '../model/editor';
import { useEditor } from '../model/hooks';
import { Display } from './display/display';
import { LINE_NAMES } from './display/lines';
import { FrontPanel } from './front-panel';
import { Fader, PanelKey } from './hardware';
import { CursorKeys, isModuleOn, ModeKeys, PairKeys, pressing, ProgramKeys, type PanelProps } from './key-groups';
import * as keys from './keys';
import { functionNumber, MENUS } from './menus/menus';
import './panel.css';
import './keys.css';
import './display.css';
import './chart.css';

/** The panel keeps its place while another page is showing. */
const panels = new WeakMap<Editor, FrontPanel>();

function usePanel(): FrontPanel {
  const editor = useEditor();
  const panel = panels.get(editor) ?? new FrontPanel(editor);
  panels.set(editor, panel);
  const [, renderAgain] = useReducer<number, void>((count) => count + 1, 0);
  useLayoutEffect(() => panel.subscribe(() => renderAgain()), [panel]);
  return panel;
}

function valueBinding(panel: FrontPanel): Binding {
  const { binding } = panel.field;
  return {
    ...binding,
    name: `VALUE: ${binding.name}`,
    hint: binding.hint ?? 'Sets the field under the cursor.',
    begin: (options) => {
      panel.update({ message: undefined, overlay: undefined, holdsWrite: false });
      return binding.begin(options);
    },
  };
}

function ModuleLamps({ panel }: PanelProps): JSX.Element {
  const lamp = (module: number): JSX.Element => {
    const isOn = isModuleOn(panel, module);
    return (
      <span role="img" aria-label={`M${module + 1} is ${isOn ? 'on' : 'off'}`}>
        <span class={isOn ? 'vz-lamp lit' : 'vz-lamp'} />M{module + 1}
      </span>
    );
  };
  return (
    <div class="vz-modules vz-legend" {...hinted('The modules that are switched on, in their four lines.')}>
      {[...LINE_NAMES].map((name, line) => (
        <div key={name}>
          {lamp(2 * line)}
          {lamp(2 * line + 1)}
          <b>{name}</b>
        </div>
      ))}
    </div>
  );
}

/** The list of functions that a player would keep beside the unit, and a short way to each. */
function MenuChart({ panel }: PanelProps): JSX.Element {
  return (
    <div class="vz-chart">
      {MENUS.map(({ title, functions }, menu) => {
        const offered = panel.offered(menu);
        return (
          <section key={title} class="sheet" aria-label={`Functions of menu ${menu + 1}`}>
            <h2>
              MENU {menu + 1} <span class="label">{title}</span>
            </h2>
            <div>
              {functions.map((entry, i) => (
                <button
                  key={i}
                  type="button"
                  aria-current={entry === panel.selected}
                  aria-disabled={!offered.includes(entry)}
                  {...hinted(
                    offered.includes(entry)
                      ? 'Opens this function on the display.'
                      : 'This mode or layout does not have this function.',
                  )}
                  onClick={() => offered.includes(entry) && panel.choose(menu, entry, true)}
                >
                  <span>{functionNumber(entry)}</span> {entry.name}
                </button>
              ))}
            </div>
          </section>
        );
      })}
    </div>
  );
}

export function PanelPage(): JSX.Element {
  const panel = usePanel();
  return (
    <div class="vz-page">
      <div class="vz-unit">
        <div class="vz-ear" />
        <div class="vz-face">
          <div class="vz-upper">
            <p class="vz-brand">
              <b>Foldline</b>
              <span class="vz-legend">DIGITAL SYNTHESIZER MODULE</span>
            </p>
            <Fader param="volume" label="VOLUME" />
            <ModeKeys panel={panel} />
            <Fader param={valueBinding(panel)} label="VALUE" />
            <CursorKeys panel={panel} />
            <div class="vz-window">
              <Display panel={panel} />
              <ModuleLamps panel={panel} />
            </div>
          </div>
          <div class="vz-lower">
            <div class="vz-phones vz-legend" aria-hidden="true">
              PHONES
            </div>
            <PanelKey
              name="MIDI CLEAR"
              hint="Silences every note and resets the controllers."
              onPress={pressing(panel, keys.midiClear)}
            />
            <div class="vz-slot">
              <span class="vz-legend">CARD</span>
              <div class="vz-card">
                <Choice param="settings.cardBank" label="Bank" />
              </div>
            </div>
            <PairKeys panel={panel} />
            <ProgramKeys panel={panel} />
            <PanelKey
              name="POWER"
              hint="Silences the notes and restarts the panel. No sound or setting is lost."
              onPress={pressing(panel, keys.power)}
            />
          </div>
        </div>
        <div class="vz-ear" />
      </div>
      <MenuChart panel={panel} />
    </div>
  );
}
