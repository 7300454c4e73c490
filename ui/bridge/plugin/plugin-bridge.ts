import { Command } from '../../../dsp/protocol';
import { LIVE_BYTES } from '../../../dsp/state/layout';
import { Engine } from '../../../lib/engine/engine';
import { decodeUtf8 } from '../../../lib/engine/utf8';
import type { Bridge, BridgeListener, HostMenuItem, ImageUpdate } from '../bridge';
import { relayFileDrags } from './file-drags';
import { library, openFiles, saveFile } from './files';
import { fromBase64, listen, NO_CONTROL, PageTag, PluginTag, send, toBase64 } from './protocol';

const IMAGE_HEADER_BYTES = 8;

function sendTagged(msgTag: PageTag, bytes: Uint8Array = new Uint8Array()): void {
  send({ msg: 'SAMFUI', msgTag, ctrlTag: NO_CONTROL, data: toBase64(bytes) });
}

function sendNumber(msgTag: PageTag, number: number): void {
  sendTagged(msgTag, new Uint8Array(Uint32Array.of(number).buffer));
}

/** The plugin keeps only the menu that was asked for last. */
let takeHostMenu: ((items: HostMenuItem[]) => void) | undefined;

function askForHostMenu(index: number, { x, y }: { x: number; y: number }): Promise<HostMenuItem[]> {
  const shares = [x / innerWidth, y / innerHeight].map((share) => Math.min(Math.max(share, 0), 1) * 0xffff);
  sendTagged(PageTag.OpenMenu, new Uint8Array(Uint16Array.of(index, ...shares).buffer));
  return new Promise((resolve) => (takeHostMenu = resolve));
}

function readHostMenu(bytes: Uint8Array): HostMenuItem[] {
  const items = JSON.parse(decodeUtf8(bytes)) as Omit<HostMenuItem, 'choose'>[];
  return items.map((item, position) => ({ ...item, choose: () => sendNumber(PageTag.ChooseFromMenu, position) }));
}

function readImageUpdate(bytes: Uint8Array<ArrayBuffer>): ImageUpdate {
  const [mark, liveBytes] = new Uint32Array(bytes.buffer, 0, 2);
  const [live, memory] = [
    bytes.subarray(IMAGE_HEADER_BYTES, IMAGE_HEADER_BYTES + liveBytes),
    bytes.subarray(IMAGE_HEADER_BYTES + liveBytes),
  ];
  return { mark, live: live.length > 0 ? live : undefined, memory: memory.length > 0 ? memory : undefined };
}

/** `reported` follows what the plugin has told, so that a single value can be passed on as an image. */
function listenToPlugin(listener: BridgeListener, reported: Engine): void {
  let mark = 0;
  let valuesDue = false;
  const passValuesOn = (): void => {
    valuesDue = false;
    listener.image({ live: reported.readImage(0, LIVE_BYTES), mark });
  };
  listen({
    SPVFD(index, value) {
      const { min, max } = reported.params[index];
      const revision = reported.exports.liveRevision();
      reported.exports.setParam(index, min + value * (max - min));
      if (valuesDue || reported.exports.liveRevision() === revision) return;
      valuesDue = true;
      queueMicrotask(passValuesOn);
    },
    SAMFD(tag, _size, data) {
      const bytes = fromBase64(data);
      if (tag === PluginTag.Monitor) return listener.monitor(new Float32Array(bytes.buffer));
      if (tag === PluginTag.Complaint) return listener.notice(decodeUtf8(bytes), 'error');
      if (tag === PluginTag.HostMenu) return takeHostMenu?.(readHostMenu(bytes));
      const update = readImageUpdate(bytes);
      if (update.live) reported.image.set(update.live);
      if (update.memory) reported.image.set(update.memory, LIVE_BYTES);
      reported.exports.imageReplaced();
      mark = update.mark;
      listener.image(update);
    },
  });
}

export function pluginBridge(module: WebAssembly.Module): Bridge {
  const reported = new Engine(module);
  let listener: BridgeListener | undefined;
  const complain = (text: string): void => listener?.notice(text, 'error');
  return {
    connect(connected) {
      listener = connected;
      listenToPlugin(connected, reported);
      relayFileDrags();
      sendTagged(PageTag.Connect);
    },
    beginEdit: (paramIdx) => send({ msg: 'BPCFUI', paramIdx }),
    setParam(paramIdx, value) {
      const { min, max } = reported.params[paramIdx];
      send({ msg: 'SPVFUI', paramIdx, value: Math.min(Math.max((value - min) / (max - min), 0), 1) });
    },
    endEdit: (paramIdx) => send({ msg: 'EPCFUI', paramIdx }),
    midi: (statusByte, dataByte1, dataByte2) => send({ msg: 'SMMFUI', statusByte, dataByte1, dataByte2 }),
    sysex: (bytes) => send({ msg: 'SSMFUI', data: toBase64(bytes) }),
    command(bytes) {
      sendTagged(PageTag.Command, bytes);
      if (bytes[0] === Command.Send)
        listener?.notice("The dump goes to the plugin's MIDI output. Route that in your host.", 'info');
    },
    mark: (serial) => sendNumber(PageTag.Mark, serial),
    hostMenu: askForHostMenu,
    library,
    openFiles: () => openFiles(complain),
    saveFile,
    unusedKey({ keyCode, key, code, shiftKey, ctrlKey, altKey, metaKey, type, repeat }) {
      // A held space bar would start and stop the transport over and over.
      if (repeat && key === ' ') return;
      const modifiers = { S: shiftKey, C: ctrlKey, A: altKey, M: metaKey };
      send({ msg: 'SKPFUI', keyCode, utf8: key, code, ...modifiers, isUp: type === 'keyup' });
    },
  };
}
