// What a sound has beyond the VZ's records and the patchboard: effects, a place in the stereo field, and LFOs that
// follow the tempo. Saved state holds these bytes as they lie, four for each ID, so a field never moves.
import { Display, Encoding, Field, FieldList, OFF_ON, ordinal } from './field';
import { NOTE_VALUES } from './note-values';

export enum SpreadBy {
  Turn,
  Key,
  Chance,
}

/** Notes read the fields from this ID on. */
export const FIRST_NOTE_FIELD_ID = 44;
const FIRST_PLAYER_ID = 48;

const CHORUS_MODES: StaticArray<string> = ['CHORUS', 'ENSEMBLE'];
const SPREADS: StaticArray<string> = ['TURN', 'KEY', 'CHANCE'];
const ECHO_NOTES = StaticArray.fromArray(NOTE_VALUES.slice(0, NOTE_VALUES.indexOf('1/1') + 1));
const LFO_CYCLES = StaticArray.fromArray(['OFF'].concat(NOTE_VALUES));

function choice(field: Field, labels: StaticArray<string> = OFF_ON, initial: i32 = 0): Field {
  return field.bits(4 * field.id).list(labels, initial);
}

function amount(field: Field, min: i32, max: i32, initial: f64, display: Display = Display.Percent): Field {
  return field
    .bits(4 * field.id)
    .encoded(Encoding.Float)
    .range(min, max, initial)
    .shown(display);
}

function quantity(field: Field, min: i32, max: i32, initial: f64, unit: string): Field {
  return amount(field, min, max, initial).measuredIn(unit);
}

export class EffectFields {
  on: Field;
  mix: Field;

  constructor(list: FieldList, initialMix: i32) {
    this.on = choice(list.add(0, 'on', 'ON/OFF'));
    this.mix = amount(list.add(1, 'mix', 'MIX'), 0, 100, initialMix);
  }
}

class ChorusFields extends EffectFields {
  isEnsemble: Field;
  rateHz: Field;
  depth: Field;

  constructor(list: FieldList) {
    super(list, 40);
    this.isEnsemble = choice(list.add(2, 'mode', 'MODE'), CHORUS_MODES);
    this.rateHz = quantity(list.add(3, 'rate', 'RATE'), 0, 8, 0.5, 'Hz');
    this.depth = amount(list.add(4, 'depth', 'DEPTH'), 0, 100, 50);
  }
}

class DelayFields extends EffectFields {
  isSynced: Field;
  note: Field;
  timeMs: Field;
  feedback: Field;
  pingPong: Field;
  lowCutHz: Field;
  highCutHz: Field;

  constructor(list: FieldList) {
    super(list, 18);
    this.isSynced = choice(list.add(2, 'sync', 'TEMPO SYNC'), OFF_ON, 1);
    this.note = choice(list.add(3, 'note', 'NOTE VALUE'), ECHO_NOTES, NOTE_VALUES.indexOf('1/8 D'));
    this.timeMs = quantity(list.add(4, 'time', 'TIME'), 10, 2000, 350, 'ms');
    this.feedback = amount(list.add(5, 'feedback', 'FEEDBACK'), 0, 95, 40);
    this.pingPong = choice(list.add(6, 'pingPong', 'PING-PONG'), OFF_ON, 1);
    this.lowCutHz = quantity(list.add(7, 'lowCut', 'LOW CUT'), 20, 2000, 120, 'Hz');
    this.highCutHz = quantity(list.add(8, 'highCut', 'HIGH CUT'), 500, 20000, 4500, 'Hz');
  }
}

class ReverbFields extends EffectFields {
  decayMs: Field;
  size: Field;
  preDelayMs: Field;
  lowCutHz: Field;
  dampingHz: Field;

  constructor(list: FieldList) {
    super(list, 20);
    this.decayMs = quantity(list.add(2, 'decay', 'DECAY'), 300, 20000, 2200, 'ms');
    this.size = amount(list.add(3, 'size', 'SIZE'), 0, 100, 60);
    this.preDelayMs = quantity(list.add(4, 'preDelay', 'PRE-DELAY'), 0, 250, 10, 'ms');
    this.lowCutHz = quantity(list.add(5, 'lowCut', 'LOW CUT'), 20, 1000, 120, 'Hz');
    this.dampingHz = quantity(list.add(6, 'damping', 'DAMPING'), 2000, 20000, 7000, 'Hz');
  }
}

class LimiterFields {
  on: Field;
  ceilingDb: Field;

  constructor(list: FieldList) {
    this.on = choice(list.add(0, 'on', 'ON/OFF'));
    this.ceilingDb = amount(list.add(1, 'ceiling', 'CEILING'), -24, 0, -1, Display.Decibels);
  }
}

class StereoFields {
  width: Field;
  levelDb: Field;
  spread: Field;
  spreadBy: Field;

  constructor(list: FieldList) {
    this.width = amount(list.add(0, 'width', 'STEREO WIDTH'), 0, 200, 100);
    this.levelDb = amount(list.add(1, 'level', 'SOUND LEVEL'), -24, 12, 0, Display.Decibels);
    this.spread = amount(list.add(4, 'spread', 'NOTE SPREAD'), 0, 100, 0);
    this.spreadBy = choice(list.add(5, 'spreadBy', 'NOTE SPREAD BY'), SPREADS);
  }
}

export class PlayerFields {
  pan: Field;
  /** 0 for the voice's own rate, or else one more than an index of NOTE_VALUES. */
  vibratoCycle: Field;
  tremoloCycle: Field;

  constructor(list: FieldList, key: string, name: string) {
    const stereo = list.section(0, 'stereo.' + key, name, 'Stereo');
    const sync = list.section(1, 'sync.' + key, name, 'Tempo sync');
    this.pan = amount(stereo.add(0, 'pan', 'PAN'), -100, 100, 0);
    this.vibratoCycle = choice(sync.add(0, 'vibrato', 'VIBRATO SYNC'), LFO_CYCLES);
    this.tremoloCycle = choice(sync.add(1, 'tremolo', 'TREMOLO SYNC'), LFO_CYCLES);
  }
}

export const effectFieldList = new FieldList();
export const CHORUS = new ChorusFields(effectFieldList.section(0, 'effects.chorus.', 'CHORUS ', 'Effects/Chorus'));
export const DELAY = new DelayFields(effectFieldList.section(10, 'effects.delay.', 'DELAY ', 'Effects/Delay'));
export const REVERB = new ReverbFields(effectFieldList.section(22, 'effects.reverb.', 'REVERB ', 'Effects/Reverb'));
export const LIMITER = new LimiterFields(
  effectFieldList.section(34, 'effects.limiter.', 'LIMITER ', 'Effects/Limiter'),
);
export const STEREO = new StereoFields(effectFieldList.section(40, 'stereo.', '', 'Stereo'));

/** The four parts, then the eight areas. */
export const PLAYERS: PlayerFields[] = [];

function addPlayers(count: i32, key: string, name: string): void {
  for (let index = 0; index < count; index++) {
    const list = effectFieldList.section(FIRST_PLAYER_ID + 4 * PLAYERS.length, '', '');
    PLAYERS.push(new PlayerFields(list, key + ordinal(index) + '.', name + ordinal(index) + ' '));
  }
}

addPlayers(4, 'part', 'P');
addPlayers(8, 'area', 'AREA ');
