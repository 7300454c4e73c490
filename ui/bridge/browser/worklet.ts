// The engine that sounds. It follows the page's engine, which gets the same input and holds the state.
import { MONITOR_LENGTH } from '../../../dsp/protocol';
import { Engine } from '../../../lib/engine/engine';
import { PROCESSOR_NAME, type WorkletInput, type WorkletOptions } from './worklet-messages';

declare const sampleRate: number;
declare class AudioWorkletProcessor {
  readonly port: MessagePort;
}
declare function registerProcessor(name: string, processor: unknown): void;

/** Web Audio's block size, unless a page asks for another. */
const QUANTUM_FRAMES = 128;
const MONITOR_HZ = 30;

class FoldlineProcessor extends AudioWorkletProcessor {
  private readonly engine: Engine;
  private readonly left: Float32Array;
  private readonly right: Float32Array;
  private readonly monitorView: Float32Array;
  /** Posting the view itself would copy all of the engine's memory. */
  private readonly monitor = new Float32Array(MONITOR_LENGTH);
  private readonly quantaPerMonitor = Math.round(sampleRate / QUANTUM_FRAMES / MONITOR_HZ);
  private quantaSinceMonitor = 0;

  constructor({ processorOptions }: { processorOptions: WorkletOptions }) {
    super();
    const engine = new Engine(new WebAssembly.Module(processorOptions.wasm), sampleRate);
    engine.replaceImage(processorOptions.image);
    this.engine = engine;
    this.left = engine.left.subarray(0, QUANTUM_FRAMES);
    this.right = engine.right.subarray(0, QUANTUM_FRAMES);
    this.monitorView = new Float32Array(engine.exports.memory.buffer, engine.exports.outputAddress(), MONITOR_LENGTH);
    this.port.onmessage = ({ data }) => this.receive(data);
  }

  process(_inputs: Float32Array[][], outputs: Float32Array[][]): boolean {
    this.engine.render(QUANTUM_FRAMES);
    outputs[0][0].set(this.left);
    outputs[0][1].set(this.right);
    if (++this.quantaSinceMonitor >= this.quantaPerMonitor) this.postMonitor();
    return true;
  }

  private postMonitor(): void {
    this.quantaSinceMonitor = 0;
    if (this.engine.exports.writeMonitor() === 0) return;
    this.monitor.set(this.monitorView);
    this.port.postMessage(this.monitor);
  }

  private receive(input: WorkletInput): void {
    const { engine } = this;
    if (typeof input === 'number') engine.exports.midi(input >> 16, (input >> 8) & 0xff, input & 0xff);
    else if ('param' in input) engine.exports.setParam(input.param, input.value);
    else if ('command' in input) engine.command(input.command);
    else engine.sysex(input.sysex);
    // The page's engine sends the same messages, and nobody here waits for ended notes.
    while (engine.exports.takeMessage() > 0 || engine.exports.takeEndedNote() >= 0);
  }
}

registerProcessor(PROCESSOR_NAME, FoldlineProcessor);
