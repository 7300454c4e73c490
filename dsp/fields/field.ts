// A field is a named view on a few bits of a record. The record's bytes stay the truth.
import { ParamFlag } from '../protocol';
import { rateCode } from '../laws/units';

/** How the stored bits map to the panel's value. */
export enum Encoding {
  Plain,
  /** The panel counts down from the top of the bits. */
  Reversed,
  Rate,
  AmpLevel,
  /** Steps below 99, with 127 for a panel 0. */
  Attenuation,
  /** The two panel fields that share one count of semitones. */
  Octaves,
  Semitones,
  /** A magnitude under a top bit that means "negative" or "positive". */
  SignIsNegative,
  SignIsPositive,
  /** A two-bit code whose values 2 and 3 mean the same, as 1 and 2 swapped. */
  LineMode,
  /** The top bit of one of eight level bytes. */
  SustainStep,
  Float,
  /** Stored nowhere. */
  Trigger,
}

export enum Display {
  Number,
  Signed,
  List,
  Key,
  VoiceProgram,
  OperationProgram,
  Decibels,
  Percent,
  MasterTune,
  Knob,
  /** A number of the field's unit. */
  Quantity,
}

export const STEP_COUNT = 8;
export const STEP_STRIDE_BYTES = 18;
const LEVEL_OFFSET = 28;
const SILENT_ATTENUATION = 127;

const NO_POINTS: f64[] = [];

export const OFF_ON: StaticArray<string> = ['OFF', 'ON'];
export const DIS_ENA: StaticArray<string> = ['DIS', 'ENA'];

export class Field {
  at: i32 = 0;
  shift: i32 = 0;
  mask: i32 = 0x7f;
  encoding: Encoding = Encoding.Plain;
  /** The panel value of a stored 0, for plain fields. */
  origin: i32 = 0;
  min: i32 = 0;
  max: i32 = 99;
  /** The value in a newly initialised record. */
  initial: f64 = 0;
  display: Display = Display.Number;
  labels: StaticArray<string> = OFF_ON;
  /** Shown in place of the lowest number, if not empty. */
  lowestLabel: string = '';
  flags: i32 = ParamFlag.Stepped;
  /** For a knob: what it means at each whole position, and in which unit, if that is worth showing. */
  points: f64[] = NO_POINTS;
  unit: string = '';
  /** What a host adds to a continuous control that the instrument has once. */
  modulation: f64 = 0;

  /** `id` is permanent, and counts from the start of the record's block of IDs. */
  constructor(
    public id: i32,
    public key: string,
    public name: string,
    public group: string,
  ) {}

  bits(at: i32, shift: i32 = 0, count: i32 = 7): Field {
    this.at = at;
    this.shift = shift;
    this.mask = (1 << count) - 1;
    return this;
  }

  range(min: i32, max: i32, initial: f64): Field {
    this.min = min;
    this.max = max;
    this.initial = initial;
    if (min < 0) this.display = Display.Signed;
    return this;
  }

  list(labels: StaticArray<string>, initial: i32 = 0, min: i32 = 0): Field {
    this.labels = labels;
    this.flags |= ParamFlag.List;
    return this.range(min, min + labels.length - 1, initial).shown(Display.List);
  }

  toggle(at: i32, bit: i32, labels: StaticArray<string> = OFF_ON, initial: i32 = 0): Field {
    return this.bits(at, bit, 1).list(labels, initial);
  }

  keyboardKey(at: i32, initial: i32): Field {
    return this.bits(at).range(12, 120, initial).shown(Display.Key);
  }

  encoded(encoding: Encoding): Field {
    this.encoding = encoding;
    if (encoding == Encoding.Float) this.flags &= ~ParamFlag.Stepped;
    if (encoding == Encoding.Trigger) this.flags |= ParamFlag.Trigger;
    return this;
  }

  countedFrom(origin: i32): Field {
    this.origin = origin;
    return this;
  }

  shown(display: Display): Field {
    this.display = display;
    return this;
  }

  followingTable(points: f64[], unit: string): Field {
    this.points = points;
    this.unit = unit;
    return this.shown(Display.Knob);
  }

  measuredIn(unit: string): Field {
    this.unit = unit;
    return this.shown(Display.Quantity);
  }

  /** What a knob means at a position: straight between its points. */
  tableValue(position: f64): f64 {
    const point = min(<i32>position, this.points.length - 2);
    return this.points[point] + (this.points[point + 1] - this.points[point]) * (position - point);
  }

  tablePosition(value: f64): f64 {
    let point = 0;
    while (point < this.points.length - 2 && value > this.points[point + 1]) point++;
    return point + (value - this.points[point]) / (this.points[point + 1] - this.points[point]);
  }

  lowestIs(label: string): Field {
    this.lowestLabel = label;
    return this;
  }

  selector(): Field {
    this.flags |= ParamFlag.Selector;
    return this;
  }

  /** The bits as they are, which can be finer than the panel's value or outside its range. */
  stored(record: usize): i32 {
    return ((<i32>load<u8>(record + this.at)) >> this.shift) & this.mask;
  }

