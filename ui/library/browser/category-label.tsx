import type { JSX } from 'preact';
import type { Facts } from '../index/sound-index';

const SUGGESTED_HINT = 'A suggested category, from the name and the measured sound. Tag… sets another.';

export function CategoryLabel({ facts: { category, isSuggested } }: { facts: Facts }): JSX.Element {
  if (!category || !isSuggested) return <span class="category">{category}</span>;
  return (
    <span class="category suggested" data-hint={SUGGESTED_HINT}>
      {category}
      <span aria-hidden="true">?</span>
      <span class="visually-hidden"> (suggested)</span>
    </span>
  );
}
