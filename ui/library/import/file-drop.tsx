// Takes files and folders that are dropped anywhere on the window.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { useEditor } from '../../model/hooks';
import { libraryOf } from '../library';
import { bankName, INTERNAL } from '../memory';
import { numberUnder } from '../sound-grid';
import { droppedFiles } from './incoming';
import { openFiles } from './open-files';
import './file-drop.css';

export function FileDrop(): JSX.Element | null {
  const editor = useEditor();
  const [target, setTarget] = useState<number>();
  useEffect(() => {
    const stop = new AbortController();
    const targetOf = (event: DragEvent): number => numberUnder(event.target, 'bank') ?? INTERNAL;
    // Entering an element comes before leaving the last one, so the count is zero only outside the window.
    let depth = 0;
    addEventListener('dragenter', () => depth++, stop);
    addEventListener('dragleave', () => (depth = Math.max(depth - 1, 0)) === 0 && setTarget(undefined), stop);
    // Left to the browser, a dropped file or link would take the editor's place.
    addEventListener(
      'dragover',
      (event) => {
        event.preventDefault();
        if (event.dataTransfer?.types.includes('Files')) setTarget(targetOf(event));
      },
      stop,
    );
    addEventListener(
      'drop',
      (event) => {
        event.preventDefault();
        depth = 0;
        setTarget(undefined);
        if (event.dataTransfer?.types.includes('Files'))
          openFiles(libraryOf(editor), droppedFiles(event.dataTransfer), targetOf(event));
      },
      stop,
    );
    return () => stop.abort();
  }, [editor]);
  if (target === undefined) return null;
  return (
    <div class="file-drop">
      <div>
        <b>Drop to load</b>A bank goes into {bankName(target)}. Presets, single sounds and tunings play at once. Folders
        and collections go to the browser.
      </div>
    </div>
  );
}
