// The positions of the controllers on one MIDI channel.
import { ASSIGNABLE_COUNT, Controller } from '../fields/part-fields';

export const CHANNEL_COUNT = 16;
export const NO_REGISTERED_PARAMETER = 0x3fff;

export class Controllers {
  /** -1 to 1. */
  bend: f32 = 0;
  /** 0 to 1, by Controller. */
  positions: StaticArray<f32> = new StaticArray<f32>(ASSIGNABLE_COUNT);
  /** Many operations put the foot control on bias, and must sound for players who have none. */
  footMoved: bool = false;
  pedal: bool = false;
  portamento: bool = true;
  volume: i32 = 127;
  /** MPE's third dimension, -1 to 1. */
  brightness: f32 = 0;
  registeredParameter: i32 = NO_REGISTERED_PARAMETER;

  move(controller: Controller, value: i32): void {
    this.positions[controller] = <f32>value / 127;
    if (controller == Controller.Foot) this.footMoved = true;
  }

  /** As MIDI's Reset All Controllers, which leaves the volume. */
  reset(): void {
    this.bend = this.brightness = 0;
    this.positions.fill(0);
    this.footMoved = this.pedal = false;
    this.portamento = true;
    this.registeredParameter = NO_REGISTERED_PARAMETER;
  }
}

/** Each channel's own, which Multi Channel areas and MPE use. */
export const channelControllers: Controllers[] = [];
for (let channel = 0; channel < CHANNEL_COUNT; channel++) channelControllers.push(new Controllers());

/** What the parts hear: all received channels as one, as MIDI's omni mode has it. */
export const partControllers = new Controllers();
