// Ties controller numbers to parameters. The table is in the state image, and the engine acts on it.
import { CONTROLLER_COUNT, LEARN_AT, LEARN_BYTES } from '../../dsp/state/layout';
import type { Engine, Param } from '../../lib/engine/engine';
import { Signal } from './signal';

/** From here on the numbers are channel mode messages. */
const FIRST_RESERVED_CONTROLLER = 120;
const ENTRY_BYTES = LEARN_BYTES / CONTROLLER_COUNT;

/** What it needs of the editor that owns it. */
interface Owner {
  readonly mirror: Engine;
  param(key: string): Param;
  transact(label: string, edit: () => void): void;
  notify(text: string): void;
}

export class MidiLearn {
  /** Set while learning: without a key until a control is chosen, and then until a controller moves. */
  readonly request = new Signal<{ key?: string } | undefined>(undefined);

  constructor(private readonly editor: Owner) {}

  controllerOf(key: string): number | undefined {
    const { image } = this.editor.mirror;
    const table = new DataView(image.buffer, image.byteOffset + LEARN_AT, LEARN_BYTES);
    const entry = this.editor.param(key).id + 1;
    for (let controller = 0; controller < CONTROLLER_COUNT; controller++) {
      if (table.getInt32(controller * ENTRY_BYTES, true) === entry) return controller;
    }
    return undefined;
  }

  controllerMoved(controller: number): void {
    const key = this.request.value?.key;
    if (key === undefined || controller < 0 || controller >= FIRST_RESERVED_CONTROLLER) return;
    this.request.value = undefined;
    const { id, name } = this.editor.param(key);
    this.editor.transact(`MIDI learn for ${name}`, () => {
      this.clear(key);
      this.writeEntry(controller, id + 1);
    });
    this.editor.notify(`CC ${controller} now moves ${name}.`);
  }

  forget(key: string): void {
    this.editor.transact(`Forget the controller of ${this.editor.param(key).name}`, () => this.clear(key));
  }

  private clear(key: string): void {
    for (let controller; (controller = this.controllerOf(key)) !== undefined;) this.writeEntry(controller, 0);
  }

  private writeEntry(controller: number, entry: number): void {
    const bytes = new Uint8Array(ENTRY_BYTES);
    new DataView(bytes.buffer).setInt32(0, entry, true);
    this.editor.mirror.writeImage(LEARN_AT + controller * ENTRY_BYTES, bytes);
  }
}
