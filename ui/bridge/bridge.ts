// How the editor reaches the engine that plays, in a plugin or in a browser. Each transport implements `Bridge`.
import type { ComponentType } from 'preact';

export type NoticeLevel = 'info' | 'warning' | 'error';

/** The playing engine's state image (dsp/state/layout.ts), or the parts of it that have changed. */
export interface ImageUpdate {
  /** The image's first `LIVE_BYTES`. */
  live?: Uint8Array;
  /** The rest: the banks and the tuning. */
  memory?: Uint8Array;
  /** The last `Bridge.mark` that the engine had passed when these bytes were read; 0 before the first. */
  mark: number;
}

export interface BridgeListener {
  /** The first update has both parts. One also follows each mark, though with no bytes if nothing changed. */
  image(update: ImageUpdate): void;
  /** The monitor (dsp/protocol.ts), when it has changed, at most about 30 times a second. */
  monitor(values: Float32Array): void;
  /** A sentence for the user, such as why the engine refused a command. */
  notice(text: string, level: NoticeLevel): void;
}

/** An entry of the plugin host's own menu for a parameter. */
export interface HostMenuItem {
  label: string;
  checked?: boolean;
  disabled: boolean;
  choose(): void;
}

export interface NamedBytes {
  name: string;
  bytes: Uint8Array;
}

export interface StoredFile {
  name: string;
  size: number;
  /** Milliseconds since 1970. */
  modifiedMs: number;
}

/** The user's library folder, which all instances share. Names have no folders. Failures reject with a sentence. */
export interface FileStore {
  list(): Promise<StoredFile[]>;
  read(name: string): Promise<Uint8Array>;
  /** Atomic. Resolves to false, and writes nothing, if the name is taken and `replace` is not set. */
  write(name: string, bytes: Uint8Array, options?: { replace?: boolean }): Promise<boolean>;
  remove(name: string): Promise<void>;
  /** Calls back when another instance may have changed the folder. Returns the way to stop. */
  watch(changed: () => void): () => void;
}

/** The instruments of a browser's other tabs, open or closed, each of which has a memory of its own. */
export interface OtherTabs {
  states(): Promise<{ state: Uint8Array; isOpen: boolean }[]>;
  /** Calls back when a tab's memory has changed. */
  watch(changed: () => void): void;
}

/** Calls take effect in the order in which they are made. Parameters go by index, with values in panel units. */
export interface Bridge {
  /** Called once, before anything else. The editor appears when the first image has arrived. */
  connect(listener: BridgeListener): void;

  beginEdit(index: number): void;
  /** Always between a `beginEdit` and an `endEdit` of the same parameter. */
  setParam(index: number, value: number): void;
  endEdit(index: number): void;
  midi(status: number, data1: number, data2: number): void;
  /** Whole messages, as if they had arrived at the MIDI input. */
  sysex(bytes: Uint8Array): void;
  /** The bytes that lib/engine/commands.ts builds. */
  command(bytes: Uint8Array): void;
  /** Numbers the point after all calls so far, counting up from 1, so that the editor can tell a stale image. */
  mark(serial: number): void;

  readonly library: FileStore;
  readonly otherTabs?: OtherTabs;
  /** Asks the user for files. Empty if they cancel. */
  openFiles(): Promise<NamedBytes[]>;
  /** Asks the user where to save, suggesting the name. False if they cancel. */
  saveFile(file: NamedBytes): Promise<boolean>;

  /** Why a dump would not reach the MIDI output now, where the transport can tell. */
  dumpObstacle?(): string | undefined;
  /** `point` is where in the window the host should put a menu of its own. */
  hostMenu?(index: number, point: { x: number; y: number }): Promise<HostMenuItem[]>;
  /** Takes the presses and releases of keys that the page has no use for, such as the space bar. */
  unusedKey?(event: KeyboardEvent): void;
  /** What only this transport needs in the header, such as MIDI ports. It has about 150 x 28 logical pixels. */
  readonly HeaderControl?: ComponentType;
  /** Measures an owner's VZ, where the transport can reach one. It shows while `isGuideOpen` is set. */
  readonly CalibrationGuide?: ComponentType;
}
