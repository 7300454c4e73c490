// One function of a menu, and what it may ask of the panel that shows it.
import type { Editor } from '../model/editor';
import type { Content, Field } from './page';

export interface Panel {
  readonly editor: Editor;
  readonly zoom: number;
  /** A field whose value only the panel keeps, such as the source of a copy. */
  option(name: string, texts: readonly string[], initial?: number): Field;
  say(title: string, ...rows: string[]): void;
  /** Reports how an action went. Memory protection is the only thing that refuses one. */
  attempt(title: string, action: () => void, done?: string): void;
  update(change: { writeTarget?: number }): void;
}

export interface PanelFunction {
  /** At most 12 letters, or 9 where a module is shown beside it. */
  name: string;
  /** Whether the mode and the layout have it; by default they all do. */
  isOffered?(panel: Panel): boolean;
  content(panel: Panel): Content;
}
