import type { ComponentChildren, JSX } from 'preact';
import './panel.css';

interface Props {
  title: string;
  /** Controls at the right of the title. */
  tools?: ComponentChildren;
  class?: string;
  children: ComponentChildren;
}

/** A titled sheet with a folded corner. It lays its children out in a column. */
export function Panel({ title, tools, class: className = '', children }: Props): JSX.Element {
  return (
    <section class={`panel sheet ${className}`} aria-label={title}>
      <div class="panel-head">
        <h2>{title}</h2>
        {tools}
      </div>
      {children}
    </section>
  );
}
