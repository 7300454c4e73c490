import type { JSX } from 'preact';
import { Mode } from '../../dsp/protocol';
import { OPERATION_BYTES, SETUP_AT } from '../../dsp/state/layout';
import { recordName, withName } from '../../lib/files/records';
import { Choice, NameField, Select } from '../controls';
import { useEditor, useEditorState, useParam, useSignal } from '../model/hooks';
import { Signal } from '../model/signal';
import { AreaMap, AreaTable } from './areas';
import { listBinding } from './bindings';
import { ControllerPanel } from './controllers';
import { KeyMap } from './key-map';
import { PartStrips } from './part-strips';
import { Settings } from './settings';
import './performance.css';

const VIEWS = ['PARTS AND CONTROLS', 'SETTINGS AND TUNING'];
const shownView = new Signal(0);

function OperationName(): JSX.Element {
  const editor = useEditor();
  const record = (): Uint8Array => editor.mirror.readImage(SETUP_AT, OPERATION_BYTES);
  const name = useEditorState(() => recordName('operation', record()));
  const rename = (text: string): void =>
    editor.transact('Name the operation', (mirror) =>
      mirror.writeImage(SETUP_AT, withName('operation', record(), text)),
    );
  return (
    <>
      <span class="label">Operation</span>
      <NameField label="Operation name" value={name} onRename={rename} />
    </>
  );
}

export function PerformancePage(): JSX.Element {
  const mode = useParam('settings.mode');
  const view = useSignal(shownView);
  const viewBinding = listBinding('Performance view', VIEWS, view, (value) => (shownView.value = value));
  return (
    <div class="performance">
      <div class="performance-bar">
        <Choice param="settings.mode" />
        {mode !== Mode.Multi && <OperationName />}
        {mode === Mode.Operation && <Select param="settings.operation" columns={8} />}
        <Choice
          param={{ ...viewBinding, hint: 'Shows the parts that play, or what holds for the whole instrument.' }}
        />
      </div>
      {view === 1 ? (
        <Settings />
      ) : (
        <>
          {mode === Mode.Multi ? (
            <>
              <AreaMap />
              <AreaTable />
            </>
          ) : (
            <>
              <KeyMap />
              <PartStrips />
            </>
          )}
          <ControllerPanel />
        </>
      )}
    </div>
  );
}
