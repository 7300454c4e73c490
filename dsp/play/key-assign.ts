// Which players a key reaches in the present mode, on which side, and how many notes each may hold.
import { clamp } from '../base/fast-math';
import { OMNI, SETTINGS } from '../fields/global-fields';
import { KeyRangeFields, OPERATION } from '../fields/operation-fields';
import { AREA_CHANNEL, AREA_POLYPHONY, COMBINATION } from '../fields/part-fields';
import { Mode } from '../protocol';
import { SETUP } from '../state/image';
import { ALL_CHANNELS, CHANNEL_COUNT, PART_COUNT } from '../state/layout';
import { currentMode, isArea, playerRecord } from '../state/programs';
import { isModernMidi, setting } from '../state/settings';
import { Side } from '../voice/note';
import { NO_ZONE, managerOf, zoneOf } from '../voice/zones';

enum Layout {
  Normal,
  Layer12,
  Layer34,
  Layer1234,
  Split13,
  Split1And34,
  Split12And3,
  Split12And34,
  Split1234,
}

const HARDWARE_NOTES = 16;
const AREAS_PER_SIDE = 4;
const NOTES_PER_SIDE = 8;

/** By layout: the notes of parts 1 to 4, out of 16. */
// prettier-ignore
const PART_NOTES: StaticArray<u8> = [
  16, 0, 0, 0,
  8, 8, 0, 0,
  0, 0, 8, 8,
  4, 4, 4, 4,
  8, 0, 8, 0,
  8, 0, 4, 4,
  4, 4, 8, 0,
  4, 4, 4, 4,
  4, 4, 4, 4,
];

function layout(): Layout {
  return currentMode() == Mode.Normal ? Layout.Normal : OPERATION.layout.get(SETUP);
}

function isTwoPartLayer(): bool {
  return layout() == Layout.Layer12 || layout() == Layout.Layer34;
}

export function isCombined(player: i32): bool {
  return !isArea(player) && layout() != Layout.Normal;
}

/** The part that a program change reaches outside Operation Memory mode. */
export function leadingPart(): i32 {
  return layout() == Layout.Layer34 ? 2 : 0;
}

/** The four areas of a side share eight notes; where they ask for more, the earlier ones win. */
function areaNotes(player: i32): i32 {
  let left = NOTES_PER_SIDE;
  for (let earlier = player - ((player - PART_COUNT) % AREAS_PER_SIDE); earlier < player; earlier++) {
    left -= AREA_POLYPHONY.get(playerRecord(earlier));
  }
  return clamp(left, 0, AREA_POLYPHONY.get(playerRecord(player)));
}

/** 0 for a player that the mode does not use. */
export function noteLimit(player: i32): i32 {
  if (isArea(player) != (currentMode() == Mode.Multi)) return 0;
  const notes = isArea(player) ? areaNotes(player) : <i32>PART_NOTES[layout() * PART_COUNT + player];
  return (notes * setting(SETTINGS.polyphony)) / HARDWARE_NOTES;
}

/** Players that are layered on the same keys have the same zone, and are neighbours. */
export function keyboardZoneOf(player: i32): i32 {
  if (isArea(player) || layout() == Layout.Split1234) return player;
  return layout() < Layout.Split13 ? 0 : player >> 1;
}

export function sideOf(player: i32): Side {
  if (isArea(player)) return player - PART_COUNT < AREAS_PER_SIDE ? Side.Left : Side.Right;
  if (layout() == Layout.Normal) return Side.Centre;
  return (isTwoPartLayer() ? player & 1 : player >> 1) == 0 ? Side.Left : Side.Right;
}

export function isBasicChannel(channel: i32): bool {
  const basic = setting(SETTINGS.channel);
  return basic == OMNI || basic == channel + 1;
}

export function listensTo(player: i32, channel: i32): bool {
  if (isArea(player)) return AREA_CHANNEL.get(playerRecord(player)) == channel + 1;
  return isBasicChannel(channel) || zoneOf(channel) != NO_ZONE;
}

/** Multi Channel mode has no zones. */
export function isMemberChannel(channel: i32): bool {
  return managerOf(channel) != channel && currentMode() != Mode.Multi;
}

/** A bit for each channel whose notes a message on this one is meant for. */
export function channelsReachedBy(channel: i32): i32 {
  let channels = 1 << channel;
  if (currentMode() == Mode.Multi) return channels;
  if (!isModernMidi()) return listensTo(0, channel) ? ALL_CHANNELS : channels;
  for (let other = 0; other < CHANNEL_COUNT; other++) if (managerOf(other) == channel) channels |= 1 << other;
  return channels;
}

/** A split key is the top of the zone below it. */
function isInZone(part: i32, key: i32): bool {
  if (layout() < Layout.Split13) return true;
  if (layout() != Layout.Split1234) return key > OPERATION.split.get(SETUP) == part >= 2;
  let zone = 0;
  while (zone < OPERATION.splits.length && key > OPERATION.splits[zone].get(SETUP)) zone++;
  return zone == part;
}

/** Equal power: the gain of the upper part of the two that share a range, or of the lower. */
function fadeGain(range: KeyRangeFields, key: i32, upper: bool): f64 {
  const from = range.from.get(SETUP);
  const to = range.to.get(SETUP);
  const across = key <= from ? 0 : key >= to ? 1 : <f64>(key - from) / (to - from);
  return Math.sin(((upper ? across : 1 - across) * Math.PI) / 2);
}

export function crossfadeGain(player: i32, key: i32): f64 {
  if (isArea(player) || !OPERATION.crossfades.isOn(SETUP)) return 1;
  if (isTwoPartLayer()) return fadeGain(OPERATION.fade, key, (player & 1) == 1);
  if (layout() != Layout.Layer1234) return 1;
  const rising = player > 0 ? fadeGain(OPERATION.fades[player - 1], key, true) : 1;
  return player < PART_COUNT - 1 ? rising * fadeGain(OPERATION.fades[player], key, false) : rising;
}

export function takesKey(player: i32, channel: i32, key: i32, velocity: i32): bool {
  if (noteLimit(player) == 0 || !listensTo(player, channel)) return false;
  if (!isCombined(player)) return true;
  const part = playerRecord(player);
  return (
    isInZone(player, key) &&
    crossfadeGain(player, key) > 0 &&
    velocity >= COMBINATION.lowestVelocity.get(part) &&
    velocity <= COMBINATION.highestVelocity.get(part)
  );
}
