// Where the user is on the panel. All values live in the editor's model, and the page is made anew from it after each change.
import { InputError } from '../../lib/input-error';
import { playedArea } from '../keyboard/channel';
import type { Editor } from '../model/editor';
import { Emitter } from '../model/signal';
import { listBinding } from '../performance/bindings';
import { isCombined, isMulti } from '../performance/players';
import { selectedModule } from '../voice/selection';
import { functionNumber, MENUS } from './menus/menus';
import { fieldOf, row, type Field, type Page, type PlacedField } from './page';
import type { Panel, PanelFunction } from './panel-function';
import { playPage, writePage } from './play-pages';

export enum Menu {
  Voice,
  Effect,
  Total,
}

export const ZOOMS = [0.5, 1, 2, 4];

export interface PanelState {
  /** Undefined while playing. */
  menu?: Menu;
  /** The number of the function that was last chosen in each menu. */
  chosen: number[];
  /** Whether a menu shows its function's parameters, rather than its list. */
  isOpen: boolean;
  /** Counts the page's fields. */
  cursor: number;
  showsGraph: boolean;
  zoomIndex: number;
  /** WRITE stays down until the next key, because a mouse cannot hold two. */
  holdsWrite: boolean;
  /** The program that the WRITE page would replace. */
  writeTarget?: number;
  overlay?: 'routing' | 'start-up';
  /** A title and a few rows, shown until the next key. */
  message?: string[];
}

export const AT_REST = {
  menu: undefined,
  isOpen: false,
  cursor: 0,
  showsGraph: false,
  holdsWrite: false,
  writeTarget: undefined,
  overlay: undefined,
  message: undefined,
} satisfies Partial<PanelState>;

export class FrontPanel extends Emitter implements Panel {
  state: PanelState = { ...AT_REST, chosen: MENUS.map(() => 0), zoomIndex: ZOOMS.indexOf(1) };

  private readonly options = new Map<string, number>();
  private builtPage: Page | undefined;

  constructor(readonly editor: Editor) {
    super();
    for (const source of [editor, selectedModule, playedArea]) source.subscribe(() => this.update({}));
  }

  update(change: Partial<PanelState>): void {
    this.state = { ...this.state, ...change };
    // The host or another page may have changed the mode under an open function.
    const { menu, chosen, isOpen } = this.state;
    const hasNoVoice =
      isMulti(this.editor.mirror) && (this.state.writeTarget !== undefined || this.state.overlay === 'routing');
    if (hasNoVoice || (menu !== undefined && this.offered(menu).length === 0)) Object.assign(this.state, AT_REST);
    else if (menu !== undefined && isOpen && this.selected !== MENUS[menu].functions[chosen[menu]])
      this.state.isOpen = false;
    this.builtPage = undefined;
    this.emit();
  }

  offered(menu: Menu): PanelFunction[] {
    if (menu === Menu.Voice && isMulti(this.editor.mirror)) return [];
    return MENUS[menu].functions.filter((candidate) => candidate.isOffered?.(this) ?? true);
  }

  get selected(): PanelFunction | undefined {
    const { menu, chosen } = this.state;
    if (menu === undefined) return undefined;
    const offered = this.offered(menu);
    return offered.find((candidate) => candidate === MENUS[menu].functions[chosen[menu]]) ?? offered[0];
  }

  get isEditing(): boolean {
    return this.state.menu !== undefined && this.state.isOpen;
  }

  get zoom(): number {
    return ZOOMS[this.state.zoomIndex];
  }

  get page(): Page {
    return (this.builtPage ??= this.buildPage());
  }

  get fields(): PlacedField[] {
    return this.page.rows.flatMap(({ fields }) => fields);
  }

  /** The one under the cursor. Every page has at least one. */
  get field(): PlacedField {
    const { fields } = this;
    return fields[Math.min(this.state.cursor, fields.length - 1)];
  }

  choose(menu: Menu, chosen: PanelFunction, isOpen: boolean): void {
    this.update({
      ...AT_REST,
      menu,
      isOpen,
      chosen: this.state.chosen.with(menu, MENUS[menu].functions.indexOf(chosen)),
    });
  }

  option(name: string, texts: readonly string[], initial = 0): Field {
    const set = (value: number): void => {
      this.options.set(name, value);
      this.update({});
    };
    return fieldOf({ ...listBinding(name, texts, this.options.get(name) ?? initial, set), initial });
  }

  say(title: string, ...rows: string[]): void {
    this.update({ ...(this.state.writeTarget !== undefined && AT_REST), message: [title, ...rows] });
  }

  attempt(title: string, action: () => void, done = 'OK!'): void {
    try {
      action();
      this.say(title, done);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.say(title, 'MEMORY PROTECT', 'IS ON', '(MENU 3-01)');
    }
  }

  private buildPage(): Page {
    const {
      editor,
      selected,
      state: { menu, isOpen, writeTarget },
    } = this;
    const compared = editor.isComparing ? { title: 'COMPARE' } : {};
    if (writeTarget !== undefined) return writePage(this, writeTarget);
    if (menu === undefined || !selected) return { ...playPage(editor), ...compared };
    const player = isMulti(editor.mirror)
      ? `AREA ${playedArea.value + 1}`
      : isCombined(editor.mirror) || editor.part > 0
        ? `P${editor.part + 1}`
        : '';
    const heading = { title: MENUS[menu].title, tag: menu === Menu.Total ? '' : player, ...compared };
    if (isOpen) return { ...heading, ...selected.content(this) };
    const offered = this.offered(menu);
    const texts = offered.map((candidate) => `${functionNumber(candidate)} ${candidate.name}`);
    const binding = listBinding('Function', texts, offered.indexOf(selected), (index) =>
      this.choose(menu, offered[index], false),
    );
    return {
      ...heading,
      rows: texts.map((text, i) => row(i === binding.value ? { binding, text: text.padEnd(15) } : text)),
    };
  }
}
