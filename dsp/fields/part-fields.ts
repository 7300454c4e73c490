// The 18 bytes of a Combination part and of a Multi Channel area, which are alike up to the pitch offset.
import { DIS_ENA, Display, Encoding, Field, FieldList, OFF_ON } from './field';
import { PitchOffsetFields } from './pitch-offset-fields';

export enum Controller {
  Aftertouch,
  Wheel1,
  Wheel2,
  Foot,
}
export const ASSIGNABLE_COUNT = 4;
export enum PitchTarget {
  Off,
  Up,
  Down,
}

const PORTAMENTO_MODES: StaticArray<string> = ['CONST TIME', 'CONST RATE'];
const PITCH_TARGETS: StaticArray<string> = ['OFF', '+ON', '-ON'];
const CONTROLLER_KEYS: StaticArray<string> = ['aftertouch.', 'wheel1.', 'wheel2.', 'foot.'];
const CONTROLLER_NAMES: StaticArray<string> = ['AFTER TOUCH ', 'DEF WHEEL 1 ', 'DEF WHEEL 2 ', 'FOOT VR '];
const CONTROLLER_GROUPS: StaticArray<string> = ['Aftertouch', 'Wheel 1', 'Wheel 2', 'Foot VR'];

export class ControllerFields {
  sensitivity: Field;
  vibratoDepth: Field;
  vibratoRate: Field;
  pitch: Field;
  portamentoTime: Field;
  tremoloDepth: Field;
  tremoloRate: Field;
  envelopeBias: Field;

  // The initial targets are those of most factory operations; the hardware starts with none, and so with dead wheels.
  constructor(list: FieldList, controller: i32, signed: bool) {
    const at = 4 + 2 * controller;
    this.sensitivity = list
      .add(0, 'sensitivity', 'SENS')
      .bits(at, 0, signed ? 8 : 7)
      .encoded(signed ? Encoding.SignIsNegative : Encoding.Plain)
      .range(signed ? -99 : 0, 99, controller == Controller.Aftertouch ? 20 : 50);
    this.vibratoDepth = list
      .add(1, 'vibratoDepth', 'VIB DEPTH')
      .toggle(at + 1, 0, OFF_ON, i32(controller <= Controller.Wheel1));
    this.vibratoRate = list.add(2, 'vibratoRate', 'VIB RATE').toggle(at + 1, 1);
    this.pitch = list
      .add(3, 'pitch', 'PITCH')
      .bits(at + 1, 2, 2)
      .list(PITCH_TARGETS);
    this.portamentoTime = list
      .add(4, 'portamentoTime', 'PORTM TIME')
      .toggle(at + 1, 4, OFF_ON, i32(controller == Controller.Wheel2));
    this.tremoloDepth = list.add(5, 'tremoloDepth', 'TREM DEPTH').toggle(at + 1, 5);
    this.tremoloRate = list.add(6, 'tremoloRate', 'TREM RATE').toggle(at + 1, 6);
    this.envelopeBias = list
      .add(7, 'envelopeBias', 'A ENV BIAS')
      .toggle(at + 1, 7, OFF_ON, i32(controller == Controller.Foot));
  }
}

export class PlayingFields {
  program: Field;
  level: Field;
  pitch: PitchOffsetFields;
  solo: Field;
  portamentoTime: Field;
  constantRate: Field;
  bendRange: Field;
  bendsReleased: Field;
  controllers: ControllerFields[] = [];

  constructor(list: FieldList, signedSensitivity: bool) {
    this.program = list.add(0, 'voice', 'VOICE').bits(0).range(0, 127, 0).shown(Display.VoiceProgram).selector();
    this.level = list.add(1, 'level', 'LEVEL').bits(12).range(0, 99, 99);
    this.pitch = new PitchOffsetFields(list.section(10, 'pitch.', 'PITCH '), 13, 5);
    this.solo = list.add(20, 'solo', 'SOLO').toggle(1, 3);
    this.portamentoTime = list.add(21, 'portamento.time', 'PORTAMENTO TIME').bits(2);
    this.constantRate = list.add(22, 'portamento.mode', 'PORTAMENTO MODE').toggle(2, 7, PORTAMENTO_MODES);
    this.bendRange = list.add(30, 'bend.range', 'BEND RANGE').bits(3, 0, 6).range(0, 48, 2);
    this.bendsReleased = list
      .add(31, 'bend.release', 'BEND RELEASE')
      .toggle(3, 7, DIS_ENA, 1)
      .encoded(Encoding.Reversed);
    for (let i = 0; i < ASSIGNABLE_COUNT; i++) {
      const section = list.section(100 + 20 * i, CONTROLLER_KEYS[i], CONTROLLER_NAMES[i], CONTROLLER_GROUPS[i]);
      this.controllers.push(new ControllerFields(section, i, signedSensitivity));
    }
  }
}

class CombinationFields {
  obeysPedal: Field;
  lowestVelocity: Field;
  highestVelocity: Field;
  velocityInverse: Field;
  triggerDelay: Field;
  vibratoInverse: Field;
  tremoloInverse: Field;

  constructor(list: FieldList) {
    this.obeysPedal = list.add(0, 'sustainPedal', 'SUS PEDAL').toggle(1, 4, DIS_ENA, 1).encoded(Encoding.Reversed);
    this.lowestVelocity = list.add(1, 'velocitySplit.from', 'VEL SPLIT FROM').bits(15).range(1, 127, 1);
    this.highestVelocity = list.add(2, 'velocitySplit.to', 'VEL SPLIT TO').bits(16).range(1, 127, 127);
    this.velocityInverse = list.add(3, 'velocityInverse', 'VEL INVERSE').toggle(1, 5);
    this.triggerDelay = list.add(4, 'delayTrigger', 'DELAY TRIGGER').bits(17);
    this.vibratoInverse = list.add(5, 'vibratoInverse', 'VIBRATO INVERSE').toggle(1, 6);
    this.tremoloInverse = list.add(6, 'tremoloInverse', 'TREMOLO INVERSE').toggle(1, 7);
  }
}

export const partFieldList = new FieldList([], 0, '', '', 'Effects');
export const PART = new PlayingFields(partFieldList, true);
export const COMBINATION = new CombinationFields(partFieldList.section(200, '', '', 'Combination'));

export const areaFieldList = new FieldList([], 0, '', '', 'Effects');
export const AREA = new PlayingFields(areaFieldList, false);
export const AREA_POLYPHONY = areaFieldList.add(200, 'polyphony', 'POLY').bits(15).range(0, 8, 2);
export const AREA_CHANNEL = areaFieldList.add(201, 'channel', 'MIDI CH').bits(16, 0, 4).countedFrom(1).range(1, 16, 1);
