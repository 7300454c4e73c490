import type { Expression, Modulation, ParamText, Refusal, Scope } from '../../dsp/protocol';

/** What `engine.wasm` exports; docs/development/engine-interface.md explains each. */
export type EngineExports = {
  memory: WebAssembly.Memory;

  inputAddress(): number;
  inputCapacity(): number;
  outputAddress(): number;
  leftAddress(): number;
  rightAddress(): number;
  maxFrames(): number;

  setSampleRate(hz: number): number;
  setOffline(flag: number): void;
  reset(): void;
  releaseAll(): void;
  transportStopped(): void;
  setTempo(bpm: number): void;
  setSongPosition(beats: number): void;
  render(frames: number): number;
  latencyFrames(): number;
  tailFrames(): number;
  tailFramesAt(hz: number): number;
  isCountingTime(): number;
  voiceCount(): number;
  voiceCapacity(): number;
  setFixedOversampling(factor: number): void;

  extraOutputCount(): number;
  extraOutputName(output: number): number;
  extraOutputAddress(output: number, channel: number): number;
  setExtraOutputs(connected: number): void;
  renderedExtraOutputs(): number;

  midi(status: number, data1: number, data2: number): void;
  noteOn(channel: number, key: number, velocity: number, noteId: number): void;
  noteOff(channel: number, key: number, noteId: number): void;
  noteChoke(channel: number, key: number, noteId: number): void;
  noteExpression(kind: Expression, channel: number, key: number, noteId: number, value: number): void;
  sysex(length: number): Refusal;
  takeMessage(): number;
  takeEndedNote(): number;
  endedNoteId(): number;

  paramCount(): number;
  paramId(index: number): number;
  paramIndex(id: number): number;
  paramText(index: number, kind: ParamText): number;
  paramMin(index: number): number;
  paramMax(index: number): number;
  paramDefault(index: number): number;
  paramInitial(index: number): number;
  paramFlags(index: number): number;
  paramScope(index: number): Scope;
  paramValue(index: number): number;
  setParam(index: number, value: number): void;
  formatParam(index: number, value: number): number;
  parseParam(index: number, length: number): number;
  takeChangedParam(): number;
  paramModulation(index: number): Modulation;
  modulateParam(index: number, channel: number, key: number, noteId: number, amount: number): void;
  programParam(channel: number): number;

  pageCount(): number;
  pageId(page: number): number;
  pageText(page: number, kind: ParamText): number;
  pageParam(page: number, slot: number): number;

  imageAddress(): number;
  imageBytes(): number;
  liveBytes(): number;
  liveRevision(): number;
  memoryRevision(): number;
  imageReplaced(): void;
  imageRestored(): void;
  saveState(): number;
  loadState(length: number): Refusal;
  command(length: number): Refusal;
  readPreset(length: number): number;
  refusalText(refusal: Refusal): number;
  editorWidth(): number;
  editorHeight(): number;
  writeMonitor(): number;
};
