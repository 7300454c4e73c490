// The browser version's entry.
import { Engine } from '../../../lib/engine/engine';
import { startEditor } from '../../app/start';
import { Guide } from '../../calibration/guide';
import type { Bridge, OtherTabs } from '../bridge';
import { openDatabase, type Database } from './database';
import { download, pickFiles } from './file-dialogs';
import { browserFileStore } from './file-store';
import { BrowserInstrument } from './instrument';
import { MidiMenu } from './midi-menu';
import { openWorkspace } from './workspace';

declare const ENGINE_URL: string;

async function fetchEngine(): Promise<ArrayBuffer> {
  if (location.protocol === 'file:') throw new Error('The page must come from a web server, such as "foldline play".');
  if (!isSecureContext) throw new Error('Browsers allow sound and MIDI only over HTTPS or from localhost.');
  const response = await fetch(ENGINE_URL);
  if (!response.ok) throw new Error(`The server did not give engine.wasm (status ${response.status}).`);
  return response.arrayBuffer();
}

async function openStorage(
  instrument: BrowserInstrument,
  engine: Engine,
): Promise<{ database?: Database; otherTabs?: OtherTabs }> {
  const warn = (message: string): void => instrument.notice(message, 'warning');
  try {
    const database = await openDatabase();
    const { noteChange, otherTabs } = await openWorkspace(database, engine, warn);
    instrument.onStateChange = noteChange;
    return { database, otherTabs };
  } catch (error) {
    warn(`The browser's storage cannot be opened (${String(error)}), so new work will not survive a reload.`);
    return {};
  }
}

async function main(): Promise<void> {
  const wasm = await fetchEngine();
  const engine = new Engine(await WebAssembly.compile(wasm));
  const instrument = new BrowserInstrument(engine, wasm);
  const { database, otherTabs } = await openStorage(instrument, engine);
  const bridge: Bridge = {
    connect: (listener) => instrument.connect(listener),
    // There is no host to record gestures.
    beginEdit() {},
    endEdit() {},
    setParam: (index, value) => instrument.setParam(index, value),
    midi: (...message) => instrument.receive(Uint8Array.from(message)),
    sysex: (bytes) => instrument.receive(bytes),
    command: (bytes) => instrument.command(bytes),
    mark: (serial) => instrument.mark(serial),
    library: browserFileStore(database),
    otherTabs,
    openFiles: () => pickFiles((message) => instrument.notice(message, 'error')),
    async saveFile(file) {
      download(file);
      return true;
    },
    dumpObstacle: () => instrument.ports.sendDump([]),
    HeaderControl: () => <MidiMenu instrument={instrument} />,
    CalibrationGuide: () => <Guide instrument={instrument} />,
  };
  void instrument.audio.open();
  void instrument.ports.connectIfAllowed();
  await startEditor(bridge, engine.module);
}

main().catch((error: Error) => {
  const cause = error instanceof WebAssembly.CompileError ? 'It needs a browser with WebAssembly SIMD.' : error.message;
  const message = Object.assign(document.createElement('p'), { className: 'start-failure', role: 'alert' });
  message.textContent = `Foldline cannot start. ${cause}`;
  document.body.append(message);
});
