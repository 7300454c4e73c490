// A front panel on an editor that is connected to an engine.
import { loadSounds, recordName } from '../../lib/files';
import { playedArea } from '../../ui/keyboard/channel';
import { storedRecord } from '../../ui/library/memory';
import { drawDisplay } from '../../ui/panel/display/draw';
import { FrontPanel, Menu } from '../../ui/panel/front-panel';
import * as keys from '../../ui/panel/keys';
import { MENUS } from '../../ui/panel/menus/menus';
import { selectedModule } from '../../ui/voice/selection';
import { madeUpBank } from '../browser/made-up-bank';
import { connectEditor } from './slow-host';

export const bank = madeUpBank();
export const [left, right] = [keys.cursor(-1), keys.cursor(1)];

export function rig() {
  const { editor, engine, gestures, deliver } = connectEditor();
  loadSounds(engine, [bank]);
  deliver();
  selectedModule.value = playedArea.value = 0;
  const panel = new FrontPanel(editor);
  return {
    editor,
    engine,
    gestures,
    deliver,
    panel,
    press(...pressed: keys.Key[]) {
      for (const key of pressed) keys.press(panel, key);
      deliver();
    },
    open: (menu: Menu, number: number) => panel.choose(menu, MENUS[menu].functions[number], true),
    text: () => drawDisplay(panel).lines.join('\n'),
    name: (kind, bank, slot) => recordName(kind, storedRecord(engine, kind, { bank, slot })),
  };
}
