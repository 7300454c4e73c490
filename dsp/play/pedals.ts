// What the sustain and sostenuto pedals hold.
import { COMBINATION } from '../fields/part-fields';
import { Mode } from '../protocol';
import { CHANNEL_COUNT, KEY_COUNT, PART_COUNT } from '../state/layout';
import { currentMode } from '../state/programs';
import { Controllers, controllersFor } from '../voice/controllers';
import { Note } from '../voice/note';
import { heldKeys } from './key-press';
import { pool } from './pool';
import { catchUp } from './sounding';

// Each has a bit for each channel.
/** A key came up while the sustain pedal was down, and the pedal still is. */
let sustainedChannels = 0;
/** By key: sostenuto has caught it. As on a piano, it stays caught when struck again. */
const caughtKeys = new StaticArray<i32>(KEY_COUNT);
let caughtChannels = 0;

function pedalsOf(channel: i32): Controllers {
  return controllersFor(currentMode() == Mode.Multi ? PART_COUNT : 0, channel);
}

export function pedalsHoldKeys(): bool {
  return (sustainedChannels | caughtChannels) != 0;
}

export function offerToSustain(channel: i32): void {
  if (pedalsOf(channel).pedal) sustainedChannels |= 1 << channel;
}

/** Call as the sostenuto pedal of those controllers goes down. */
export function catchHeldKeys(pedals: Controllers): void {
  for (let index = 0; index < heldKeys.count; index++) {
    const press = heldKeys.at(index);
    if (pedalsOf(press.channel) != pedals) continue;
    caughtKeys[press.key] |= 1 << press.channel;
    caughtChannels |= 1 << press.channel;
  }
}

function dropCaughtKeys(channels: i32): void {
  if (!(caughtChannels & channels)) return;
  for (let key = 0; key < KEY_COUNT; key++) caughtKeys[key] &= ~channels;
  caughtChannels &= ~channels;
}

/** The pedals of those channels stay where they are, but hold nothing. */
export function emptyPedals(channels: i32): void {
  sustainedChannels &= ~channels;
  dropCaughtKeys(channels);
}

function isHeldByPedal(note: Note): bool {
  if (note.combined && !COMBINATION.obeysPedal.isOn(note.part)) return false;
  return controllersFor(note.player, note.channel).pedal || (caughtKeys[note.key] & (1 << note.channel)) != 0;
}

/** Call after a key or a pedal has come up, or notes have come under other pedals. */
export function releaseUnheldNotes(): void {
  for (let channel = 0; channel < CHANNEL_COUNT && pedalsHoldKeys(); channel++) {
    const pedals = pedalsOf(channel);
    if (!pedals.pedal) sustainedChannels &= ~(1 << channel);
    if (!pedals.sostenuto) dropCaughtKeys(1 << channel);
  }
  for (let index = 0; index < pool.count; index++) {
    const note = pool.at(index);
    if (note.keyDown || note.released || isHeldByPedal(note)) continue;
    catchUp(note);
    note.release();
  }
}
