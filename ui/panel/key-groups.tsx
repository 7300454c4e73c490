// The panel's groups of keys, in the VZ-10M's order.
import type { JSX } from 'preact';
import { Mode } from '../../dsp/protocol';
import { MODULE_COUNT, SLOT_COUNT } from '../../dsp/state/layout';
import { Menu, type FrontPanel } from './front-panel';
import { selectedModule, voiceKey } from '../voice/selection';
import { Arrow, PanelKey } from './hardware';
import * as keys from './keys';
import { KEY_LETTERS } from './names';

export interface PanelProps {
  panel: FrontPanel;
}

const MODULES = Array.from({ length: MODULE_COUNT }, (_, module) => module);
const MODE_KEYS: [Mode, string, string][] = [
  [Mode.Operation, 'OPERATION MEMORY', 'Plays the stored operations.'],
  [Mode.Normal, 'NORMAL', 'Plays one voice.'],
  [
    Mode.Combination,
    'COMBI\u00adNATION',
    'Layers or splits up to four voices. After WRITE it takes over the playing operation.',
  ],
  [Mode.Multi, 'MULTI CHANNEL', 'Plays eight areas, each on its own MIDI channel.'],
];
const MENU_KEYS: [Menu, string, string][] = [
  [Menu.Voice, 'VOICE', 'the voice'],
  [Menu.Effect, 'EFFECT', 'the part or area'],
  [Menu.Total, 'TOTAL', 'the whole instrument'],
];

export function pressing(panel: FrontPanel, key: keys.Key): () => void {
  return () => keys.press(panel, key);
}

export function isModuleOn({ editor }: FrontPanel, module: number): boolean {
  return editor.value('settings.mode') !== Mode.Multi && editor.value(`${voiceKey(editor)}.m${module + 1}.on`) === 1;
}

export function ModeKeys({ panel }: PanelProps): JSX.Element {
  const { editor, state } = panel;
  return (
    <div class="vz-modes" role="group" aria-label="Modes and menus">
      {MODE_KEYS.map(([mode, legend, hint]) => (
        <PanelKey
          key={mode}
          name={legend.replace('\u00ad', '')}
          above={legend}
          hint={hint}
          tone="light"
          lit={editor.value('settings.mode') === mode}
          onPress={pressing(panel, keys.mode(mode))}
        />
      ))}
      <PanelKey
        name="COMPARE/RECALL"
        above="COMPARE /RECALL"
        hint="Switches between the edited voice and the stored one."
        lit={editor.isComparing}
        onPress={pressing(panel, keys.compare)}
      />
      {MENU_KEYS.map(([menu, below, subject]) => (
        <PanelKey
          key={menu}
          name={`MENU ${menu + 1}`}
          below={below}
          tone="teal"
          lit={state.menu === menu}
          onPress={pressing(panel, keys.menu(menu))}
          hint={`Lists the functions of ${subject}. Press it again to open the chosen one, and again for the list.`}
        />
      ))}
      <PanelKey
        name="PLAY"
        hint="Leaves the menus."
        lit={state.menu === undefined}
        onPress={pressing(panel, keys.play)}
      />
      <PanelKey
        name="WRITE"
        below="COPY/INIT"
        tone="red"
        lit={state.holdsWrite || state.writeTarget !== undefined}
        onPress={pressing(panel, keys.write)}
        hint="Stores the sound. In a menu it stays down: a module key then copies the function to that module, and YES initialises it."
      />
    </div>
  );
}

export function CursorKeys({ panel }: PanelProps): JSX.Element {
  const canRepeat = !panel.field.run && !panel.state.holdsWrite;
  return (
    <div class="vz-cursor" role="group" aria-label="Cursor and value">
      <span class="vz-legend vz-bracket" aria-hidden="true">
        CURSOR
      </span>
      <PanelKey
        name="CURSOR LEFT"
        above=""
        hint="Moves to the field before."
        repeats
        onPress={pressing(panel, keys.cursor(-1))}
      >
        <Arrow turns={0.75} />
      </PanelKey>
      <PanelKey
        name="CURSOR RIGHT"
        above=""
        hint="Moves to the next field."
        repeats
        onPress={pressing(panel, keys.cursor(1))}
      >
        <Arrow turns={0.25} />
      </PanelKey>
      <PanelKey
        name="NO"
        hint="Lowers the value by one, or declines."
        tone="light"
        repeats={canRepeat}
        onPress={pressing(panel, keys.no)}
      >
        <Arrow turns={0.5} />
      </PanelKey>
      <PanelKey
        name="YES"
        hint="Raises the value by one, or confirms."
        tone="light"
        repeats={canRepeat}
        onPress={pressing(panel, keys.yes)}
      >
        <Arrow turns={0} />
      </PanelKey>
    </div>
  );
}

