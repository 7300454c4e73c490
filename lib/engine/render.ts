// Offline rendering of timed events, with the engine's latency removed: an event at frame n is heard at frame n.
import { Refusal } from '../../dsp/protocol';
import type { Engine } from './engine';

export type TimedEvent =
  /** A channel message, or SysEx that starts with F0. */
  | { frame: number; midi: ArrayLike<number> }
  | { frame: number; param: string; value: number }
  | { frame: number; run: (engine: Engine) => void };

export interface RenderOptions {
  /** The length. Events from this frame on are not played. */
  frames: number;
  /** Goes on past `frames` until the engine falls silent, by at most this much. */
  maxTailFrames?: number;
  onRefusal?: (refusal: Refusal, event: TimedEvent) => void;
}

export interface Stereo {
  left: Float32Array;
  right: Float32Array;
}

function play(engine: Engine, event: TimedEvent): Refusal {
  if ('midi' in event) return engine.midi(event.midi);
  if ('param' in event) engine.setParam(event.param, event.value);
  else event.run(engine);
  return Refusal.None;
}

/**
 * Yields the audio piece by piece, as views that last until the next piece. Events at one frame keep their order.
 * Returns whether the engine was still sounding at the end.
 */
export function* renderBlocks(
  engine: Engine,
  events: readonly TimedEvent[],
  { frames, maxTailFrames = 0, onRefusal }: RenderOptions,
): Generator<Stereo, boolean> {
  const queue = events
    .map((event) => ({ event, frame: Math.round(event.frame) }))
    .filter(({ frame }) => frame < frames)
    .sort((a, b) => a.frame - b.frame);
  const latency = engine.exports.latencyFrames();
  const end = Math.round(frames) + latency;
  const tailEnd = end + Math.round(maxTailFrames);
  let next = 0;
  let isSounding = true;
  for (let now = 0; now < end || (isSounding && now < tailEnd);) {
    for (; next < queue.length && queue[next].frame <= now; next++) {
      const refusal = play(engine, queue[next].event);
      if (refusal !== Refusal.None) onRefusal?.(refusal, queue[next].event);
    }
    const stop = queue[next]?.frame ?? (now < end ? end : tailEnd);
    const count = Math.min(stop - now, engine.left.length);
    isSounding = engine.render(count);
    const skipped = Math.max(0, latency - now);
    if (skipped < count)
      yield { left: engine.left.subarray(skipped, count), right: engine.right.subarray(skipped, count) };
    now += count;
  }
  return isSounding;
}

export function renderEvents(engine: Engine, events: readonly TimedEvent[], options: RenderOptions): Stereo {
  const capacity = Math.round(options.frames) + Math.round(options.maxTailFrames ?? 0);
  const left = new Float32Array(capacity);
  const right = new Float32Array(capacity);
  let length = 0;
  for (const block of renderBlocks(engine, events, options)) {
    left.set(block.left, length);
    right.set(block.right, length);
    length += block.left.length;
  }
  return { left: left.subarray(0, length), right: right.subarray(0, length) };
}

/** The note-on and note-off of one key, in frames. */
export function noteEvents(key: number, start: number, end: number, velocity = 100, channel = 0): TimedEvent[] {
  return [
    { frame: start, midi: [0x90 | channel, key, velocity] },
    { frame: end, midi: [0x80 | channel, key, 0] },
  ];
}
