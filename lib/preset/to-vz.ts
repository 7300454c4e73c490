// A preset as a VZ's dumps, and what those cannot keep.
import { Mode, ParamFlag, Scope } from '../../dsp/protocol';
import { editBufferAt, MULTI_AT, PART_BYTES, SETUP_AT } from '../../dsp/state/layout';
import { calibrationOf, differingConstants, MEASURED } from '../calibration/record';
import type { Engine, EngineSource, Param } from '../engine/engine';
import { emptyBank, type VzItem } from '../files/contents';
import { RECORD_BYTES } from '../files/records';
import { settingCode } from '../files/settings';
import { areaVoiceOf, playingAreas, playingParts } from './playing';
import { loadPreset, type Preset } from './read';
import { scratchEngine } from './scratch';
import { RECORD_KEY } from './write';

const SETTING_MESSAGES = { 'settings.tune': 'masterTune', 'settings.transpose': 'transpose' } as const;

function movedParams(engine: Engine): Param[] {
  return engine.params.filter(
    ({ index, scope, flags, initialValue }) =>
      scope !== Scope.SetUp && !(flags & ParamFlag.Selector) && engine.exports.paramValue(index) !== initialValue,
  );
}

/** What the playing sound has beyond the VZ's records, as phrases such as "BRIGHTNESS" and "the patchboard". */
export function beyondVz(engine: Engine, except: readonly string[] = []): string[] {
  const phrases = movedParams(engine).flatMap(({ key, name, group }) => {
    if (RECORD_KEY.test(key) || except.includes(key)) return [];
    return key.includes('.') && !key.startsWith('settings.') ? `the ${group.split('/')[0].toLowerCase()}` : name;
  });
  if (differingConstants(calibrationOf(engine).laws, MEASURED.laws).length > 0) phrases.push('the calibration');
  return [...new Set(phrases)];
}

/** Areas play stored voices on a VZ, so theirs go into a bank. */
function multiItems(engine: Engine): VzItem[] {
  const bank = emptyBank();
  const record = engine.readImage(MULTI_AT, RECORD_BYTES.multi);
  const areas = playingAreas(engine);
  for (const area of areas) {
    bank.voice[area] = areaVoiceOf(engine, area);
    record[area * PART_BYTES] = area;
  }
  const mode: VzItem = { type: 'setting', name: 'mode', code: Mode.Multi };
  return [...(areas.length > 0 ? [bank] : []), { type: 'multi', record }, mode];
}

function recordItems(engine: Engine): VzItem[] {
  const mode = engine.getParam('settings.mode');
  if (mode === Mode.Multi) return multiItems(engine);
  const voices = playingParts(engine).map((part): VzItem => {
    const record = engine.readImage(editBufferAt(part), RECORD_BYTES.voice);
    return { type: 'voice', part: mode === Mode.Normal ? 0 : part + 1, record };
  });
  if (mode === Mode.Normal) return voices;
  return [{ type: 'operation', record: engine.readImage(SETUP_AT, RECORD_BYTES.operation) }, ...voices];
}

export function presetToVz(preset: Preset, source: EngineSource): { items: VzItem[]; lost: string[] } {
  const engine = scratchEngine(source());
  loadPreset(engine, preset);
  const moved = movedParams(engine).map(({ key }) => key);
  const settings = Object.entries(SETTING_MESSAGES)
    .filter(([key]) => moved.includes(key))
    .map(([key, name]): VzItem => ({ type: 'setting', name, code: settingCode(engine.getParam(key)) }));
  const lost = beyondVz(engine, Object.keys(SETTING_MESSAGES));
  if (engine.getParam('settings.mode') === Mode.Normal && moved.some((key) => key.startsWith('part1.')))
    lost.push("the part's level, pitch and controllers");
  return { items: [...recordItems(engine), ...settings], lost: [...lost, "the preset's name, author and tags"] };
}
