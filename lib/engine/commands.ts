// Builds the bytes of the engine's commands, for `Engine.command` or for a bridge to an engine elsewhere.
import { Command, type Transmission } from '../../dsp/protocol';

export interface ImageRange {
  offset: number;
  bytes: Uint8Array;
}

const RANGE_HEADER_BYTES = 8;
const NO_MODULE = 255;

export type WriteCommand = Command.WriteImage | Command.Load | Command.Revert;

export function writeImageCommand(ranges: readonly ImageRange[], kind: WriteCommand = Command.WriteImage): Uint8Array {
  const command = new Uint8Array(ranges.reduce((sum, range) => sum + RANGE_HEADER_BYTES + range.bytes.length, 1));
  const view = new DataView(command.buffer);
  command[0] = kind;
  let at = 1;
  for (const { offset, bytes } of ranges) {
    view.setUint32(at, offset, true);
    view.setUint32(at + 4, bytes.length, true);
    command.set(bytes, at + RANGE_HEADER_BYTES);
    at += RANGE_HEADER_BYTES + bytes.length;
  }
  return command;
}

/** Without a module, it ends the solo. */
export function soloModuleCommand(part: number, module = NO_MODULE): Uint8Array {
  return Uint8Array.of(Command.SoloModule, part, module);
}

export function panicCommand(): Uint8Array {
  return Uint8Array.of(Command.Panic);
}

/** Parts are 0 to 3, and Multi Channel areas 4 to 11. */
export function selectVoiceCommand(part: number, program: number): Uint8Array {
  return Uint8Array.of(Command.SelectVoice, part, program);
}

export function selectOperationCommand(program: number): Uint8Array {
  return Uint8Array.of(Command.SelectOperation, program);
}

export function sendCommand(transmission: Transmission, partOrBank = 0): Uint8Array {
  return Uint8Array.of(Command.Send, transmission, partOrBank);
}

export function editorClosedCommand(): Uint8Array {
  return Uint8Array.of(Command.EditorClosed);
}

/** `originals` has the voices, by part, that did not come from the part's slot. */
export function compareCommand(on: boolean, originals: ReadonlyMap<number, Uint8Array> = new Map()): Uint8Array {
  return Uint8Array.of(Command.Compare, Number(on), ...[...originals].flatMap(([part, voice]) => [part, ...voice]));
}

export function touchedCommand(): Uint8Array {
  return Uint8Array.of(Command.Touched);
}

export function forgetCommand(entryId: number): Uint8Array {
  return Uint8Array.of(Command.Forget, ...new Uint8Array(Uint32Array.of(entryId).buffer));
}
