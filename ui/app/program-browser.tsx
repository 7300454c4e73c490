// The sound that is playing, and the way to another.
import type { JSX } from 'preact';
import { Mode } from '../../dsp/protocol';
import { OPERATION_BYTES, SETUP_AT, SLOT_COUNT } from '../../dsp/state/layout';
import { selectOperationCommand, selectVoiceCommand } from '../../lib/engine/commands';
import { recordName, slotLabel } from '../../lib/files/records';
import { Button, describedBy, openMenu, stepByKey, stepByWheel, useBinding } from '../controls';
import { playedArea } from '../keyboard/channel';
import type { Editor } from '../model/editor';
import { useEditor, useEditorState, useSignal } from '../model/hooks';
import { editBufferOf, isVoiceEdited, playingParts } from '../model/programs';

const PROGRAM_COUNT = 2 * SLOT_COUNT;

interface Program {
  key: string;
  title: string;
  name: string;
  isEdited: boolean;
}

/** The name in a program's display text, which starts with its place. */
function nameIn(text: string): string {
  return text.replace(/^(CARD )?\S+ ?/, '');
}

function currentProgram(editor: Editor, area: number): Program {
  const { mirror, part } = editor;
  const mode = editor.value('settings.mode');
  if (mode === Mode.Multi) {
    const key = `area${area + 1}.voice`;
    return { key, title: `Area ${area + 1}`, name: nameIn(editor.text(key)), isEdited: false };
  }
  if (mode === Mode.Operation) {
    const name = recordName('operation', mirror.readImage(SETUP_AT, OPERATION_BYTES));
    return {
      key: 'settings.operation',
      title: 'Operation',
      name,
      isEdited: playingParts(mirror).some((other) => isVoiceEdited(mirror, other)),
    };
  }
  const title = mode === Mode.Normal && part === 0 ? 'Voice' : `Part ${part + 1}`;
  return {
    key: `part${part + 1}.voice`,
    title,
    name: recordName('voice', editBufferOf(mirror, part)),
    isEdited: isVoiceEdited(mirror, part),
  };
}

/** Setting the present program does nothing, so choosing it again from the list takes a command. */
function reload(editor: Editor, key: string): void {
  const program = editor.value(key);
  if (key.startsWith('area')) return;
  const command =
    key === 'settings.operation' ? selectOperationCommand(program) : selectVoiceCommand(editor.part, program);
  editor.transact(`Reload ${editor.text(key)}`, (mirror) => mirror.command(command));
}

export function ProgramBrowser(): JSX.Element {
  const editor = useEditor();
  const area = useSignal(playedArea);
  const { key, title, name, isEdited } = useEditorState(() => currentProgram(editor, area));
  const isComparing = useEditorState(() => editor.isComparing);
  const cardBank = useEditorState(() => editor.value('settings.cardBank'));
  const binding = useBinding(key);
  const program = binding.value;
  const step = (by: number): void => editor.set(key, (program + by + PROGRAM_COUNT) % PROGRAM_COUNT);
  const openList = (event: Event): void =>
    openMenu({
      label: 'Programs',
      anchor: event.currentTarget as Element,
      columns: 8,
      headings: ['Internal', `Card ${cardBank}`],
      items: Array.from({ length: PROGRAM_COUNT }, (_, other) => ({
        prefix: slotLabel(other % SLOT_COUNT),
        label: nameIn(binding.format(other)),
        checked: other === program,
        choose: () => (other === program ? reload(editor, key) : editor.set(key, other)),
      })),
    });
  const memory = program < SLOT_COUNT ? 'Internal' : `Card ${cardBank}`;
  const slot = slotLabel(program % SLOT_COUNT);
  const state = isComparing ? 'Stored' : isEdited ? 'Edited' : '';
  return (
    <div class="program-browser">
      <Button
        icon="left"
        name="Previous program"
        hint="Loads the program before. Undo brings edits back."
        onClick={() => step(-1)}
      />
      <button
        type="button"
        class="program"
        aria-haspopup="menu"
        {...describedBy(binding)}
        aria-label={undefined}
        onClick={openList}
        onKeyDown={(event) => stepByKey(binding, event, true)}
        onWheel={(event) => stepByWheel(binding, event, true)}
      >
        <span class="visually-hidden">Program:</span>
        <span class="program-place label">
          {title}
          <br />
          {memory}
        </span>
        <span class="program-slot">{slot}</span>
        <span class="program-name">{name}</span>
        <span class="program-state label">{state}</span>
      </button>
      <Button
        icon="right"
        name="Next program"
        hint="Loads the next program. Undo brings edits back."
        onClick={() => step(1)}
      />
    </div>
  );
}
