// What MIDI has set on each channel, and for the whole instrument. None of it is saved.
import { ASSIGNABLE_COUNT, Controller } from '../fields/part-fields';
import { CHANNEL_COUNT } from '../state/layout';
import { isArea } from '../state/programs';
import { isModernMidi } from '../state/settings';
import { managerOf } from './zones';

export const NO_REGISTERED_PARAMETER = 0x3fff;
export const CENTRE_14_BITS = 8192;
/** No message has come, so the sound's own setting counts. */
export const UNSET = -1;

export enum Voicing {
  AsProgrammed,
  Mono,
  Poly,
}

/** Fine and coarse tuning as MIDI counts them. */
export class Detuning {
  fine: i32 = CENTRE_14_BITS;
  coarse: i32 = 64;

  get semitones(): f32 {
    return <f32>(this.coarse - 64) + <f32>(this.fine - CENTRE_14_BITS) / <f32>CENTRE_14_BITS;
  }

  reset(): void {
    this.fine = CENTRE_14_BITS;
    this.coarse = 64;
  }
}

export class Controllers {
  /** -1 to 1. */
  bend: f32 = 0;
  /** 0 to 127, as are volume, expression and pan. A controller's low byte is the fraction. */
  positions: StaticArray<f32> = new StaticArray<f32>(ASSIGNABLE_COUNT);
  /** Many operations put the foot control on bias, and must sound for players who have none. */
  footMoved: bool = false;
  pedal: bool = false;
  portamento: bool = true;
  volume: f32 = 127;
  /** MPE's third dimension, -1 to 1. */
  brightness: f32 = 0;
  registeredParameter: i32 = NO_REGISTERED_PARAMETER;

  // Only the modern style sets these.
  expression: f32 = 127;
  pan: f32 = 64;
  sostenuto: bool = false;
  voicing: Voicing = Voicing.AsProgrammed;
  bendRangeCents: i32 = UNSET;
  /** Of the zone that this channel manages. */
  memberBendRangeCents: i32 = UNSET;
  detuning: Detuning = new Detuning();
  bankHigh: i32 = UNSET;
  bankLow: i32 = UNSET;
  tuningBank: i32 = 0;
  tuningProgram: i32 = UNSET;
  /** The tuning bank counts from the next choice of a program. */
  programsTuningBank: i32 = 0;

  /** 0 to 1. */
  position(controller: Controller): f32 {
    return min<f32>(this.positions[controller], 127) / 127;
  }

  /** Takes the other's wheels, pressure and volume. */
  follow(other: Controllers): void {
    this.bend = other.bend;
    for (let index = 0; index < ASSIGNABLE_COUNT; index++) this.positions[index] = other.positions[index];
    this.footMoved = other.footMoved;
    this.portamento = other.portamento;
    this.volume = other.volume;
  }

  /** What belongs to one note on an MPE member channel, and to all notes on any other. */
  resetTouch(): void {
    this.bend = this.brightness = this.positions[Controller.Aftertouch] = 0;
  }

  /** Reset All Controllers by RP-015, except that portamento goes back to on: off would undo the sound's own glide. */
  resetPerformance(): void {
    this.bend = 0;
    this.positions.fill(0);
    this.footMoved = this.pedal = this.sostenuto = false;
    this.portamento = true;
    this.expression = 127;
    this.registeredParameter = NO_REGISTERED_PARAMETER;
  }

  resetModernOnly(): void {
    this.expression = 127;
    this.pan = 64;
    this.sostenuto = false;
    this.voicing = Voicing.AsProgrammed;
    this.bendRangeCents = this.memberBendRangeCents = this.bankHigh = this.bankLow = this.tuningProgram = UNSET;
    this.tuningBank = 0;
    this.detuning.reset();
  }

  reset(): void {
    this.resetTouch();
    this.resetPerformance();
    this.resetModernOnly();
    this.volume = 127;
  }
}

/** What the universal SysEx messages set. */
class Master {
  volume: f32 = 127;
  detuning: Detuning = new Detuning();

  reset(): void {
    this.volume = 127;
    this.detuning.reset();
  }
}

export const master = new Master();

export const channelControllers: Controllers[] = [];
for (let channel = 0; channel < CHANNEL_COUNT; channel++) channelControllers.push(new Controllers());

/** What the parts hear in the VZ style: all received channels as one. */
export const partControllers = new Controllers();

/** Those that a player's notes on that channel obey. */
export function controllersFor(player: i32, channel: i32): Controllers {
  if (isArea(player)) return channelControllers[channel];
  return isModernMidi() ? channelControllers[managerOf(channel)] : partControllers;
}
