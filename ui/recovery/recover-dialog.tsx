// The list of what can be recovered, and the button that shows while there is any.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Button, Dialog } from '../controls';
import { useEditor, useSignal } from '../model/hooks';
import { kindOf, REPLACERS, titleOf } from './contents';
import type { Kept } from './kept';
import { recoveryOf } from './recovery';
import './recover-dialog.css';

function Row({ kept, story }: { kept: Kept; story: string }): JSX.Element {
  const editor = useEditor();
  const recovery = recoveryOf(editor);
  const title = useMemo(() => titleOf(editor.mirror, kept), [kept.id]);
  const restore = (): void => {
    if (recovery.restore(kept)) recovery.isOpen.value = false;
  };
  return (
    <li aria-label={title}>
      <div>
        <b>{title}</b>
        <p>
          {kindOf(kept)}, {story}
        </p>
      </div>
      <Button onClick={restore}>{'records' in kept ? 'Put back' : 'Bring back'}</Button>
      <Button onClick={() => recovery.save(kept)}>Save to folder</Button>
      <Button onClick={() => recovery.discard(kept)}>Discard</Button>
    </li>
  );
}

export function RecoverButton(): JSX.Element {
  const recovery = recoveryOf(useEditor());
  const rows = [
    ...useSignal(recovery.own).map((kept) => ({ kept, story: `replaced by ${REPLACERS[kept.cause]}` })),
    ...useSignal(recovery.ofOtherTabs).map((kept) => ({ kept, story: 'from another tab' })),
  ];
  const isOpen = useSignal(recovery.isOpen);
  return (
    <>
      {rows.length > 0 && (
        <span class="recover-button">
          <Button hint="Sounds that were replaced, and that exist nowhere else." onClick={() => recovery.open()}>
            Recover {rows.length}
          </Button>
        </span>
      )}
      {isOpen && (
        <Dialog title="Recover replaced sounds" onClose={() => (recovery.isOpen.value = false)}>
          <p class="recover-remark">
            {rows.length > 0 ? 'These exist nowhere else.' : 'Nothing is waiting here.'} Sounds that were replaced
            longer ago, and slots that MIDI replaced, are in the user folder, with “recovered” in their names.
          </p>
          <ul class="recover-list">
            {rows.map((row) => (
              <Row key={row.kept.id} {...row} />
            ))}
          </ul>
        </Dialog>
      )}
    </>
  );
}
