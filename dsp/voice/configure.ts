// Derives what a note needs from its copy of the voice and part, its key and velocity, and the global settings.
import {
  EDGE_SHARES,
  MODULE_PEAK,
  NARROW_SEMITONES_PER_LEVEL,
  VELOCITY_RATE_CODES_PER_SENSITIVITY,
  WIDE_SEMITONES_PER_LEVEL,
} from '../laws/fixed';
import { clock } from '../base/clock';
import { exp2, nearestInteger } from '../base/fast-math';
import { CONTROLS, SETTINGS } from '../fields/global-fields';
import { COMBINATION, PART } from '../fields/part-fields';
import { LfoFields, VOICE } from '../fields/voice-fields';
import { CONTROL_RECORD } from '../state/image';
import { MODULE_COUNT } from '../state/layout';
import { isArea } from '../state/programs';
import { isEnabled, setting } from '../state/settings';
import { Envelope } from './envelope';
import { Lfo } from './lfo';
import { Drive } from './module';
import { Note } from './note';
import { LineMode, Role, Wave, isShaper, moduleRole } from '../laws/routing';
import {
  FINE_STEPS_PER_SEMITONE,
  attenuationGain,
  fixedPitchHz,
  lfoDelaySeconds,
  velocityAttenuationSteps,
  velocityLoss,
  velocityResponse,
} from '../laws/units';

/** At either end of its control: an instant attack can take seconds, and a short release can ring. */
const ATTACK_OCTAVES = 10.0;
const RELEASE_OCTAVES = 6.0;

function followedKey(note: Note): i32 {
  return note.key + setting(SETTINGS.transpose);
}

function configureRates(note: Note): void {
  const voice = note.voice;
  const sensitivity = VOICE.rateVelocity.sensitivity.get(voice);
  const response =
    sensitivity == 0 ? 0 : velocityResponse(VOICE.rateVelocity.curve.get(voice), <f64>note.velocity / 127);
  const velocityCodes = nearestInteger(VELOCITY_RATE_CODES_PER_SENSITIVITY * sensitivity * response);
  const keyCodes = nearestInteger(VOICE.rateKeyFollow.storedAt(voice, followedKey(note)));
  const attackSpeed = <f32>exp2((-ATTACK_OCTAVES * CONTROLS.attack.value(CONTROL_RECORD)) / 100);
  const releaseSpeed = <f32>exp2((-RELEASE_OCTAVES * CONTROLS.release.value(CONTROL_RECORD)) / 100);
  for (let index = 0; index <= MODULE_COUNT; index++) {
    const envelope = note.envelope(index);
    envelope.keyRateCodes = keyCodes;
    envelope.velocityRateCodes = velocityCodes;
    envelope.attackSpeed = attackSpeed;
    envelope.releaseSpeed = releaseSpeed;
  }
}

function scaleLevels(note: Note, envelope: Envelope, levelScaling: f64): void {
  if (note.hasStarted) {
    envelope.follow(<f32>levelScaling);
  } else {
    envelope.levelScaling = <f32>levelScaling;
    envelope.value = 0;
    envelope.start();
  }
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
  module.role = moduleRole(second, module.mode, module.fed, feeding);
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
  scaleLevels(
    note,
    module,
    <f64>fields.depth.stored(voice) +
      fields.keyFollow.storedAt(voice, followedKey(note)) +
      velocityAttenuationSteps(fields.velocity.sensitivity.get(voice), fields.velocity.curve.get(voice), velocity),
  );
}

function configurePitch(note: Note): void {
  const voice = note.voice;
  const perLevel = VOICE.pitchWide.isOn(voice) ? WIDE_SEMITONES_PER_LEVEL : NARROW_SEMITONES_PER_LEVEL;
  const byKey = 1 - VOICE.pitchKeyFollow.storedAt(voice, followedKey(note)) / 63;
  const byVelocity =
    1 -
    velocityLoss(
      VOICE.pitchVelocity.sensitivity.get(voice),
      VOICE.pitchVelocity.curve.get(voice),
      <f64>note.velocity / 127,
    );
  scaleLevels(note, note.pitchEnvelope, ((perLevel * VOICE.pitchDepth.get(voice)) / 63) * byKey * byVelocity);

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
  lfo.delaySeconds = lfoDelaySeconds(fields.delay.get(voice));
  lfo.inverted = inverted;
}

function panelLevelGain(level: i32): f64 {
  return level == 0 ? 0 : attenuationGain(99 - level);
}

export function configureNote(note: Note): void {
  note.phaseModulation = isEnabled(SETTINGS.phaseModulation);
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
  return note.phaseModulation != isEnabled(SETTINGS.phaseModulation);
}
