// Explains whatever is under the pointer or has the focus, from its `data-param` and `data-hint`.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { MONITOR_NOTE_COUNT } from '../../dsp/protocol';
import { panicCommand } from '../../lib/engine/commands';
import { Button } from '../controls';
import { explain } from '../model/explanations';
import { useCalibration, useEditor, useEditorState, useMonitor, useSignal } from '../model/hooks';
import { quantityOf } from '../model/quantities';
import { RecoverButton } from '../recovery/recover-dialog';
import { HelpButton } from './help';

const RESTING_HINT = 'Point at anything to see what it does. Right-click a control for MIDI learn.';

function usePointedElement(): HTMLElement | undefined {
  const [element, setElement] = useState<HTMLElement>();
  useEffect(() => {
    const stop = new AbortController();
    const point = ({ target }: Event): void => {
      if (target instanceof Element) setElement(target.closest<HTMLElement>('[data-hint], [data-param]') ?? undefined);
    };
    for (const type of ['pointerover', 'focusin']) window.addEventListener(type, point, { signal: stop.signal });
    return () => stop.abort();
  }, []);
  return element;
}

function ParamLine({ paramKey: key, hint }: { paramKey: string; hint?: string }): JSX.Element {
  const { laws } = useCalibration();
  const { name, reading } = useEditorState((editor) => {
    const controller = editor.learn.controllerOf(key);
    const parts = [
      editor.text(key),
      quantityOf(key, editor.value(key), laws),
      controller !== undefined && `CC ${controller}`,
    ];
    return { name: editor.param(key).name, reading: parts.filter(Boolean).join(' · ') };
  });
  return (
    <p class="status-line">
      <b>{name}</b>
      <b class="status-value">{reading}</b>
      {hint ?? explain(key, laws)}
    </p>
  );
}

function StatusLine(): JSX.Element {
  const editor = useEditor();
  const element = usePointedElement();
  const request = useSignal(editor.learn.request);
  // A hint can change under a resting pointer, as Undo's does.
  useEditorState(({ history }) => [history.undoLabel, history.redoLabel]);
  if (request) {
    const task = request.key ? (
      <>
        Move a MIDI controller for <b>{editor.param(request.key).name}</b>.
      </>
    ) : (
      'Click the control to be learnt.'
    );
    return (
      <p class="status-line learning" role="status">
        {task} Escape cancels.
      </p>
    );
  }
  const { param, hint } = element?.dataset ?? {};
  return param ? <ParamLine paramKey={param} hint={hint} /> : <p class="status-line">{hint ?? RESTING_HINT}</p>;
}

function NoteCount(): JSX.Element {
  const count = useMonitor((values) => values[MONITOR_NOTE_COUNT]);
  return (
    <span class="label note-count">
      {count} {count === 1 ? 'note' : 'notes'}
    </span>
  );
}

function LearnButton(): JSX.Element {
  const { request } = useEditor().learn;
  const isLearning = useSignal(request) !== undefined;
  return (
    <Button
      pressed={isLearning}
      hint="Click a control, then move a MIDI controller to tie the two."
      onClick={() => (request.value = isLearning ? undefined : {})}
    >
      MIDI learn
    </Button>
  );
}

export function StatusBar(): JSX.Element {
  const { bridge } = useEditor();
  return (
    <footer class="status-bar">
      <StatusLine />
      <NoteCount />
      <RecoverButton />
      <LearnButton />
      <Button hint="Silences every note and resets the controllers." onClick={() => bridge.command(panicCommand())}>
        Panic
      </Button>
      <HelpButton />
    </footer>
  );
}
