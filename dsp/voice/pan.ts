// Where a note is between left and right, and the pan law.
import { clamp, greater } from '../base/fast-math';
import { PLAYERS, STEREO, SpreadBy } from '../fields/effect-fields';
import { MIDDLE_C } from '../protocol';
import { EFFECT_RECORD } from '../state/image';
import { Note, Side } from './note';

/** Any run of these is about balanced. */
const TURNS: StaticArray<f32> = [-1, 1, -0.4, 0.4];
/** Keys this far from middle C are at the sides. */
const SPREAD_KEYS: f32 = 30;

/** Moves a place, -1 to 1, by a share of its way to the left or the right. */
function moved(place: f32, pan: f32): f32 {
  return place + ((pan < 0 ? <f32>-1 : <f32>1) - place) * abs(pan);
}

function spreadPan(note: Note): f32 {
  const by = STEREO.spreadBy.get(EFFECT_RECORD);
  if (by == SpreadBy.Key) return clamp<f32>(<f32>(note.key - MIDDLE_C) / SPREAD_KEYS, -1, 1);
  if (by == SpreadBy.Turn) return TURNS[(note.pressSerial - 1) & 3];
  const scrambled = note.pressSerial * 0x2c1b3c6d;
  return <f32>((scrambled ^ (scrambled >>> 15)) * 0x297a2d39) / <f32>0x7fffffff;
}

/** Takes it from its line output, by its player's pan and then by the spread. */
export function placeNote(note: Note): void {
  const home: f32 = note.side == Side.Left ? -1 : note.side == Side.Right ? 1 : 0;
  const panned = moved(home, <f32>PLAYERS[note.player].pan.heard(EFFECT_RECORD) / 100);
  note.place = moved(panned, (spreadPan(note) * <f32>STEREO.spread.heard(EFFECT_RECORD)) / 100);
}

/** `pan` is -1 to 1, and moves a note from its own place toward the left or the right, at constant power. */
export function aimOutputs(note: Note, gain: f32, pan: f32): void {
  for (let side = Side.Left; side <= Side.Centre; side++) note.output(side).target = 0;
  const place = moved(note.place, pan);
  if (note.side == Side.Centre ? place == 0 : abs(place) == 1) {
    note.output(place == 0 ? Side.Centre : place < 0 ? Side.Left : Side.Right).target = gain;
    return;
  }
  const angle: f32 = ((1 + place) * Mathf.PI) / 4;
  const power = note.side == Side.Centre ? gain * Mathf.SQRT2 : gain;
  const left = greater<f32>(power * Mathf.cos(angle), 0);
  const right = power * Mathf.sin(angle);
  const common = note.side == Side.Centre ? min(left, right) : <f32>0;
  note.output(Side.Left).target = left - common;
  note.output(Side.Right).target = right - common;
  note.output(Side.Centre).target = common;
}
