// Routes the controllers, through a note's part settings, to the targets that its sound glides toward.
import { TREMOLO_STEPS_PER_DEPTH } from '../laws/calibration';
import { CONTROLLER_BEND_SEMITONES } from '../laws/fixed';
import { clock } from '../base/clock';
import { clamp, exp2, greater } from '../base/fast-math';
import { Field } from '../fields/field';
import { CONTROLS, SETTINGS } from '../fields/global-fields';
import { AREA, ASSIGNABLE_COUNT, Controller, PART, PitchTarget } from '../fields/part-fields';
import { VOICE } from '../fields/voice-fields';
import { isArea } from '../state/programs';
import { isEnabled, isModernMidi, setting } from '../state/settings';
import { DRIVE_OCTAVES } from './brightness';
import { Controllers, UNSET, controllersFor, master } from './controllers';
import { FULL_DEPTH_RADIANS } from '../laws/calibration';
import { macro, ownVolumeGain } from './macros';
import { Note } from './note';
import { aimOutputs } from './pan';
import { laws } from '../state/laws-in-use';

/** Per frame; covers any interval at once. */
const NO_GLIDE: f32 = 1000;

/** What the four assignable controllers add up to, in panel units. */
class Amounts {
  vibratoDepth: f64 = 0;
  vibratoRate: f64 = 0;
  pitch: f64 = 0;
  portamentoTime: f64 = 0;
  tremoloDepth: f64 = 0;
  tremoloRate: f64 = 0;
  bias: f64 = 0;

  gather(note: Note, controllers: Controllers): void {
    this.vibratoDepth = this.vibratoRate = this.pitch = this.portamentoTime = 0;
    this.tremoloDepth = this.tremoloRate = this.bias = 0;
    const part = note.part;
    for (let controller = 0; controller < ASSIGNABLE_COUNT; controller++) {
      if (controller == Controller.Foot && !controllers.footMoved) continue;
      const fields = (isArea(note.player) ? AREA : PART).controllers[controller];
      const sensitivity = <f64>fields.sensitivity.get(part);
      const ownPressure =
        controller == Controller.Aftertouch ? greater(note.expressionPressure, note.memberPressure) : <f32>0;
      const position = <f64>greater(controllers.position(controller), ownPressure);
      const amount = sensitivity * position;
      if (fields.vibratoDepth.stored(part)) this.vibratoDepth += amount;
      if (fields.vibratoRate.stored(part)) this.vibratoRate += amount;
      if (fields.portamentoTime.stored(part)) this.portamentoTime += amount;
      if (fields.tremoloDepth.stored(part)) this.tremoloDepth += amount;
      if (fields.tremoloRate.stored(part)) this.tremoloRate += amount;
      if (fields.envelopeBias.stored(part)) this.bias += sensitivity < 0 ? -amount : sensitivity - amount;
      const pitch = fields.pitch.get(part);
      if (pitch != PitchTarget.Off) this.pitch += pitch == PitchTarget.Up ? amount : -amount;
    }
  }
}

const amounts = new Amounts();

function raised(field: Field, record: usize, amount: f64): f64 {
  return clamp<f64>(field.get(record) + amount, 0, 99);
}

function aimPitch(note: Note, controllers: Controllers): void {
  const total = isEnabled(SETTINGS.totalBend);
  const programmed = total ? setting(SETTINGS.totalBendRange) : PART.bendRange.get(note.part);
  const range = controllers.bendRangeCents == UNSET ? <f32>programmed : <f32>controllers.bendRangeCents / 100;
  const bendsReleased = total ? isEnabled(SETTINGS.totalBendsReleased) : PART.bendsReleased.isOn(note.part);
  if (note.keyDown || bendsReleased) note.wheelSemitones = controllers.bend * range;
  const ownSemitones = note.expressionSemitones + note.memberSemitones;
  const detuning = controllers.detuning.semitones + master.detuning.semitones;
  note.targetBendSemitones =
    note.wheelSemitones + ownSemitones + detuning + <f32>((amounts.pitch / 99) * CONTROLLER_BEND_SEMITONES);

  const seconds = controllers.portamento
    ? laws.portamentoSeconds(raised(PART.portamentoTime, note.part, amounts.portamentoTime))
    : 0;
  const span = PART.constantRate.isOn(note.part) ? <f32>12 : note.glideSpanSemitones;
  note.glidePerFrame = seconds > 0 ? <f32>((span * clock.secondsPerFrame) / seconds) : NO_GLIDE;
}

/** General MIDI's law, 40 log10, for a position from 0 to 127. */
function squareLaw(position: f32): f32 {
  const share = min<f32>(position / 127, 1);
  return share * share;
}

function volumeGain(controllers: Controllers): f32 {
  const takesVolume = isEnabled(SETTINGS.takesVolume);
  if (!isModernMidi()) return <f32>laws.outputGain(takesVolume ? 127 - <i32>controllers.volume : 0);
  return (
    squareLaw(controllers.expression) * (takesVolume ? squareLaw(controllers.volume) * squareLaw(master.volume) : 1)
  );
}

export function aimAtControllers(note: Note): void {
  const controllers = controllersFor(note.player, note.channel);
  const voice = note.voice;
  amounts.gather(note, controllers);
  note.vibrato.targetDepth = <f32>laws.vibratoSemitones(raised(VOICE.vibrato.depth, voice, amounts.vibratoDepth));
  note.vibrato.hz = laws.lfoHz(raised(VOICE.vibrato.rate, voice, amounts.vibratoRate));
  note.tremolo.targetDepth = <f32>(
    (laws.of(TREMOLO_STEPS_PER_DEPTH) * raised(VOICE.tremolo.depth, voice, amounts.tremoloDepth))
  );
  note.tremolo.hz = laws.lfoHz(raised(VOICE.tremolo.rate, voice, amounts.tremoloRate));
  const seconds = clock.seconds + (note.frame - clock.frame) * clock.secondsPerFrame;
  if (note.vibrato.isSynced) note.vibrato.followTempo(VOICE.vibrato.multi.isOn(voice), seconds);
  if (note.tremolo.isSynced) note.tremolo.followTempo(VOICE.tremolo.multi.isOn(voice), seconds);
  note.targetBiasSteps = <f32>amounts.bias;
  aimPitch(note, controllers);

  const played = note.expressionBrightness + note.memberBrightness + (isModernMidi() ? controllers.brightness : 0);
  const brightness = clamp<f64>(macro(note, CONTROLS.brightness) / 100 + played, -1, 1);
  note.targetDepthCycles = <f32>((laws.of(FULL_DEPTH_RADIANS) / (2 * Math.PI)) * exp2(DRIVE_OCTAVES * brightness));
  note.targetBrightness = isEnabled(SETTINGS.brightensAll) ? <f32>brightness : 0;
  // By RP-036, 0 and 1 are both hard left, so that 64 is the middle.
  const pan = clamp<f32>(clamp<f32>((controllers.pan - 64) / 63, -1, 1) + note.expressionPan, -1, 1);
  aimOutputs(note, note.programmedGain * ownVolumeGain(note) * note.expressionGain * volumeGain(controllers), pan);
}
