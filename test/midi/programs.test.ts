// Bank select, and programs of a card that is not there.
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { Mode } from '../../dsp/protocol';
import { storedOperationAt, storedVoiceAt } from '../../dsp/state/layout';
import { operationRecord, voiceRecord } from '../support/dumps';
import { NUMBERED_BANK, VZ_MIDI, note, program, stateAfter } from '../engine/rig';
import { controls, inEachFormat, on } from './support';

/** Slot 5 of card banks 1 to 3 is a sine that is 20 semitones up, plus the bank. Bank 4 and the other slots are empty. */
const state = stateAfter((engine) => {
  for (const bank of [1, 2, 3]) {
    engine.writeImage(storedVoiceAt(bank, 5), voiceRecord({ modules: [{ detune: 20 + bank }] }));
    engine.writeImage(storedOperationAt(bank, 9), operationRecord({ parts: [{ voice: 5 }] }));
  }
});
const memory = (params = {}) => ({ state, sysex: NUMBERED_BANK, params });
const bank = (high, low, channel = 0) => controls(0, channel, [0, high], [32, low]);
const KEY = note(48, 0.02);

inEachFormat(({ heard, assertPitch }) => {
  test('either byte of bank select reaches card banks 1 to 4, from the next program change on', () => {
    assertPitch(48 + 22, memory(), bank(2, 0), program(0.01, 5), KEY);
    assertPitch(48 + 23, memory(), bank(0, 3), program(0.01, 5), KEY);
    assertPitch(48 + 23, memory(), bank(3, 0), program(0.01, 64 + 5), KEY);
    assertPitch(48 + 22, memory({ 'settings.mode': Mode.Operation }), bank(2, 0), program(0.01, 9), KEY);
    assertPitch(48 + 7, memory({ 'part1.voice': 7 }), bank(2, 0), KEY);
    assertPitch(48 + 5, memory(), bank(2, 0, 1), program(0.01, 5), KEY);
    assertPitch(48 + 5, memory(VZ_MIDI), bank(2, 0), program(0.01, 5), KEY);
  });

  test('bank 0 and the banks of other instruments number the programs as usual', () => {
    for (const select of [bank(0, 0), bank(121, 1), bank(8, 0)]) {
      assertPitch(48 + 5, memory({ 'part1.voice': 64 }), select, program(0.01, 5), KEY);
      assertPitch(48 + 21, memory(), select, program(0.01, 64 + 5), KEY);
    }
    assertPitch(48 + 5, memory({ 'settings.programNumbers': 1, 'part1.voice': 64 }), bank(0, 0), program(0.01, 5), KEY);
  });

  test('areas play voices of different card banks together', () => {
    const events = [bank(2, 0, 0), bank(3, 0, 1), program(0.01, 5, 0), program(0.011, 5, 1)];
    const keys = heard(memory({ 'settings.mode': Mode.Multi }), events, on(0, 48, 0.02), on(1, 60, 0.02));
    assert.deepEqual(keys, [48 + 22, 60 + 23]);
  });

  test('a program whose card slot is empty plays the internal sound', () => {
    assertPitch(48 + 7, memory(), program(0.01, 64 + 7), KEY);
    assertPitch(48 + 5, memory(), bank(4, 0), program(0.01, 5), KEY);
    assertPitch(48 + 7, memory({ 'settings.mode': Mode.Multi }), program(0.01, 64 + 7), KEY);
    assertPitch(48 + 3, memory({ 'settings.mode': Mode.Operation }), program(0.01, 64 + 60), KEY);
    assertPitch(48, memory(VZ_MIDI), program(0.01, 64 + 7), KEY);
  });
});
