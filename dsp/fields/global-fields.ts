// What belongs to no dump: the performance controls, menu 3, the options beyond the hardware, and the send keys.
// Saved state holds these bytes as they lie, so a field never moves, and a new one must be neutral at a stored 0.
import { MidiStyle, Quality, Transmission } from '../protocol';
import { DIS_ENA, Display, Encoding, Field, FieldList, OFF_ON } from './field';

const SILENT_VOLUME_DB = -60;
export const WHEEL_2_OFF = 11;
export const OMNI = 0;
export enum ProgramNumbering {
  Disabled,
  SameMemory,
  InternalAndCard,
}
export enum ExtraOutputs {
  Off,
  Copy,
  Move,
}

const MODES: StaticArray<string> = ['NORMAL', 'COMBINATION', 'OPERATION MEMORY', 'MULTI CHANNEL'];
const TRANSPOSITIONS: StaticArray<string> = ['G', 'Ab', 'A', 'Bb', 'B', 'C', 'C#', 'D', 'Eb', 'E', 'F', 'F#'];
const NUMBERINGS: StaticArray<string> = ['DIS', '0-63', '0-127'];
const MIDI_STYLES: StaticArray<string> = ['VZ', 'MODERN'];
const QUALITIES: StaticArray<string> = ['DRAFT', 'NORMAL', 'HIGH'];
const OFFLINE_QUALITIES: StaticArray<string> = ['AS PLAYBACK', 'HIGH'];
const MPE_ZONES: StaticArray<string> = ['LOWER', 'UPPER'];
const EXTRA_OUTPUTS: StaticArray<string> = ['OFF', 'COPY', 'MOVE'];
const IDLE_SEND: StaticArray<string> = ['IDLE', 'SEND'];

export function masterGain(decibels: f64): f32 {
  return <f32>(decibels == SILENT_VOLUME_DB ? 0 : Math.pow(10, decibels / 20));
}

function percentControl(field: Field, at: i32): Field {
  return field.bits(at).encoded(Encoding.Float).range(-100, 100, 0).shown(Display.Percent);
}

class ControlFields {
  volumeDb: Field;
  brightness: Field;
  attack: Field;
  release: Field;

  constructor(list: FieldList) {
    this.volumeDb = list
      .add(0, 'volume', 'VOLUME')
      .bits(0)
      .encoded(Encoding.Float)
      .range(SILENT_VOLUME_DB, 12, 0)
      .shown(Display.Decibels)
      .lowestIs('-inf dB');
    this.brightness = percentControl(list.add(1, 'brightness', 'BRIGHTNESS'), 4);
    this.attack = percentControl(list.add(2, 'attack', 'ATTACK'), 8);
    this.release = percentControl(list.add(3, 'release', 'RELEASE'), 12);
  }
}

class SettingFields {
  cardBank: Field;
  mode: Field;
  operation: Field;
  tuneSteps: Field;
  transpose: Field;
  protectsInternal: Field;
  protectsCard: Field;
  channel: Field;
  sendChannel: Field;
  numbering: Field;
  takesSysex: Field;
  wheel2Number: Field;
  takesVolume: Field;
  midiStyle: Field;
  totalBend: Field;
  totalBendRange: Field;
  totalBendsReleased: Field;
  quality: Field;
  highOffline: Field;
  polyphony: Field;
  mpe: Field;
  mpeUpperZone: Field;
  mpeBendRange: Field;
  mpeMembers: Field;
  mpeSecondMembers: Field;
  brightensAll: Field;
  customTuning: Field;
  phaseModulation: Field;
  extraOutputs: Field;
  tempo: Field;

