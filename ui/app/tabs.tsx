import type { JSX } from 'preact';
import { hinted } from '../controls';
import { useEditor, useSignal } from '../model/hooks';
import { PAGES } from './pages';

export function Tabs(): JSX.Element {
  const { page } = useEditor();
  const current = useSignal(page);
  const onKeyDown = (event: KeyboardEvent): void => {
    const at = PAGES.findIndex(({ id }) => id === current);
    const next = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    page.value = PAGES[(next + PAGES.length) % PAGES.length].id;
    document.getElementById(`tab-${page.value}`)?.focus();
  };
  return (
    <div class="tabs" role="tablist" aria-label="Pages" onKeyDown={onKeyDown}>
      {PAGES.map(({ id, title, hint, Badge }) => (
        <button
          key={id}
          id={`tab-${id}`}
          type="button"
          role="tab"
          aria-selected={id === current}
          aria-controls="page"
          tabIndex={id === current ? 0 : -1}
          {...hinted(hint)}
          onClick={() => (page.value = id)}
        >
          {title}
          {Badge && <Badge />}
        </button>
      ))}
    </div>
  );
}
