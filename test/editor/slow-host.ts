// A bridge to a real engine that gets the editor's calls, and answers, only when the test says so.
import { LIVE_BYTES, ORIGIN_AT, SLOT_ORIGINS_AT } from '../../dsp/state/layout';
import { createEngine, engineModule } from '../../lib/engine/node';
import type { Bridge, BridgeListener, FileStore } from '../../ui/bridge/bridge';
import { Editor } from '../../ui/model/editor';

/** An image without what the engine notes of where sounds came from, and without the replaced ones that it keeps. */
export const soundsOf = (image: Uint8Array) => image.slice(0, SLOT_ORIGINS_AT).fill(0, ORIGIN_AT, LIVE_BYTES);

/** A user folder whose writes fail while it has a `failure`. */
export function folderInMemory() {
  const files = new Map<string, Uint8Array>();
  const folder = {
    files,
    failure: '',
    list: async () => [...files].map(([name, bytes]) => ({ name, size: bytes.length, modifiedMs: 0 })),
    read: async (name) => files.get(name) ?? Promise.reject(new Error(`There is no ${name}.`)),
    async write(name, bytes, { replace = false } = {}) {
      if (folder.failure) throw new Error(folder.failure);
      if (files.has(name) && !replace) return false;
      files.set(name, bytes);
      return true;
    },
    remove: async (name) => void files.delete(name),
    watch: () => () => {},
  };
  return folder;
}

export function connectEditor(engine = createEngine(), library: FileStore = folderInMemory()) {
  const queue: (() => unknown)[] = [];
  const gestures: string[] = [];
  let listener: BridgeListener;
  let mark = 0;

  const report = () => {
    listener.image({ live: engine.image.slice(0, LIVE_BYTES), memory: engine.image.slice(LIVE_BYTES), mark });
    const monitor = engine.takeMonitor();
    if (monitor) listener.monitor(monitor);
  };
  const bridge = {
    library,
    connect(connected) {
      listener = connected;
      report();
    },
    beginEdit: (index) => gestures.push(`begin ${engine.params[index].key}`),
    endEdit: (index) => gestures.push(`end ${engine.params[index].key}`),
    setParam(index, value) {
      gestures.push(`${engine.params[index].key} = ${value}`);
      queue.push(() => engine.exports.setParam(index, value));
    },
    command: (bytes) => queue.push(() => engine.command(bytes)),
    mark: (serial) => queue.push(() => (mark = serial)),
  } as Partial<Bridge> as Bridge;

  return {
    editor: new Editor(bridge, engineModule()),
    engine,
    gestures,
    /** Lets so many calls through, by default all, and then sends the engine's image. */
    deliver(count = Infinity) {
      for (const call of queue.splice(0, count)) call();
      report();
    },
  };
}
