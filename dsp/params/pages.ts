// Pages of up to eight parameters, which hosts lay on the knobs of a controller.
import { BOARD } from '../fields/board-fields';
import { Source } from '../fields/board-matrix';
import { CHORUS, DELAY, LIMITER, PLAYERS, REVERB, STEREO } from '../fields/effect-fields';
import { Field, ordinal } from '../fields/field';
import { CONTROLS, SETTINGS } from '../fields/global-fields';
import { AREA, PART } from '../fields/part-fields';
import { VOICE } from '../fields/voice-fields';
import { AREA_COUNT, MODULE_COUNT, PART_COUNT } from '../state/layout';
import { indexOfField } from './table';

export class Page {
  constructor(
    public id: i32,
    public section: string,
    public name: string,
    private fields: Field[],
    private firstPlayer: i32,
    private playerPerSlot: i32,
  ) {}

  /** -1 for an empty slot. */
  paramIndex(slot: i32): i32 {
    if (<u32>slot >= <u32>this.fields.length) return -1;
    return indexOfField(this.fields[slot], this.firstPlayer + slot * this.playerPerSlot);
  }
}

export const pages: Page[] = [];

/** `id` is permanent. Fields that each part or area has are those of `player`, or with `across` of one player after another. */
function addPage(id: i32, section: string, name: string, fields: Field[], player: i32 = 0, across: bool = false): void {
  pages.push(new Page(id, section, name, fields, player, i32(across)));
}

// prettier-ignore
function addPartPages(part: i32): void {
  const firstId = 100 * (part + 1);
  const section = 'Part ' + ordinal(part);
  const prefix = 'P' + ordinal(part) + ' ';
  const depths: Field[] = [];
  for (let index = 0; index < MODULE_COUNT; index++) depths.push(VOICE.modules[index].depth);
  addPage(firstId, section, prefix + 'Module depths', depths, part);
  for (let index = 0; index < MODULE_COUNT; index++) {
    const module = VOICE.modules[index];
    addPage(firstId + 1 + index, section, prefix + 'M' + ordinal(index), [
      module.depth, module.wave, module.detune.octave, module.detune.note, module.detune.fine,
      module.envelope.rates[0], module.velocity.sensitivity, module.on,
    ], part);
  }
  addPage(firstId + 10, section, prefix + 'Vibrato and tremolo', [
    VOICE.vibrato.depth, VOICE.vibrato.rate, VOICE.vibrato.delay, VOICE.vibrato.wave,
    VOICE.tremolo.depth, VOICE.tremolo.rate, VOICE.tremolo.delay, VOICE.tremolo.wave,
  ], part);
}

// prettier-ignore
function addBoardPages(): void {
  const levels = BOARD.levels;
  addPage(1000, 'Patchboard', 'Board treatments', [
    BOARD.filterFrequency, BOARD.filterResponse, levels[Source.Ring], BOARD.reverbMix,
    BOARD.joystickPositions[0], BOARD.joystickPositions[1], levels[Source.Noise], BOARD.on,
  ]);
  addPage(1001, 'Patchboard', 'Board envelope', [
    BOARD.attack, BOARD.onTime, BOARD.decay, BOARD.offTime,
    levels[Source.Trapezoid], levels[Source.Envelope], BOARD.selfTriggers,
  ]);
  addPage(1002, 'Patchboard', 'Board levels', [
    levels[Source.Input1], levels[Source.Input2], levels[Source.Filter], levels[Source.Reverb],
    levels[Source.Output1], levels[Source.Output2], BOARD.pans[0], BOARD.pans[1],
  ]);
  for (let index = 0; index < BOARD.oscillators.length; index++) {
    const oscillator = BOARD.oscillators[index];
    addPage(1010 + index, 'Patchboard', 'Board oscillator ' + ordinal(index), [
      oscillator.frequency, oscillator.shape, levels[Source.Osc1Sine + 2 * index], levels[Source.Osc1Ramp + 2 * index],
      oscillator.tracking,
    ]);
  }
}

// prettier-ignore
function addEffectPages(): void {
  addPage(2000, 'Effects', 'Effects', [
    CHORUS.on, CHORUS.mix, DELAY.on, DELAY.mix, DELAY.feedback, REVERB.on, REVERB.mix, REVERB.decayMs,
  ]);
  addPage(2001, 'Effects', 'Chorus', [CHORUS.mix, CHORUS.isEnsemble, CHORUS.rateHz, CHORUS.depth, CHORUS.on]);
  addPage(2002, 'Effects', 'Delay', [
    DELAY.mix, DELAY.isSynced, DELAY.note, DELAY.timeMs, DELAY.feedback, DELAY.pingPong, DELAY.lowCutHz, DELAY.highCutHz,
  ]);
  addPage(2003, 'Effects', 'Reverb and limiter', [
    REVERB.mix, REVERB.decayMs, REVERB.size, REVERB.preDelayMs, REVERB.lowCutHz, REVERB.dampingHz,
    LIMITER.on, LIMITER.ceilingDb,
  ]);
  const pans: Field[] = [];
  for (let player = 0; player < PLAYERS.length; player++) pans.push(PLAYERS[player].pan);
  addPage(2010, 'Stereo', 'Stereo', pans.slice(0, PART_COUNT).concat([
    STEREO.width, STEREO.spread, STEREO.spreadBy, STEREO.levelDb,
  ]));
  addPage(2011, 'Stereo', 'Area pans', pans.slice(PART_COUNT));
}

// prettier-ignore
addPage(0, 'Performance', 'Macros', [
  CONTROLS.volumeDb, CONTROLS.brightness, CONTROLS.attack, CONTROLS.release,
  PART.portamentoTime, PART.solo, VOICE.octave, SETTINGS.tuneSteps,
]);
addPage(1, 'Performance', 'Part levels', new Array<Field>(PART_COUNT).fill(PART.level), 0, true);
addPage(2, 'Performance', 'Area levels', new Array<Field>(AREA_COUNT).fill(AREA.level), PART_COUNT, true);
for (let part = 0; part < PART_COUNT; part++) addPartPages(part);
addBoardPages();
addEffectPages();
