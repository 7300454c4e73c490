// The events that a test can send to a plugin, and their form on the way to the driver.
import { Expression } from '../../dsp/protocol';
import { createEngine } from '../../lib/engine/node';
import type { Engine } from '../../lib/engine/engine';
import type { Field } from './driver';

/** What is left out is -1, which matches anything, except that a note-on's channel is 0. */
export interface NoteAddress {
  key?: number;
  channel?: number;
  noteId?: number;
}

/** `frame` is 0 if left out. The `midi` and `param` forms are also those of lib/engine/render.ts. */
export type PluginEvent = { frame?: number } &
  /** A channel message, or SysEx that starts with F0. */
  (
    | { midi: ArrayLike<number> }
    /** One SysEx event with exactly these bytes. */
    | { sysex: ArrayLike<number> }
    /** By the engine's key or by ID, in panel units. `single` rounds VST3's 0 to 1 value to a float, as some hosts do. */
    | { param: string | number; value: number; single?: boolean }
    /** VST3 only: the end of a straight line from the last value. A `param` is a jump. */
    | { ramp: string; value: number }
    /** The format's own note events. Velocity is 0 to 1. */
    | { noteOn: NoteAddress; velocity?: number }
    | { noteOff: NoteAddress }
    /** VST3 only, at full velocity. */
    | { tunedNoteOn: NoteAddress; cents: number }
    /** CLAP only. */
    | { choke: NoteAddress }
    /** In CLAP's units. VST3 goes by the note's ID. */
    | { expression: Expression; note: NoteAddress; value: number }
    /** In panel units. VST3 has it only for a note with an ID. */
    | { modulate: string; amount: number; note?: NoteAddress }
    /** It starts out rolling. */
    | { transport: 'play' | 'stop' }
    /** In beats a minute. Until the first, the host tells neither tempo nor position. */
    | { tempo: number }
    /** A jump in the song. */
    | { beats: number }
    /** VST3 only: a program change as JUCE hosts send it. */
    | { legacyProgram: number; channel?: number }
  );

/** harness/driver/hosted-plugin.h has the same list. */
enum Kind {
  Midi,
  Sysex,
  Param,
  NoteOn,
  NoteOff,
  Choke,
  Expression,
  Transport,
  SinglePrecisionParam,
  LegacyProgram,
  RampedParam,
  Modulation,
  TunedNoteOn,
}

/** So has this. */
enum TransportPart {
  Rolling,
  Tempo,
  Beats,
}

const CLAP_EXPRESSION_IDS = {
  [Expression.Volume]: 0,
  [Expression.Pan]: 1,
  [Expression.Tuning]: 2,
  [Expression.Brightness]: 5,
  [Expression.Pressure]: 6,
};

let catalog: Engine | undefined;

/** Neither format has a place for a parameter's key, so keys come from the same engine, loaded here. */
export function paramCatalog(): Pick<Engine, 'params' | 'param'> {
  return (catalog ??= createEngine());
}

export function paramId(param: string | number): number {
  return typeof param === 'number' ? param : paramCatalog().param(param).id;
}

interface WireEvent extends NoteAddress {
  kind: Kind;
  id?: number;
  value?: number;
  bytes?: ArrayLike<number>;
}

function toWire(event: PluginEvent): WireEvent {
  if ('sysex' in event) return { kind: Kind.Sysex, bytes: event.sysex };
  if ('midi' in event) {
    const { midi } = event;
    return midi[0] === 0xf0
      ? { kind: Kind.Sysex, bytes: midi }
      : { kind: Kind.Midi, bytes: [midi[0], midi[1] ?? 0, midi[2] ?? 0] };
  }
  if ('param' in event) {
    return {
      kind: event.single ? Kind.SinglePrecisionParam : Kind.Param,
      id: paramId(event.param),
      value: event.value,
    };
  }
  if ('ramp' in event) return { kind: Kind.RampedParam, id: paramId(event.ramp), value: event.value };
  if ('noteOn' in event) return { kind: Kind.NoteOn, channel: 0, ...event.noteOn, value: event.velocity ?? 100 / 127 };
  if ('tunedNoteOn' in event) return { kind: Kind.TunedNoteOn, channel: 0, ...event.tunedNoteOn, value: event.cents };
  if ('modulate' in event)
    return { kind: Kind.Modulation, ...event.note, id: paramId(event.modulate), value: event.amount };
  if ('noteOff' in event) return { kind: Kind.NoteOff, ...event.noteOff };
  if ('choke' in event) return { kind: Kind.Choke, ...event.choke };
  if ('expression' in event) {
    return { kind: Kind.Expression, ...event.note, id: CLAP_EXPRESSION_IDS[event.expression], value: event.value };
  }
  if ('transport' in event)
    return { kind: Kind.Transport, id: TransportPart.Rolling, value: Number(event.transport === 'play') };
  if ('tempo' in event) return { kind: Kind.Transport, id: TransportPart.Tempo, value: event.tempo };
  if ('beats' in event) return { kind: Kind.Transport, id: TransportPart.Beats, value: event.beats };
  return { kind: Kind.LegacyProgram, channel: event.channel ?? 0, value: event.legacyProgram };
}

/** Events at one frame keep their order. */
export function eventFields(events: readonly PluginEvent[]): Field[] {
  const timed = events.map((event) => ({ ...toWire(event), frame: Math.round(event.frame ?? 0) }));
  const fields = timed
    .sort((a, b) => a.frame - b.frame)
    .flatMap(({ frame, kind, channel = -1, key = -1, noteId = -1, id = 0, value = 0, bytes = [] }) => [
      frame,
      kind,
      channel,
      key,
      noteId,
      id,
      value,
      bytes instanceof Uint8Array ? bytes : Uint8Array.from(bytes),
    ]);
  return [events.length, ...fields];
}

/** A press and release of a send key, such as 'voice'. */
export function sendEvents(key: string, frame = 0): PluginEvent[] {
  return [1, 0].map((value) => ({ frame, param: `send.${key}`, value }));
}

export function paramEvents(params: Readonly<Record<string, number>>, frame = 0): PluginEvent[] {
  return Object.entries(params).map(([param, value]) => ({ frame, param, value }));
}