  /** The panel's value, always within range. */
  get(record: usize): i32 {
    return min(max(this.decode(record), this.min), this.max);
  }

  isOn(record: usize): bool {
    return this.get(record) != 0;
  }

  /** `value` with a host's modulation. Whatever makes sound from a continuous control reads this. */
  heard(record: usize): f64 {
    return this.modulation == 0 ? this.value(record) : this.limit(this.value(record) + this.modulation);
  }

  /** `get` for a field of any encoding, floats included. */
  value(record: usize): f64 {
    if (this.encoding != Encoding.Float) return this.get(record);
    const stored = <f64>load<f32>(record + this.at);
    return isNaN(stored) ? this.initial : this.limit(stored);
  }

  /** The nearest value that the field can hold. */
  limit(value: f64): f64 {
    const limited = min(max(value, <f64>this.min), <f64>this.max);
    return this.encoding == Encoding.Float ? <f64>(<f32>limited) : Math.floor(limited + 0.5);
  }

  set(record: usize, value: f64): void {
    const limited = this.limit(value);
    if (this.encoding == Encoding.Float) store<f32>(record + this.at, <f32>limited);
    else if (this.encoding == Encoding.SustainStep) this.markStep(record, <i32>limited - 1);
    else if (this.encoding != Encoding.Trigger) this.storeBits(record, this.encode(<i32>limited, this.stored(record)));
  }

  private storeBits(record: usize, bits: i32): void {
    const kept = (<i32>load<u8>(record + this.at)) & ~(this.mask << this.shift);
    store<u8>(record + this.at, kept | (bits << this.shift));
  }

  private markStep(record: usize, marked: i32): void {
    for (let step = 0; step < STEP_COUNT; step++)
      this.storeBits(record + step * STEP_STRIDE_BYTES, step == marked ? 1 : 0);
  }

  private decode(record: usize): i32 {
    const bits = this.stored(record);
    const magnitude = bits & (this.mask >> 1);
    switch (this.encoding) {
      case Encoding.Reversed:
        return this.mask - bits;
      case Encoding.Rate:
        return (bits * 99 + 126) / 127;
      case Encoding.AmpLevel:
        return bits - LEVEL_OFFSET;
      case Encoding.Attenuation:
        return 99 - bits;
      case Encoding.Octaves:
        return bits / 12;
      case Encoding.Semitones:
        return bits % 12;
      case Encoding.SignIsNegative:
        return bits == magnitude ? magnitude : -magnitude;
      case Encoding.SignIsPositive:
        return bits == magnitude ? -magnitude : magnitude;
      case Encoding.LineMode:
        return bits == 0 ? 0 : bits == 1 ? 2 : 1;
      case Encoding.SustainStep:
        for (let step = 0; step < STEP_COUNT; step++)
          if (this.stored(record + step * STEP_STRIDE_BYTES)) return step + 1;
        return 0;
      case Encoding.Trigger:
        return 0;
      default:
        return bits + this.origin;
    }
  }

  private encode(value: i32, oldBits: i32): i32 {
    const signBit = (this.mask + 1) >> 1;
    switch (this.encoding) {
      case Encoding.Reversed:
        return this.mask - value;
      case Encoding.Rate:
        return <i32>rateCode(value);
      case Encoding.AmpLevel:
        return value == 0 ? 0 : value + LEVEL_OFFSET;
      case Encoding.Attenuation:
        return value == 0 ? SILENT_ATTENUATION : 99 - value;
      case Encoding.Octaves:
        return min(value * 12 + (oldBits % 12), this.mask);
      case Encoding.Semitones:
        return min(oldBits - (oldBits % 12) + value, this.mask);
      case Encoding.SignIsNegative:
        return value < 0 ? signBit - value : value;
      case Encoding.SignIsPositive:
        return value < 0 ? -value : signBit + value;
      case Encoding.LineMode:
        return value == 0 ? 0 : 3 - value;
      default:
        return value - this.origin;
    }
  }
}

/** Declares the fields of one kind of record. Sections share the list, and prefix what is added through them. */
export class FieldList {
  constructor(
    public fields: Field[] = [],
    private firstId: i32 = 0,
    private keyPrefix: string = '',
    private namePrefix: string = '',
    private group: string = '',
  ) {}

  section(firstId: i32, keyPrefix: string, namePrefix: string, group: string = ''): FieldList {
    return new FieldList(
      this.fields,
      this.firstId + firstId,
      this.keyPrefix + keyPrefix,
      this.namePrefix + namePrefix,
      group.length ? group : this.group,
    );
  }

  add(id: i32, key: string, name: string): Field {
    const field = new Field(this.firstId + id, this.keyPrefix + key, this.namePrefix + name, this.group);
    this.fields.push(field);
    return field;
  }

  initialise(record: usize): void {
    for (let i = 0; i < this.fields.length; i++) this.fields[i].set(record, this.fields[i].initial);
  }
}

/** The text of a count from one: "1" for index 0. */
export function ordinal(index: i32): string {
  return String.fromCharCode(0x31 + index);
}
