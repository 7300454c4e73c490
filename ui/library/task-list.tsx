// The progress of an import and of a bank on its way to the instrument.
import type { JSX } from 'preact';
import { Button } from '../controls';
import { useEditor, useSignal } from '../model/hooks';
import { libraryOf } from './library';
import './task-list.css';

export function TaskList(): JSX.Element {
  const { importing, sending } = libraryOf(useEditor());
  const tasks = { Import: useSignal(importing), Sending: useSignal(sending) };
  return (
    <div class="task-list">
      {Object.entries(tasks).map(
        ([label, task]) =>
          task && (
            <section key={label} class="task" aria-label={label}>
              <p>{task.text}</p>
              <div role="progressbar" aria-label={label} aria-valuenow={task.done && Math.round(100 * task.done)}>
                <div style={{ width: `${100 * (task.done ?? 0)}%` }} />
              </div>
              {task.cancel && <Button onClick={task.cancel}>Cancel</Button>}
            </section>
          ),
      )}
    </div>
  );
}
