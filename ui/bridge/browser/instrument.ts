// The instrument in a browser: two engines that get the same input. The page's holds the state and speaks SysEx, so
// all but the sound works before audio may start; the worklet's only sounds.
import {
  MONITOR_CONTROLLER_SERIAL,
  MONITOR_LAST_CONTROLLER,
  MONITOR_LAST_REFUSAL,
  MONITOR_REFUSAL_SERIAL,
  Refusal,
} from '../../../dsp/protocol';
import { LIVE_BYTES } from '../../../dsp/state/layout';
import type { Engine } from '../../../lib/engine/engine';
import { START as SYSEX_START } from '../../../dsp/sysex/format';
import type { BridgeListener, NoticeLevel } from '../bridge';
import { Audio } from './audio';
import { Midi } from './midi';
import { packMidi } from './worklet-messages';

/** Below this status a message concerns one key, and changes no state. */
const CONTROL_CHANGE = 0xb0;
const MONITOR_INTERVAL_MS = 33;
/** The worklet's engine counts these only from its own start. */
const INPUT_FIELDS = [MONITOR_LAST_CONTROLLER, MONITOR_CONTROLLER_SERIAL, MONITOR_LAST_REFUSAL, MONITOR_REFUSAL_SERIAL];

export class BrowserInstrument {
  readonly audio: Audio;
  readonly ports: Midi;
  /** Fires "change" when the status of the audio or of the ports has changed. */
  readonly status = new EventTarget();
  onStateChange?: () => void;

  private listener?: BridgeListener;
  private readonly earlyNotices: [string, NoticeLevel][] = [];
  private shown = { live: NaN, memory: NaN, mark: 0 };
  private lastMark = 0;
  private ownMonitor: Float32Array = new Float32Array();
  private monitorTimer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly engine: Engine,
    wasm: ArrayBuffer,
  ) {
    const onStatus = (): void => void this.status.dispatchEvent(new Event('change'));
    this.ports = new Midi((bytes) => this.receive(bytes), onStatus);
    this.audio = new Audio(wasm, {
      image: () => engine.image.slice(),
      onMonitor: (monitor) => this.showMonitor(monitor),
      onError: (message) => this.notice(message, 'error'),
      onStatus,
    });
  }

  connect(listener: BridgeListener): void {
    this.listener = listener;
    this.showState();
    this.showMonitor();
    for (const [text, level] of this.earlyNotices.splice(0)) listener.notice(text, level);
  }

  notice(text: string, level: NoticeLevel): void {
    if (this.listener) this.listener.notice(text, level);
    else this.earlyNotices.push([text, level]);
  }

  setParam(param: number, value: number): void {
    this.engine.exports.setParam(param, value);
    this.audio.send({ param, value });
    this.afterInput();
  }

  command(command: Uint8Array): void {
    const refusal = this.engine.command(command);
    if (refusal === Refusal.None) this.audio.send({ command });
    else this.notice(this.engine.refusalText(refusal), 'error');
    this.afterInput();
  }

  /** A channel message, or whole SysEx messages. */
  receive(message: Uint8Array): void {
    if (message[0] < CONTROL_CHANGE) return this.audio.sendKey(packMidi(message));
    if (message[0] === SYSEX_START) {
      this.engine.sysex(message);
      this.audio.send({ sysex: message });
      for (const reply of this.engine.takeMessages()) this.ports.sendReply(reply);
    } else {
      this.engine.midi(message);
      this.audio.send(packMidi(message));
    }
    this.afterInput();
  }

  mark(serial: number): void {
    this.lastMark = serial;
    queueMicrotask(() => this.showState());
  }

  private afterInput(): void {
    const dump = this.engine.takeMessages();
    if (dump.length > 0) {
      const obstacle = this.ports.sendDump(dump);
      if (obstacle) this.notice(`Nothing was sent, because ${obstacle}.`, 'warning');
      else this.notice(`Sending to ${this.ports.choice.output}.`, 'info');
    }
    queueMicrotask(() => this.showState());
    if (this.audio.status !== 'running')
      this.monitorTimer ??= setTimeout(() => this.showMonitor(), MONITOR_INTERVAL_MS);
  }

  private showState(): void {
    const { engine, shown } = this;
    const now = { live: engine.exports.liveRevision(), memory: engine.exports.memoryRevision(), mark: this.lastMark };
    const hasNewMemory = now.memory !== shown.memory;
    const hasChanged = hasNewMemory || now.live !== shown.live;
    if (!this.listener || (!hasChanged && now.mark === shown.mark)) return;
    this.shown = now;
    // Merely opening the page saves nothing.
    if (hasChanged && !Number.isNaN(shown.live)) this.onStateChange?.();
    this.listener.image({
      live: hasChanged ? engine.image.slice(0, LIVE_BYTES) : undefined,
      memory: hasNewMemory ? engine.image.slice(LIVE_BYTES) : undefined,
      mark: now.mark,
    });
  }

  private showMonitor(sounding?: Float32Array): void {
    clearTimeout(this.monitorTimer);
    this.monitorTimer = undefined;
    const own = this.engine.takeMonitor();
    if (own) this.ownMonitor = own;
    if (sounding) for (const field of INPUT_FIELDS) sounding[field] = this.ownMonitor[field];
    const monitor = sounding ?? own;
    if (monitor) this.listener?.monitor(monitor);
  }
}
