// How tests play the built plugins: `play` for one take, `withPlugin` for a scenario.
//
//   const { left } = play({ params: { 'voice1.m1.depth': 80 }, frames: 48000, events: noteEvents(60, 0, 24000) });
import { paramEvents, type PluginEvent } from './plugin-events';
import { type Activation, type Format, PluginSession, type Recording, type Source } from './plugin-session';

export { noteEvents } from '../../lib/engine/render';
export { paramCatalog, paramEvents, paramId, sendEvents, type PluginEvent } from './plugin-events';
export { Habit } from './plugin-habits';
export { type Format, FORMATS, type ParamInfo, PluginSession, type Recording, type Report } from './plugin-session';

/** `state`, `sysex` and `params` are put in before the take, in that order, and have settled when it starts. */
export interface PlayOptions extends Activation, Source {
  /** CLAP if left out. */
  format?: Format;
  state?: Uint8Array;
  sysex?: ArrayLike<number>;
  /** By the engine's key, in panel units. Selectors go first. */
  params?: Readonly<Record<string, number>>;
  /** A bit for each extra output that the host switches on. Their latency is left in. */
  extraOutputs?: number;
  frames: number;
  /** Those from `frames` on are not played. */
  events?: readonly PluginEvent[];
  /** Otherwise latency is removed, so that an event at frame n is heard at frame n. */
  keepLatency?: boolean;
}

export interface Take extends Recording {
  latency: number;
  /** Every parameter's final value, by key. */
  readonly params: Record<string, number>;
  /** Saved at the end. */
  state: Uint8Array;
}

/** Runs `scenario` on a new, inactive instance, and closes that afterwards. */
export function withPlugin<Result>(
  format: Format,
  scenario: (plugin: PluginSession) => Result,
  source?: Source,
): Result {
  const plugin = new PluginSession(format, source);
  try {
    return scenario(plugin);
  } finally {
    plugin.close();
  }
}

function prepare(plugin: PluginSession, { state, sysex, params, extraOutputs, ...activation }: PlayOptions): void {
  if (state && !plugin.load(state)) throw new Error('The plugin refused the state.');
  if (extraOutputs !== undefined) plugin.takeExtraOutputs(extraOutputs);
  plugin.activate(activation);
  if (!sysex && !params) return;
  if (sysex) plugin.run(0, [{ sysex }]);
  if (params) plugin.run(0, paramEvents(params));
  plugin.reset();
}

/** Plays one take on a new instance. */
export function play(options: PlayOptions): Take {
  const { format = 'clap', events = [], keepLatency = false } = options;
  const frames = Math.round(options.frames);
  return withPlugin(
    format,
    (plugin) => {
      prepare(plugin, options);
      const { latency } = plugin;
      const skipped = keepLatency ? 0 : latency;
      const recording = plugin.run(
        frames + skipped,
        events.filter(({ frame = 0 }) => Math.round(frame) < Math.max(frames, 1)),
      );
      const values = plugin.captureValues();
      return {
        ...recording,
        left: recording.left.subarray(skipped),
        right: recording.right.subarray(skipped),
        latency,
        get params(): Record<string, number> {
          return values();
        },
        state: plugin.save(),
      };
    },
    options,
  );
}
