// Shows docs/manual, a chapter at a time, beside its contents.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Button } from '../controls';
import type { Chapter } from './chapters';
import './manual.css';

/** From the build. */
declare const MANUAL: Chapter[];

interface Place {
  name: string;
  anchor?: string;
  /** Where the reader was on leaving it. */
  scrollTop?: number;
}

export function Manual({ startName }: { startName: string }): JSX.Element {
  const [[place, ...earlier], setTrail] = useState<Place[]>([{ name: startName }]);
  const chapter = MANUAL.find(({ name }) => name === place.name) ?? MANUAL[0];
  const article = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const element = article.current!;
    const heading = element.querySelector<HTMLElement>(`[data-anchor="${place.anchor}"]`);
    element.scrollTop = place.scrollTop ?? heading?.offsetTop ?? 0;
    element.focus();
  }, [place]);

  // The page's address never changes: the plugin refuses navigation, and a new tab would be another instrument.
  const follow = (event: MouseEvent): void => {
    const link = (event.target as Element).closest('a');
    if (!link) return;
    event.preventDefault();
    if (event.button !== 0) return;
    const [name, anchor] = link.getAttribute('href')!.slice(1).split('/');
    setTrail([{ name, anchor }, { ...place, scrollTop: article.current!.scrollTop }, ...earlier]);
  };
  // A dragged picture would count as a dropped file.
  const refuseDrag = (event: DragEvent): void => event.preventDefault();
  return (
    <div class="manual" onClick={follow} onAuxClick={follow} onDragStart={refuseDrag}>
      <nav aria-label="Contents">
        {MANUAL.map(({ name, title }) => (
          <a key={name} href={`#${name}/`} aria-current={name === chapter.name ? 'page' : undefined}>
            {title}
          </a>
        ))}
        <Button disabled={earlier.length === 0} onClick={() => setTrail(earlier)}>
          Back
        </Button>
      </nav>
      <article
        ref={article}
        aria-label={chapter.title}
        tabIndex={0}
        autofocus
        dangerouslySetInnerHTML={{ __html: chapter.html }}
      />
    </div>
  );
}
