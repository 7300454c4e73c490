// A parameter's value as the panel shows it.
import { writer } from '../base/buffers';
import { isCardProgram } from '../state/image';
import { NAME_BYTES, OPERATION_NAME_AT, SLOT_COUNT, VOICE_NAME_AT } from '../state/layout';
import { isArea, resolvedProgram } from '../state/programs';
import { programOperation, programVoice } from '../state/settings';
import { masterTuneHz } from '../laws/units';
import { Display, Field } from '../fields/field';
import { Param } from './table';

const KEY_NAMES: StaticArray<string> = ['C', 'C#', 'D', 'Eb', 'E', 'F', 'F#', 'G', 'Ab', 'A', 'Bb', 'B'];
const SPACE = 0x20;

/** A dump's name may hold any bytes; hosts get printable ASCII. */
function writeProgram(program: i32, name: usize): void {
  const slot = program % SLOT_COUNT;
  if (isCardProgram(program)) writer.text('CARD ');
  writer
    .character(0x41 + slot / 8)
    .text('-')
    .integer((slot % 8) + 1);
  let length = NAME_BYTES;
  while (length > 0 && load<u8>(name + length - 1) <= <u8>SPACE) length--;
  if (length > 0) writer.text(' ');
  for (let i = 0; i < length; i++) {
    const code = <i32>load<u8>(name + i);
    writer.character(code >= SPACE && code < 0x7f ? code : 0x3f);
  }
}

/** The position, and what it means to three digits: "4.00 (425 ms)". */
function writeKnob(field: Field, position: f64): void {
  writer.decimal(position, 2, false);
  if (field.unit.length == 0) return;
  const value = field.tableValue(Math.round(position * 100) / 100);
  const inThousandths = field.unit == 's' && value < 1;
  const shown = inThousandths ? 1000 * value : value;
  writer.text(' (').decimal(shown, shown >= 100 || shown == 0 ? 0 : shown >= 10 ? 1 : shown >= 1 ? 2 : 3, false);
  writer
    .text(inThousandths ? ' m' : ' ')
    .text(field.unit)
    .text(')');
}

/** To three digits, and in the next unit from a thousand on: "350 ms", "2.20 s", "4.50 kHz". */
function writeQuantity(value: f64, unit: string): void {
  const isLarge = value >= 999.5;
  const shown = isLarge ? value / 1000 : value;
  const places = shown < 9.995 ? 2 : shown < 99.95 || unit == 'BPM' ? 1 : 0;
  // Hosts turn the text back into the value, so no whole millisecond or hertz may be lost.
  const needsThousandths = isLarge && <i32>Math.round(value) % (places == 2 ? 10 : 100) != 0;
  writer.decimal(shown, needsThousandths ? 3 : places, false).text(' ');
  writer.text(!isLarge ? unit : unit == 'ms' ? 's' : 'kHz');
}

/** Leaves the text in the output buffer, and returns its length. */
export function writeDisplayText(param: Param, unlimited: f64): i32 {
  const field = param.field;
  const value = field.limit(isNaN(unlimited) ? field.initial : unlimited);
  const whole = <i32>value;
  writer.clear();
  if (value == field.min && field.lowestLabel.length > 0) return writer.text(field.lowestLabel).finish();
  switch (field.display) {
    case Display.Signed:
      writer.decimal(value, 0, true);
      break;
    case Display.List:
      writer.text(field.labels[whole - field.min]);
      break;
    case Display.Key:
      writer.text(KEY_NAMES[whole % 12]).integer(whole / 12 - 1);
      break;
    case Display.Decibels:
      writer.decimal(value, 1, true).text(' dB');
      break;
    case Display.Percent:
      writer.decimal(value, 1, field.min < 0).text(' %');
      break;
    case Display.MasterTune:
      writer.decimal(masterTuneHz(value), 1, false).text(' Hz');
      break;
    case Display.Knob:
      writeKnob(field, value);
      break;
    case Display.Quantity:
      writeQuantity(value, field.unit);
      break;
    case Display.VoiceProgram:
      writeProgram(whole, programVoice(isArea(param.block.player) ? whole : resolvedProgram(whole)) + VOICE_NAME_AT);
      break;
    case Display.OperationProgram:
      writeProgram(whole, programOperation(whole) + OPERATION_NAME_AT);
      break;
    default:
      writer.integer(whole);
  }
  return writer.finish();
}
