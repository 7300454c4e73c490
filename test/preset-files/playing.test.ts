// What loading a preset leaves alone, and what becomes of it when another sound is chosen.
import { expect, test } from 'vitest';
import { Mode } from '../../dsp/protocol';
import { BANKS_AT, TUNING_AT } from '../../dsp/state/layout';
import { calibrationOf, OLDER_LAWS_TOLD_AT } from '../../lib/calibration/record';
import { selectOperationCommand, selectVoiceCommand } from '../../lib/engine/commands';
import { createEngine, engineModule } from '../../lib/engine/node';
import { builtInPresets, loadPreset, playingPreset } from '../../lib/preset';
import { loadTuning, tuningSourceOf } from '../../lib/tuning/tuning';
import { assertSameBytes, assertSameSound } from '../plugin/fixtures';
import { multiDump, multiRecord, operationDump, operationRecord, voiceDump, voiceRecord } from '../support/dumps';
import { engineWith, INFO, otherBank, phraseOn, presetOf, SCALE, SOUNDS } from './sounds';

const OWN_SCALE = { name: 'own.scl', text: 'Own\n2\n650.0\n2/1\n' };

/** An instrument that its owner has tuned and turned down. */
function ownInstrument() {
  const engine = createEngine();
  engine.setParam('volume', -9);
  engine.setParam('settings.tune', 3);
  loadTuning(engine, { scl: OWN_SCALE });
  return engine;
}

function playing(sound, engine = ownInstrument()) {
  loadPreset(engine, presetOf(sound));
  return engine;
}

function restored(engine) {
  const copy = createEngine();
  expect(copy.loadState(engine.saveState())).toBe(0);
  return copy;
}

test.each(Object.keys(SOUNDS))(
  '%s: it overwrites no stored sound, outlasts a bank, and is kept in the state',
  (sound) => {
    const engine = playing(sound);
    assertSameBytes(engine.image.subarray(BANKS_AT, TUNING_AT), createEngine().image.subarray(BANKS_AT, TUNING_AT));
    engine.sysex(otherBank());
    const copy = restored(engine);
    expect(playingPreset(copy)).toEqual(INFO);
    assertSameSound(phraseOn(copy).left, phraseOn(engineWith(sound)).left);
  },
);

const ROUTES = {
  'a program change': ['voice', (engine) => engine.midi([0xc0, 5])],
  'a program change among operations': ['operation', (engine) => engine.midi([0xc0, 5])],
  'the voice parameter': ['voice', (engine) => engine.setParam('part1.voice', 5)],
  'the operation parameter': ['operation', (engine) => engine.setParam('settings.operation', 5)],
  'the mode parameter': ['areas', (engine) => engine.setParam('settings.mode', Mode.Normal)],
  'selecting the same voice': ['voice', (engine) => engine.command(selectVoiceCommand(0, 20))],
  'selecting an operation': ['layers', (engine) => engine.command(selectOperationCommand(5))],
  'a voice dump': ['layers', (engine) => engine.sysex(voiceDump(voiceRecord()))],
  'an operation dump': ['layers', (engine) => engine.sysex(operationDump(operationRecord()))],
  'a Multi Channel dump': ['areas', (engine) => engine.sysex(multiDump(multiRecord([{ notes: 4 }])))],
};

test.each(Object.keys(ROUTES))('%s ends the preset, and the sound plays as if there had been none', (route) => {
  const [sound, choose] = ROUTES[route];
  const engine = restored(playing(sound, playing('areas')));
  const plain = ownInstrument();
  plain.setParam('settings.mode', { areas: Mode.Multi, operation: Mode.Operation }[sound] ?? Mode.Normal);
  // Straight after a load, a program change to the present program would be taken for the host's echo.
  phraseOn(engine);
  [engine, plain].forEach(choose);
  expect(playingPreset(engine)).toBeUndefined();
  assertSameSound(phraseOn(engine).left, phraseOn(plain).left);
  expect(tuningSourceOf(engine.image).scl).toEqual(OWN_SCALE);
});

test('an edit, a second layer and another voice for one layer or area keep the preset', () => {
  const engine = playing('voice');
  engine.setParam('voice1.m2.depth', 3);
  engine.setParam('settings.mode', Mode.Combination);
  engine.setParam('part2.voice', 9);
  expect([playingPreset(engine), engine.getParam('brightness')]).toEqual([INFO, -40]);

  const [areas, original] = [playing('areas'), engineWith('areas')];
  const before = phraseOn(original).left;
  for (const instrument of [areas, original]) {
    instrument.sysex(otherBank());
    instrument.setParam('area1.voice', 7);
    instrument.setParam('area2.voice', 7);
  }
  expect(playingPreset(areas)).toEqual(INFO);
  assertSameSound(phraseOn(areas).left, phraseOn(original).left);
  expect(phraseOn(areas).left).not.toEqual(before);
});

test('a volume or a tuning that the user chose while it played stays when it ends', () => {
  const engine = playing('layers', createEngine());
  engine.setParam('volume', -20);
  engine.writeImage(OLDER_LAWS_TOLD_AT, Uint8Array.of(1));
  loadTuning(engine, { scl: SCALE });
  engine.command(selectOperationCommand(0));
  const keys = ['volume', 'settings.customTuning', 'settings.transpose', 'brightness', 'patchboard.on'];
  expect(keys.map((key) => engine.getParam(key))).toEqual([-20, 1, 0, 0, 0]);
  expect([tuningSourceOf(engine.image), calibrationOf(engine).name]).toEqual([{ scl: SCALE }, 'Measured']);
});

test("a built-in preset plays by the instrument's own volume and tuning, also after a preset that had others", () => {
  const engine = playing('layers');
  loadPreset(engine, builtInPresets(engineModule)[0]);
  assertSameSound(phraseOn(engine).left, phraseOn(ownInstrument()).left);
});
