// Web MIDI: the permission, the choice of ports, and the messages through them. Nothing that comes in is passed on.
import { START as SYSEX_START } from '../../../dsp/sysex/format';
import { HeldInput } from './held-input';
import { SysexSender } from './midi-out';

export type MidiStatus = 'unsupported' | 'off' | 'asking' | 'denied' | 'failed' | 'on';

/** A port's name, which outlasts its ID. An input may also be `ALL_PORTS`. */
export type PortChoice = string;
export const NO_PORT = '';
export const ALL_PORTS = '*all inputs*';

const CHOICE_KEY = 'foldline.midi-ports';
const CHOICE_VERSION = 1;
const ECHO_MS = 1000;

interface Choice {
  input: PortChoice;
  output: PortChoice;
}

function storedChoice(): Choice {
  try {
    const { version, input, output } = JSON.parse(localStorage.getItem(CHOICE_KEY) ?? '{}');
    if (version === CHOICE_VERSION && typeof input === 'string' && typeof output === 'string') return { input, output };
  } catch {
    // Storage is blocked or damaged, and the default will do.
  }
  return { input: ALL_PORTS, output: NO_PORT };
}

/** Twin interfaces share a name, so the later ones are numbered. */
function byName<Port extends MIDIPort>(ports: ReadonlyMap<string, Port> | undefined): Map<string, Port> {
  const named = new Map<string, Port>();
  for (const port of ports?.values() ?? []) {
    if (port.state !== 'connected') continue;
    const plain = port.name || 'MIDI port';
    let name = plain;
    for (let n = 2; named.has(name); n++) name = `${plain} (${n})`;
    named.set(name, port);
  }
  return named;
}

export class Midi {
  status: MidiStatus = 'requestMIDIAccess' in navigator ? 'off' : 'unsupported';
  choice = storedChoice();
  private deafUntilMs = 0;
  private access?: MIDIAccess;
  private readonly sender = new SysexSender();
  private readonly heard = new Map<MIDIInput, HeldInput>();

  constructor(
    private readonly onMessage: (bytes: Uint8Array) => void,
    private readonly onStatus: () => void,
  ) {}

  get inputs(): Map<string, MIDIInput> {
    return byName(this.access?.inputs);
  }

  get outputs(): Map<string, MIDIOutput> {
    return byName(this.access?.outputs);
  }

  get hasSysex(): boolean {
    return this.access?.sysexEnabled ?? false;
  }

  /** Connects only if that needs no question, so that nobody is asked before wanting MIDI. */
  async connectIfAllowed(): Promise<void> {
    if (this.status !== 'off') return;
    for (const sysex of [true, false]) {
      const permission = await navigator.permissions
        ?.query({ name: 'midi', sysex } as PermissionDescriptor)
        .catch(() => undefined);
      if (permission?.state === 'granted') return this.request(() => navigator.requestMIDIAccess({ sysex }));
    }
  }

  /** Asks for SysEx, and settles for notes and controllers. */
  connect(): Promise<void> {
    return this.request(() => navigator.requestMIDIAccess({ sysex: true }).catch(() => navigator.requestMIDIAccess()));
  }

  choose(change: Partial<Choice>): void {
    this.choice = { ...this.choice, ...change };
    try {
      localStorage.setItem(CHOICE_KEY, JSON.stringify({ version: CHOICE_VERSION, ...this.choice }));
    } catch {
      // The choice then lasts until the page is closed.
    }
    this.listen();
  }

  /** Returns why the dump could not be sent, if it could not. */
  sendDump(messages: readonly Uint8Array[]): string | undefined {
    const port = this.outputs.get(this.choice.output);
    if (this.status === 'unsupported') return 'this browser has no Web MIDI';
    if (this.status !== 'on' || this.choice.output === NO_PORT) return 'no MIDI output is chosen in the MIDI menu';
    if (!port) return `${this.choice.output} is not connected`;
    if (!this.hasSysex) return 'the browser does not allow SysEx for this page';
    try {
      for (const message of messages) this.sender.send(port, message);
    } catch (error) {
      return `${this.choice.output} failed (${String(error)})`;
    }
    return undefined;
  }

  /** Sends at a time to come. Input is ignored until then, since a MIDI thru would play it all into Foldline. */
  schedule(message: Uint8Array, atMs: number): void {
    this.outputs.get(this.choice.output)?.send(message, atMs);
    this.deafUntilMs = Math.max(this.deafUntilMs, atMs + ECHO_MS);
  }

  /** The handshake's OK and Error go at once. The engine ignores both, so they cannot start a loop. */
  sendReply(message: Uint8Array): void {
    if (this.hasSysex) this.outputs.get(this.choice.output)?.send(message);
  }

  private async request(ask: () => Promise<MIDIAccess>): Promise<void> {
    this.status = 'asking';
    this.onStatus();
    try {
      const access = await ask();
      if (this.access) this.access.onstatechange = null;
      this.access = access;
      access.onstatechange = () => this.listen();
      this.status = 'on';
    } catch (error) {
      this.status = ['NotAllowedError', 'SecurityError'].includes((error as Error).name) ? 'denied' : 'failed';
    }
    this.listen();
  }

  private listen(): void {
    const { input } = this.choice;
    const chosen = [...this.inputs].filter(([name]) => input === ALL_PORTS || input === name).map(([, port]) => port);
    for (const [port, held] of this.heard) {
      if (chosen.includes(port)) continue;
      port.onmidimessage = null;
      this.heard.delete(port);
      for (const message of held.releases([...this.heard.values()])) this.onMessage(message);
    }
    for (const port of chosen.filter((each) => !this.heard.has(each))) {
      const held = new HeldInput();
      this.heard.set(port, held);
      port.onmidimessage = ({ data }) => this.receive(data, held);
    }
    this.onStatus();
  }

  private receive(bytes: Uint8Array | null, held: HeldInput): void {
    // Clocks, active sensing and the other system messages mean nothing to a VZ.
    if (!bytes || bytes[0] > SYSEX_START || performance.now() < this.deafUntilMs) return;
    held.note(bytes);
    if (bytes[0] !== SYSEX_START || !this.sender.isEcho(bytes)) this.onMessage(bytes);
  }
}
