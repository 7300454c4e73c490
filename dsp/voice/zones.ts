// MPE's zones. The lower has its manager on channel 1 and members from there up, the upper from channel 16 down.
import { SETTINGS } from '../fields/global-fields';
import { CHANNEL_COUNT } from '../state/layout';
import { changeSetting, isEnabled, isModernMidi, setting } from '../state/settings';

export const NO_ZONE = -1;
export const LOWER_MANAGER = 0;
export const UPPER_MANAGER = CHANNEL_COUNT - 1;
const MOST_MEMBERS = CHANNEL_COUNT - 1;
const MEMBERS_OF_TWO_ZONES = CHANNEL_COUNT - 2;

/** The manager of the zone that the settings name. The second zone is the other. */
export function firstManager(): i32 {
  return isEnabled(SETTINGS.mpeUpperZone) ? UPPER_MANAGER : LOWER_MANAGER;
}

function membersBeside(members: i32, wanted: i32): i32 {
  return min(wanted, max(MEMBERS_OF_TWO_ZONES - members, 0));
}

function memberCount(manager: i32): i32 {
  if (!isEnabled(SETTINGS.mpe)) return 0;
  const members = isModernMidi() ? setting(SETTINGS.mpeMembers) : MOST_MEMBERS;
  return manager == firstManager() ? members : membersBeside(members, setting(SETTINGS.mpeSecondMembers));
}

/** A zone is known by its manager channel. */
export function zoneOf(channel: i32): i32 {
  if (!isEnabled(SETTINGS.mpe)) return NO_ZONE;
  const lower = memberCount(LOWER_MANAGER);
  if (lower > 0 && channel <= LOWER_MANAGER + lower) return LOWER_MANAGER;
  const upper = memberCount(UPPER_MANAGER);
  return upper > 0 && channel >= UPPER_MANAGER - upper ? UPPER_MANAGER : NO_ZONE;
}

/** A channel outside the zones manages itself. */
export function managerOf(channel: i32): i32 {
  const zone = zoneOf(channel);
  return zone == NO_ZONE ? channel : zone;
}

/** The other zone keeps the channels that are left. No members is no zone, and no zone is MPE off. */
export function resizeZone(manager: i32, wantedMembers: i32): void {
  const members = min(wantedMembers, MOST_MEMBERS);
  const otherManager = UPPER_MANAGER - manager;
  const others = members == 0 ? memberCount(otherManager) : membersBeside(members, memberCount(otherManager));
  changeSetting(SETTINGS.mpe, members + others > 0 ? 1 : 0);
  if (members + others > 0)
    changeSetting(SETTINGS.mpeUpperZone, (members > 0 ? manager : otherManager) == UPPER_MANAGER ? 1 : 0);
  changeSetting(SETTINGS.mpeMembers, members > 0 ? members : others > 0 ? others : MOST_MEMBERS);
  changeSetting(SETTINGS.mpeSecondMembers, members > 0 ? others : 0);
}
