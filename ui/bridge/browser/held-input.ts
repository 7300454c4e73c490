// What one MIDI input holds at present, so that it can be let go when the input is unplugged or no longer chosen.
import { Control, Status } from '../../../dsp/control/midi-numbers';

/** These are meant to stay where they were put, and Reset All Controllers leaves them too. */
const LASTING_CONTROLS = [Control.Bank, Control.PortamentoTime, Control.Volume, Control.Pan];

export class HeldInput {
  /** For each key that is down, pedal, bend and pressure: the message that undoes it. A key struck twice needs two. */
  private readonly undoings = new Map<string, number[][]>();
  private readonly movedChannels = new Set<number>();

  note([first, number, value]: Uint8Array): void {
    const [status, channel] = [first & 0xf0, first & 0x0f];
    const isPedal = number === Control.Pedal || number === Control.Sostenuto;
    if (status === Status.NoteOn || status === Status.NoteOff) {
      const off = [Status.NoteOff | channel, number, 0];
      const owed = this.undoings.get(String(off)) ?? [];
      this.owe(off, status === Status.NoteOn && value > 0 ? owed.length + 1 : owed.length - 1);
    } else if (status === Status.Bend) this.owe([first, 0, 64], Number(number !== 0 || value !== 64));
    else if (status === Status.Pressure) this.owe([first, 0], Number(number > 0));
    else if (status === Status.Control && isPedal) this.owe([first, number, 0], Number(value >= 64));
    else if (status === Status.Control && !LASTING_CONTROLS.includes(number)) this.movedChannels.add(channel);
  }

  /** The messages that end it all, except what one of the others holds too. */
  releases(others: readonly HeldInput[]): Uint8Array[] {
    const own = [...this.undoings].filter(([name]) => !others.some((other) => other.undoings.has(name)));
    const resets = [...this.movedChannels]
      .filter((channel) => !others.some((other) => other.usesChannel(channel)))
      .map((channel) => [Status.Control | channel, Control.ResetControllers, 0]);
    return [...own.flatMap(([, messages]) => messages), ...resets].map((message) => Uint8Array.from(message));
  }

  private owe(message: number[], count: number): void {
    if (count > 0) this.undoings.set(String(message), Array<number[]>(count).fill(message));
    else this.undoings.delete(String(message));
  }

  private usesChannel(channel: number): boolean {
    return (
      this.movedChannels.has(channel) || [...this.undoings.values()].some(([[first]]) => (first & 0x0f) === channel)
    );
  }
}
