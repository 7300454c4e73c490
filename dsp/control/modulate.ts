// Takes a host's modulation of a parameter, for all notes or for some.
import { clamp } from '../base/fast-math';
import { modulationOf, setModulation } from '../params/modulation';
import { params } from '../params/table';
import { ANY, matches } from '../play/key-press';
import { pool } from '../play/pool';
import { catchUp } from '../play/sounding';
import { Modulation } from '../protocol';
import { modulateMacro } from '../voice/macros';
import { afterMoving, beforeMoving, stalenessAfter } from './edit-param';

export function modulate(index: i32, channel: i32, key: i32, noteId: i32, unlimited: f64): void {
  const param = params[index];
  const span = <f64>(param.field.max - param.field.min);
  const amount = clamp(unlimited, -span, span);
  if (channel == ANY && key == ANY && noteId == ANY) {
    if (modulationOf(param) == Modulation.None || amount == param.modulation) return;
    beforeMoving(param);
    setModulation(index, amount);
    afterMoving(param);
  } else if (modulationOf(param) == Modulation.PerNote) {
    for (let at = 0; at < pool.count; at++) {
      const note = pool.at(at);
      if (!matches(note.channel, note.key, note.noteId, channel, key, noteId)) continue;
      catchUp(note);
      modulateMacro(note, param.field, amount);
      note.markStale(stalenessAfter(param));
    }
  }
}
