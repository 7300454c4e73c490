// Derives what a note needs from its copy of the voice and part, its key and velocity, and the global settings.
import { VELOCITY_RATE_CODES_PER_SENSITIVITY } from '../laws/calibration';
import { EDGE_SHARES, MODULE_PEAK } from '../laws/fixed';
import { clock } from '../base/clock';
import { exp2, nearestInteger } from '../base/fast-math';
import { CONTROLS, SETTINGS } from '../fields/global-fields';
import { COMBINATION, PART } from '../fields/part-fields';
import { LfoFields, VOICE } from '../fields/voice-fields';
import { MODULE_COUNT } from '../state/layout';
import { isArea } from '../state/programs';
import { isEnabled, setting } from '../state/settings';
import { Envelope } from './envelope';
import { Curve, lawsSerial, levelTable } from './level-curves';
import { Lfo } from './lfo';
import { macro } from './macros';
import { Drive } from './module';
import { Note } from './note';
import { LineMode, Role, Wave, isShaper } from '../laws/routing';
import { FINE_STEPS_PER_SEMITONE, fixedPitchHz } from '../laws/units';
import { laws } from '../state/laws-in-use';

/** At either end of its control: an instant attack can take seconds, and a short release can ring. */
const ATTACK_OCTAVES = 10.0;
const RELEASE_OCTAVES = 6.0;

export function releaseSpeedAt(percent: f64): f32 {
  return <f32>exp2((-RELEASE_OCTAVES * percent) / 100);
}

function followedKey(note: Note): i32 {
  return laws.followedKey(note.key + setting(SETTINGS.transpose), VOICE.octave.get(note.voice));
}

function configureRates(note: Note): void {
  const voice = note.voice;
  const sensitivity = VOICE.rateVelocity.sensitivity.get(voice);
  const response =
    sensitivity == 0 ? 0 : laws.velocityResponse(VOICE.rateVelocity.curve.get(voice), <f64>note.velocity / 127);
  const velocityCodes = nearestInteger(laws.of(VELOCITY_RATE_CODES_PER_SENSITIVITY) * sensitivity * response);
  const keyCodes = nearestInteger(VOICE.rateKeyFollow.storedAt(voice, followedKey(note)));
  const attackSpeed = <f32>exp2((-ATTACK_OCTAVES * macro(note, CONTROLS.attack)) / 100);
  const releaseSpeed = releaseSpeedAt(macro(note, CONTROLS.release));
  for (let index = 0; index <= MODULE_COUNT; index++) {
    const envelope = note.envelope(index);
    envelope.keyRateCodes = keyCodes;
    envelope.velocityRateCodes = velocityCodes;
    envelope.attackSpeed = attackSpeed;
    envelope.releaseSpeed = releaseSpeed;
  }
}

function scaleLevels(note: Note, envelope: Envelope, levelScaling: f64, lowest: f64): void {
  if (note.hasStarted) envelope.follow(<f32>levelScaling, <f32>lowest);
  else envelope.start(<f32>levelScaling, <f32>lowest);
}

function configureModule(note: Note, index: i32): void {
  const voice = note.voice;
  const fields = VOICE.modules[index];
  const module = note.module(index);
  const line = index >> 1;
  const second = (index & 1) == 1;
  const feeding = VOICE.isFed(voice, line + 1);
  module.mode = VOICE.lineModes[line].get(voice);
  module.fed = VOICE.isFed(voice, line);
  const nextMode = feeding ? VOICE.lineModes[line + 1].get(voice) : LineMode.Mix;
  module.role = laws.moduleRole(second, module.mode, module.fed, feeding, nextMode);
  module.ringsThroughSine = module.mode == LineMode.Ring && laws.ringsThroughSine;
  const curve = !module.ringsThroughSine ? Curve.Gain : second ? Curve.RingAngle : Curve.RingSwing;
  module.levelTable = levelTable(curve, module.role);
  module.floorSteps = <f32>laws.floorSteps(module.role);
  module.endsStrand = !feeding && (second || module.mode == LineMode.Mix);
  module.on = fields.on.isOn(voice);
  module.wave = fields.wave.get(voice);
  module.edgeShare = <f32>EDGE_SHARES[module.isNoise ? Wave.Sine : module.wave];
  module.drive = !isShaper(second, module.mode, module.fed)
    ? Drive.Oscillator
    : note.phaseModulation
      ? Drive.Modulated
      : Drive.Shaper;
  module.reshape();
  module.ampSensitivity = <f32>fields.ampSensitivity.get(voice) / 7;
  module.fixed = fields.fixed.isOn(voice);
  module.ratio = module.fixed
    ? fixedPitchHz(fields.detune.magnitudeSemitones(voice), fields.lowRange.isOn(voice)) * clock.secondsPerFrame
    : exp2(fields.detune.semitones(voice) / 12);

  const inverse = note.combined && module.role == Role.Heard && COMBINATION.velocityInverse.isOn(note.part);
  const velocity = <f64>(inverse ? 128 - note.velocity : note.velocity) / 127;
  const cutSteps = laws.levelCutSteps(
    module.role,
    fields.depth.stored(voice),
    fields.keyFollow.storedAt(voice, followedKey(note)),
    laws.velocityAttenuationSteps(fields.velocity.sensitivity.get(voice), fields.velocity.curve.get(voice), velocity),
  );
  scaleLevels(note, module, cutSteps, laws.lowestEnvelopeSteps(module.role));
}

