// What hosts ask about the present sound: which parameter is a channel's program, and how many keys can sound.
import { greater, lesser } from '../base/fast-math';
import { SETTINGS } from '../fields/global-fields';
import { AREA, PART } from '../fields/part-fields';
import { indexOfField } from '../params/table';
import { keyboardZoneOf, leadingPart, listensTo, noteLimit } from '../play/key-assign';
import { Mode } from '../protocol';
import { PART_COUNT } from '../state/layout';
import { PLAYER_COUNT, currentMode, playerRecord } from '../state/programs';

/** A channel that no area listens to shows the first area's. */
export function programParamOf(channel: i32): i32 {
  if (currentMode() == Mode.Operation) return indexOfField(SETTINGS.operation, 0);
  if (currentMode() != Mode.Multi) return indexOfField(PART.program, leadingPart());
  for (let area = PART_COUNT; area < PLAYER_COUNT; area++)
    if (noteLimit(area) > 0 && listensTo(area, channel)) return indexOfField(AREA.program, area);
  return indexOfField(AREA.program, PART_COUNT);
}

/** Layers share their keys, and zones add up. */
export function keysAtOnce(): i32 {
  let keys = 0;
  let keysOfZone = 0;
  for (let player = 0; player < PLAYER_COUNT; player++) {
    const limit = PART.solo.isOn(playerRecord(player)) ? lesser(noteLimit(player), 1) : noteLimit(player);
    keysOfZone = greater(keysOfZone, limit);
    if (keyboardZoneOf(player + 1) == keyboardZoneOf(player)) continue;
    keys += keysOfZone;
    keysOfZone = 0;
  }
  return greater(keys, 1);
}