export function PairKeys({ panel }: PanelProps): JSX.Element {
  const isOnCard = keys.shownProgram(panel) >= SLOT_COUNT;
  const areaHint = (which: string, zoom: string): string =>
    `Goes to the ${which} part or area. On an envelope’s graph it zooms ${zoom}.`;
  return (
    <div class="vz-pairs" role="group" aria-label="Memory and pages">
      <PanelKey
        name="INTERNAL/SUSTAIN"
        above="INTERNAL"
        below="SUSTAIN"
        lit={!isOnCard}
        onPress={pressing(panel, keys.internal)}
        hint="Chooses internal memory. In an envelope it sets or clears the sustain step."
      />
      <PanelKey
        name="DISPLAY"
        hint="Opens or closes the function’s graphic page."
        lit={panel.state.showsGraph}
        onPress={pressing(panel, keys.display)}
      />
      <PanelKey
        name="MULTI AREA UP"
        above="MULTI AREA"
        below="PAGE/ZOOM"
        hint={areaHint('next', 'in')}
        onPress={pressing(panel, keys.area(1))}
      >
        <Arrow turns={0} />
      </PanelKey>
      <PanelKey
        name="CARD/END"
        above="CARD"
        below="END"
        lit={isOnCard}
        onPress={pressing(panel, keys.card)}
        hint="Chooses the card, and then its next bank. In an envelope it sets or clears the end step."
      />
      <PanelKey
        name="LINE"
        hint="Shows the routing of all four lines until the next key."
        lit={panel.state.overlay === 'routing'}
        onPress={pressing(panel, keys.line)}
      />
      <PanelKey
        name="MULTI AREA DOWN"
        above=""
        hint={areaHint('previous', 'out')}
        onPress={pressing(panel, keys.area(-1))}
      >
        <Arrow turns={0.5} />
      </PanelKey>
    </div>
  );
}

export function ProgramKeys({ panel }: PanelProps): JSX.Element {
  const slot = keys.shownProgram(panel) % SLOT_COUNT;
  const editsVoice = panel.state.menu === Menu.Voice;
  const letters = (key: number): string => (KEY_LETTERS[key] === ' ' ? 'SPACE' : KEY_LETTERS[key]);
  return (
    <div class="vz-programs" role="group" aria-label="Banks and numbers">
      <span class="vz-row-name vz-legend" aria-hidden="true">
        <span>BANK</span>
        <span class="vz-second">MODULE ON/OFF</span>
      </span>
      {MODULES.map((i) => (
        <PanelKey
          key={i}
          name={`Bank ${'ABCDEFGH'[i]}`}
          above=""
          below={letters(i)}
          lit={editsVoice ? isModuleOn(panel, i) : slot >> 3 === i}
          onPress={pressing(panel, keys.bank(i))}
          hint={`Chooses bank ${'ABCDEFGH'[i]}. In menu 1 it switches M${i + 1} on or off, and in a name it gives ${letters(i)}.`}
        >
          {'ABCDEFGH'[i]}
        </PanelKey>
      ))}
      <span class="vz-row-name vz-legend" aria-hidden="true">
        <span>NUMBER</span>
        <span class="vz-second">MODULE SELECT</span>
      </span>
      {MODULES.map((i) => (
        <PanelKey
          key={i}
          name={`Number ${i + 1}`}
          above=""
          below={letters(MODULE_COUNT + i)}
          tone="light"
          onPress={pressing(panel, keys.number(i))}
          lit={(editsVoice ? selectedModule.value : slot & 7) === i}
          hint={`Chooses number ${i + 1}. In menu 1 it selects M${i + 1}, and in a name it gives ${letters(MODULE_COUNT + i)}.`}
        >
          {i + 1}
        </PanelKey>
      ))}
    </div>
  );
}