function configurePitch(note: Note): void {
  const voice = note.voice;
  const perLevel = laws.semitonesPerLevel(VOICE.pitchWide.isOn(voice));
  const byKey = 1 - VOICE.pitchKeyFollow.storedAt(voice, followedKey(note)) / 63;
  const byVelocity =
    1 -
    laws.velocityLoss(
      VOICE.pitchVelocity.sensitivity.get(voice),
      VOICE.pitchVelocity.curve.get(voice),
      <f64>note.velocity / 127,
    );
  scaleLevels(note, note.pitchEnvelope, ((perLevel * VOICE.pitchDepth.get(voice)) / 63) * byKey * byVelocity, 0);

  note.tuningSemitones =
    <f64>setting(SETTINGS.tuneSteps) / FINE_STEPS_PER_SEMITONE +
    setting(SETTINGS.transpose) +
    12 * VOICE.octave.get(voice) +
    (hasOwnLevelAndPitch(note) ? PART.pitch.semitones(note.part) : 0);
  // No sum equals this, so the frequencies are worked out afresh.
  note.semitones = NaN;
}

function hasOwnLevelAndPitch(note: Note): bool {
  return note.combined || isArea(note.player);
}

function configureLfo(lfo: Lfo, fields: LfoFields, voice: usize, inverted: bool): void {
  lfo.wave = fields.wave.get(voice);
  lfo.delaySeconds = laws.lfoDelaySeconds(fields.delay.get(voice));
  lfo.inverted = inverted;
}

function panelLevelGain(level: i32): f64 {
  return level == 0 ? 0 : laws.outputGain(99 - level);
}

export function configureNote(note: Note): void {
  note.phaseModulation = isEnabled(SETTINGS.phaseModulation);
  note.lawsSerial = lawsSerial;
  note.coastFrames = 0;
  configureRates(note);
  for (let index = 0; index < MODULE_COUNT; index++) configureModule(note, index);
  configurePitch(note);
  configureLfo(note.vibrato, VOICE.vibrato, note.voice, note.combined && COMBINATION.vibratoInverse.isOn(note.part));
  configureLfo(note.tremolo, VOICE.tremolo, note.voice, note.combined && COMBINATION.tremoloInverse.isOn(note.part));
  note.programmedGain = <f32>(
    (MODULE_PEAK *
      panelLevelGain(VOICE.totalLevel.get(note.voice)) *
      note.crossfadeGain *
      (hasOwnLevelAndPitch(note) ? panelLevelGain(PART.level.get(note.part)) : 1))
  );
}

/** Whether going over to this voice would make the waveform jump, which no smoothing of levels can hide. */
export function changesStructure(note: Note, voice: usize): bool {
  for (let index = 0; index < MODULE_COUNT; index++) {
    const module = note.module(index);
    const fields = VOICE.modules[index];
    if (module.on != fields.on.isOn(voice) || module.wave != fields.wave.get(voice)) return true;
    if (module.mode != VOICE.lineModes[index >> 1].get(voice) || module.fed != VOICE.isFed(voice, index >> 1))
      return true;
  }
  return note.lawsSerial != lawsSerial || note.phaseModulation != isEnabled(SETTINGS.phaseModulation);
}
