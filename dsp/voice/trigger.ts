// A note of no length is held until its attack has sounded.
import { clock } from '../base/clock';
import { Role } from '../laws/routing';
import { MODULE_COUNT } from '../state/layout';
import { Stage } from './envelope';
import { Note } from './note';

const SHORTEST_SECONDS = 0.01;
export const LONGEST_HOLD_SECONDS = 0.1;

function isInAttack(note: Note): bool {
  for (let index = 0; index < MODULE_COUNT; index++) {
    const module = note.module(index);
    if (module.on && module.role == Role.Heard && module.step == 0 && module.stage == Stage.Moving) return true;
  }
  return false;
}

/** Call between the segments of a note that `finishesAttack`. */
export function releaseAfterAttack(note: Note): void {
  const seconds = note.ageFrames * clock.secondsPerFrame;
  if (seconds < (isInAttack(note) ? LONGEST_HOLD_SECONDS : SHORTEST_SECONDS)) return;
  note.finishesAttack = false;
  if (note.released) note.releaseEnvelopes(0);
}
