// The two bytes in which modules, parts and areas all store a pitch offset.
import { FINE_STEPS_PER_SEMITONE } from '../laws/units';
import { Encoding, Field, FieldList } from './field';

const DOWN_UP: StaticArray<string> = ['-', '+'];

export class PitchOffsetFields {
  up: Field;
  octave: Field;
  note: Field;
  fine: Field;

  constructor(list: FieldList, at: i32, highestOctave: i32) {
    this.up = list.add(0, 'polarity', 'POL').toggle(at + 1, 7, DOWN_UP, 1);
    this.octave = list
      .add(1, 'octave', 'OCT')
      .bits(at + 1)
      .encoded(Encoding.Octaves)
      .range(0, highestOctave, 0);
    this.note = list
      .add(2, 'note', 'NOTE')
      .bits(at + 1)
      .encoded(Encoding.Semitones)
      .range(0, 11, 0);
    this.fine = list.add(3, 'fine', 'FINE').bits(at, 2, 6).range(0, 63, 0);
  }

  magnitudeSemitones(record: usize): f64 {
    return (
      <f64>(12 * this.octave.get(record) + this.note.get(record)) + <f64>this.fine.get(record) / FINE_STEPS_PER_SEMITONE
    );
  }

  semitones(record: usize): f64 {
    return this.up.isOn(record) ? this.magnitudeSemitones(record) : -this.magnitudeSemitones(record);
  }
}
