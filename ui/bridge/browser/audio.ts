// The page's side of the AudioWorklet. Browsers allow sound only after a gesture; until then notes are dropped.
import { PROCESSOR_NAME, type WorkletInput, type WorkletOptions } from './worklet-messages';

declare const WORKLET_URL: string;

export type AudioStatus = 'waiting' | 'running' | 'failed';

export interface AudioOwner {
  /** The state from which a new worklet starts. */
  image(): Uint8Array;
  onMonitor(monitor: Float32Array): void;
  onStatus(): void;
  onError(message: string): void;
}

/** A touch counts as a gesture only when it ends. */
const GESTURES = ['pointerdown', 'pointerup', 'keydown', 'click'];
const MAX_RESTARTS = 3;
/** A running context costs processor time even in silence, so it rests after this long without input or sound. */
const IDLE_MS = 30_000;

export class Audio {
  private context?: AudioContext;
  private node?: AudioWorkletNode;
  private maySound = false;
  private isResting = false;
  private idleTimer?: ReturnType<typeof setTimeout>;
  private hasFailed = false;
  private restarts = 0;
  /** Keys played while the worklet is loading. All else reaches it through the image. */
  private readonly earlyKeys: number[] = [];

  constructor(
    private readonly wasm: ArrayBuffer,
    private readonly owner: AudioOwner,
  ) {}

  get status(): AudioStatus {
    if (this.hasFailed) return 'failed';
    return this.node && (this.isResting || this.context?.state === 'running') ? 'running' : 'waiting';
  }

  async open(): Promise<void> {
    try {
      const context = (this.context = new AudioContext({ latencyHint: 'interactive' }));
      const onGesture = (): void => {
        this.maySound = true;
        this.wake();
      };
      for (const gesture of GESTURES) addEventListener(gesture, onGesture, { capture: true });
      context.onstatechange = () => {
        if (context.state === 'running') {
          this.isResting = false;
          this.maySound = true;
          this.postponeRest();
        }
        this.owner.onStatus();
      };
      await context.audioWorklet.addModule(WORKLET_URL);
      this.startWorklet(context);
    } catch (error) {
      this.fail(`This browser could not start the sound (${String(error)}). Editing still works.`);
    }
  }

  send(input: WorkletInput): void {
    this.node?.port.postMessage(input);
    if (this.maySound) this.wake();
  }

  /** Before the first gesture notes would only pile up, and burst out together. */
  sendKey(packed: number): void {
    if (this.hasFailed || !this.maySound) return;
    if (this.node) this.send(packed);
    else this.earlyKeys.push(packed);
  }

  private wake(): void {
    const { context } = this;
    if (this.isResting || context?.state !== 'running') context?.resume().catch(() => this.owner.onStatus());
    this.postponeRest();
  }

  private postponeRest(): void {
    clearTimeout(this.idleTimer);
    this.idleTimer = setTimeout(() => {
      if (this.context?.state !== 'running') return;
      this.isResting = true;
      void this.context.suspend();
    }, IDLE_MS);
  }

  private startWorklet(context: AudioContext): void {
    const processorOptions: WorkletOptions = { wasm: this.wasm, image: this.owner.image() };
    const node = new AudioWorkletNode(context, PROCESSOR_NAME, {
      numberOfInputs: 0,
      outputChannelCount: [2],
      processorOptions,
    });
    node.port.onmessage = ({ data }) => {
      this.postponeRest();
      this.owner.onMonitor(data);
    };
    node.onprocessorerror = () => {
      node.disconnect();
      node.port.close();
      if (++this.restarts <= MAX_RESTARTS) this.startWorklet(context);
      else this.fail('The sound engine keeps stopping. Your work is kept; reload the page to try again.');
    };
    node.connect(context.destination);
    this.node = node;
    for (const key of this.earlyKeys.splice(0)) this.send(key);
    this.owner.onStatus();
  }

  private fail(message: string): void {
    this.hasFailed = true;
    this.node = undefined;
    this.owner.onError(message);
    this.owner.onStatus();
  }
}
