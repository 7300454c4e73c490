// The browser over any page, as the header opens it.
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { Dialog } from '../../controls';
import { useLibrary } from '../library';
import { Filters, SearchField } from './filters';
import { Results, useFound } from './results';

export function BrowserDialog({ onClose }: { onClose(): void }): JSX.Element {
  const library = useLibrary();
  const found = useFound(library);
  const body = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => body.current?.querySelector('input')?.select(), []);
  useEffect(() => {
    library.watchFolder();
    // The progress and the outcome of a drop are shown behind it.
    addEventListener('drop', onClose);
    return () => removeEventListener('drop', onClose);
  }, []);
  // A search field would take the first Escape for itself.
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    onClose();
  };
  return (
    <Dialog title="Sounds" onClose={onClose}>
      <div ref={body} class="library-browser floating" onKeyDown={onKeyDown}>
        <div class="library-bar">
          <SearchField {...found} />
          <Filters />
        </div>
        <Results {...found} onAccept={onClose} />
      </div>
    </Dialog>
  );
}
