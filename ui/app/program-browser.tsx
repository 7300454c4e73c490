// The sound that is playing, where it comes from, and the way to another.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Mode } from '../../dsp/protocol';
import { Button, wheelSteps } from '../controls';
import { playedArea } from '../keyboard/channel';
import { BrowserDialog } from '../library/browser/browser-dialog';
import { KIND_NAMES } from '../library/browser/results';
import { placeOfEntry } from '../library/index/entries';
import { isFiltering, positionOf, search } from '../library/index/search';
import { useLibrary, type Library } from '../library/library';
import { playingSource, usePlayingSource, type PlayingSource } from '../library/playing-source';
import { play, programReaching, selectorKey } from '../library/sound-actions';
import type { Editor } from '../model/editor';
import { useEditorState, useSignal } from '../model/hooks';

const KEY_STEPS: Record<string, number> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };

function titleOf(editor: Editor, kind: PlayingSource['kind']): string {
  const mode = editor.value('settings.mode');
  if (kind !== 'voice' || (mode === Mode.Normal && editor.part === 0)) return KIND_NAMES[kind];
  return mode === Mode.Multi ? `Area ${playedArea.value + 1}` : `Part ${editor.part + 1}`;
}

/** Through what the browser lists. A part or an area takes only voices, so that stepping never leaves its mode. */
function step(library: Library, by: number): void {
  const { editor, index } = library;
  const { kind, entry } = playingSource(library);
  const mode = kind === 'preset' ? undefined : editor.value('settings.mode');
  const found = search(index, library.filter.value).filter((other) =>
    mode === Mode.Multi
      ? other.kind === 'voice' && programReaching(editor, other) !== undefined
      : mode !== Mode.Combination || other.kind === 'voice',
  );
  if (found.length === 0) return editor.notify("No sound matches the browser's search and filters.");
  const at = positionOf(found, entry);
  play(library, found.at(at < 0 ? Math.min(by, 0) % found.length : (at + by) % found.length)!, false);
}

export function ProgramBrowser(): JSX.Element {
  const library = useLibrary();
  const { editor } = library;
  const [isOpen, setOpen] = useState(false);
  const { kind, name, entry, isEdited } = usePlayingSource(library);
  const [title, key, isComparing] = useEditorState(
    () => [titleOf(editor, kind), selectorKey(editor, kind), editor.isComparing] as const,
  );
  const isFiltered = isFiltering(useSignal(library.filter));
  const needsFolder = kind === 'preset' || !entry || isEdited;
  useEffect(() => void (needsFolder && library.watchFolder()), [needsFolder, kind === 'preset' && name]);
  const stepBy = (event: Event, by: number | undefined): void => {
    if (!by) return;
    event.preventDefault();
    if (!library.isWatching) library.watchFolder();
    step(library, by);
  };
  const close = (): void => {
    editor.history.endMerging();
    setOpen(false);
  };
  const among = isFiltered ? "that the browser's search finds" : 'in the browser';
  return (
    <>
      <div class={isFiltered ? 'program-browser filtered' : 'program-browser'}>
        <Button
          icon="left"
          name="Previous program"
          hint={`Loads the previous sound ${among}.`}
          onClick={(event) => stepBy(event, -1)}
        />
        <button
          type="button"
          class="program"
          aria-haspopup="dialog"
          data-param={entry?.source === 'memory' ? key : undefined}
          data-hint={`${entry ? `From ${entry.file?.name ?? placeOfEntry(entry)}` : 'Stored nowhere'}. Click to find another sound.`}
          onClick={() => setOpen(true)}
          onKeyDown={(event) => stepBy(event, KEY_STEPS[event.key])}
          onWheel={(event) => stepBy(event, -wheelSteps(event))}
        >
          <span class="visually-hidden">Program:</span>
          <span class="program-place label">
            {title}
            <br />
            {entry?.home ?? 'Not stored'}
          </span>
          {entry?.slotLabel && <span class="program-slot">{entry.slotLabel}</span>}
          <span class="program-name">{name}</span>
          <span class="program-state label">{isComparing ? 'Stored' : isEdited ? 'Edited' : ''}</span>
        </button>
        <Button
          icon="right"
          name="Next program"
          hint={`Loads the next sound ${among}.`}
          onClick={(event) => stepBy(event, 1)}
        />
      </div>
      {isOpen && <BrowserDialog onClose={close} />}
    </>
  );
}
