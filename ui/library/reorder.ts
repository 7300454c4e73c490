// Moves sounds within a bank. Whatever pointed at a moved sound follows it, so everything sounds as before.
import {
  AREA_COUNT,
  MULTI_AT,
  PARKED_SETUP_AT,
  PART_BYTES,
  SETUP_AT,
  SETUP_BYTES,
  SLOT_COUNT,
  storedOperationAt,
} from '../../dsp/state/layout';
import { writeImageCommand, type ImageRange } from '../../lib/engine/commands';
import type { Engine } from '../../lib/engine/engine';
import type { SoundKind } from '../../lib/files';
import { STORED_AT } from '../../lib/files/memory';
import { ALL_PARTS } from '../model/programs';
import {
  BANKS,
  checkWritable,
  INTERNAL,
  isBlank,
  placeOf,
  playingOperation,
  programAt,
  SLOTS,
  storedRecord,
} from './memory';

/** For each slot, the slot whose sound is to come there. */
export type Order = readonly number[];

export function swapped(from: number, to: number): Order {
  return SLOTS.with(from, to).with(to, from);
}

/** The sounds in between close the gap. */
export function inserted(from: number, to: number): Order {
  return SLOTS.toSpliced(from, 1).toSpliced(to, 0, from);
}

function movedProgram(program: number, order: Order): number {
  const slot = program % SLOT_COUNT;
  return program - slot + order.indexOf(slot);
}

function followVoices(engine: Engine, bank: number, order: Order): ImageRange[] {
  const follow = (offsets: number[], home: number): ImageRange[] =>
    offsets.flatMap((offset) => {
      const program = engine.image[offset];
      const moved = placeOf(engine, program, home).bank === bank ? movedProgram(program, order) : program;
      return moved === program ? [] : [{ offset, bytes: Uint8Array.of(moved) }];
    });
  const partsOf = (operationAt: number): number[] => ALL_PARTS.map((part) => operationAt + programAt(part));
  const stored = BANKS.flatMap((home) => {
    // An empty slot has to stay empty.
    const slots = SLOTS.filter(
      (slot) => !isBlank(engine, 'operation', storedRecord(engine, 'operation', { bank: home, slot })),
    );
    const ranges = follow(
      slots.flatMap((slot) => partsOf(storedOperationAt(home, slot))),
      home,
    );
    if (ranges.length > 0) checkWritable(engine, home);
    return ranges;
  });
  const areas = Array.from({ length: AREA_COUNT }, (_, area) => MULTI_AT + area * PART_BYTES);
  return [
    ...stored,
    ...follow(partsOf(SETUP_AT), playingOperation(engine)?.bank ?? INTERNAL),
    ...follow([...partsOf(PARKED_SETUP_AT), ...areas], INTERNAL),
  ];
}

function followOperation(engine: Engine, bank: number, order: Order): void {
  const program = engine.getParam('settings.operation');
  if (placeOf(engine, program).bank !== bank) return;
  // Selecting it anew would drop its edits.
  const setup = engine.readImage(SETUP_AT, SETUP_BYTES);
  engine.setParam('settings.operation', movedProgram(program, order));
  engine.writeImage(SETUP_AT, setup);
}

export function reorder(engine: Engine, kind: SoundKind, bank: number, order: Order): void {
  checkWritable(engine, bank);
  const records = order.map((from, slot) => ({
    offset: STORED_AT[kind](bank, slot),
    bytes: storedRecord(engine, kind, { bank, slot: from }),
  }));
  engine.command(writeImageCommand([...records, ...(kind === 'voice' ? followVoices(engine, bank, order) : [])]));
  if (kind === 'operation') followOperation(engine, bank, order);
}