  constructor(list: FieldList) {
    const play = list.section(0, '', '', 'Mode');
    this.cardBank = play.add(0, 'cardBank', 'CARD BANK').bits(0).countedFrom(1).range(1, 4, 1).selector();
    this.mode = play.add(1, 'mode', 'MODE').bits(1).list(MODES).selector();
    this.operation = play
      .add(2, 'operation', 'OPERATION')
      .bits(2)
      .range(0, 127, 0)
      .shown(Display.OperationProgram)
      .selector();

    const menu = list.section(100, '', '', 'Total control');
    this.tuneSteps = menu
      .add(0, 'tune', 'MASTER TUNE')
      .bits(3, 0, 8)
      .encoded(Encoding.SignIsNegative)
      .range(-64, 64, -5)
      .shown(Display.MasterTune);
    this.transpose = menu
      .add(1, 'transpose', 'TRANSPOSE')
      .bits(4, 0, 8)
      .encoded(Encoding.SignIsNegative)
      .list(TRANSPOSITIONS, 0, -5);
    this.protectsInternal = menu.add(10, 'protectInternal', 'MEMORY PROTECT INTERNAL').toggle(5, 0);
    this.protectsCard = menu.add(11, 'protectCard', 'MEMORY PROTECT CARD').toggle(5, 1);
    this.channel = menu.add(20, 'channel', 'MIDI RECEIVE CH').bits(6).range(OMNI, 16, OMNI).lowestIs('OMNI');
    this.sendChannel = menu.add(21, 'sendChannel', 'MIDI SEND CH').bits(7).range(0, 16, 0).lowestIs('AS RECEIVE');
    this.numbering = menu
      .add(30, 'programNumbers', 'MIDI PROG NO')
      .bits(8)
      .list(NUMBERINGS, ProgramNumbering.InternalAndCard);
    this.takesSysex = menu.add(31, 'exclusive', 'MIDI EXCLUSIVE').toggle(9, 0, DIS_ENA, 1);
    this.wheel2Number = menu
      .add(32, 'wheel2Controller', 'MIDI DEF WHEEL 2 NO')
      .bits(10)
      .range(WHEEL_2_OFF, 31, WHEEL_2_OFF)
      .lowestIs('OFF');
    this.takesVolume = menu.add(33, 'volumeIn', 'MIDI VOLUME IN').toggle(9, 1, DIS_ENA, 1);
    this.midiStyle = menu.add(34, 'midiStyle', 'MIDI STYLE').toggle(9, 2, MIDI_STYLES, MidiStyle.Modern);
    this.totalBend = menu.add(40, 'totalBend.on', 'TOTAL BEND').toggle(11, 0);
    this.totalBendRange = menu.add(41, 'totalBend.range', 'TOTAL BEND RANGE').bits(12).range(0, 48, 12);
    this.totalBendsReleased = menu.add(42, 'totalBend.release', 'TOTAL BEND RELEASE').toggle(11, 1, DIS_ENA, 1);

    const options = list.section(200, '', '', 'Options');
    this.quality = options.add(0, 'quality', 'QUALITY').bits(13).list(QUALITIES, Quality.Normal);
    this.highOffline = options.add(1, 'offlineQuality', 'OFFLINE QUALITY').toggle(14, 0, OFFLINE_QUALITIES);
    this.polyphony = options.add(10, 'polyphony', 'POLYPHONY').bits(15).range(16, 64, 16);
    this.mpe = options.add(20, 'mpe.on', 'MPE / NOTE EXPRESSION').toggle(16, 0);
    this.mpeUpperZone = options.add(21, 'mpe.zone', 'MPE ZONE').toggle(16, 1, MPE_ZONES);
    this.mpeBendRange = options.add(22, 'mpe.bendRange', 'MPE BEND RANGE').bits(17).range(0, 96, 48);
    this.mpeMembers = options
      .add(23, 'mpe.members', 'MPE MEMBER CHANNELS')
      .bits(16, 2, 4)
      .encoded(Encoding.Reversed)
      .range(1, 15, 15);
    this.mpeSecondMembers = options
      .add(24, 'mpe.secondZoneMembers', 'MPE SECOND ZONE')
      .bits(18, 1, 4)
      .range(0, 13, 0)
      .lowestIs('OFF');
    this.brightensAll = options.add(50, 'brightensAll', 'BRIGHT ON ALL MODULES').toggle(19, 3, OFF_ON, 1);
    this.customTuning = options.add(30, 'customTuning', 'SCALA TUNING').toggle(18, 0);
    this.phaseModulation = options.add(40, 'phaseModulation', 'TRUE PHASE MODULATION').toggle(19, 0);
    this.extraOutputs = options.add(70, 'extraOutputs', 'EXTRA OUTPUTS').bits(19, 6, 2).list(EXTRA_OUTPUTS);
    this.tempo = options
      .add(80, 'tempo', 'TEMPO WITHOUT A HOST')
      .bits(28)
      .encoded(Encoding.Float)
      .range(20, 300, 120)
      .measuredIn('BPM');
  }
}

export const controlFieldList = new FieldList([], 0, '', '', 'Performance');
export const CONTROLS = new ControlFields(controlFieldList);

export const settingFieldList = new FieldList();
export const SETTINGS = new SettingFields(settingFieldList);

/** Each field's ID is the Transmission that it starts. */
export const sendFieldList = new FieldList([], 0, '', '', 'Send SysEx');

function addSendKey(transmission: Transmission, key: string, name: string): void {
  sendFieldList.add(transmission, key, name).list(IDLE_SEND).encoded(Encoding.Trigger);
}

addSendKey(Transmission.Voice, 'voice', 'VOICE');
addSendKey(Transmission.Operation, 'operation', 'OPERATION');
addSendKey(Transmission.Multi, 'multi', 'MULTI CHANNEL');
addSendKey(Transmission.VoiceBank, 'voiceBank', 'BANK VOICES');
addSendKey(Transmission.OperationBank, 'operationBank', 'BANK OPERATIONS');
addSendKey(Transmission.WholeBank, 'wholeBank', 'BANK VC+OP');
