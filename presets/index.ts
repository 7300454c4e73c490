// The sounds that a new instance holds.
import { ModuleFields, VOICE } from '../dsp/params/voice-fields';
import { writeName } from '../dsp/state/blank-records';
import { VOICE_NAME_AT } from '../dsp/state/layout';
import { LineMode } from '../dsp/voice/routing';

/** A struck module: up at once, down to `kneeLevel`, then slowly away, and damped at key-off. */
function strike(voice: usize, module: ModuleFields, depth: i32, velocity: i32, fallRate: i32, kneeLevel: i32): void {
  const envelope = module.envelope;
  module.on.set(voice, 1);
  module.depth.set(voice, depth);
  module.velocity.sensitivity.set(voice, velocity);
  module.velocity.curve.set(voice, 3);
  envelope.rates[0].set(voice, 92);
  envelope.rates[1].set(voice, fallRate);
  envelope.levels[1].set(voice, kneeLevel);
  envelope.rates[2].set(voice, 17);
  envelope.rates[3].set(voice, 55);
  envelope.sustainStep.set(voice, 3);
  envelope.endStep.set(voice, 4);
}

/** An electric piano: two slightly detuned shaped sines, and a short tine. */
export function writePresets(voice: usize): void {
  const modules = VOICE.modules;
  writeName(voice + VOICE_NAME_AT, 'FOLD KEYS');
  VOICE.lineModes[0].set(voice, LineMode.Phase);
  VOICE.lineModes[1].set(voice, LineMode.Phase);
  strike(voice, modules[0], 40, 10, 30, 80);
  strike(voice, modules[1], 96, 8, 26, 90);
  strike(voice, modules[2], 22, 6, 24, 85);
  strike(voice, modules[3], 88, 8, 24, 90);
  modules[2].detune.fine.set(voice, 3);
  strike(voice, modules[4], 88, 9, 32, 70);
  modules[4].detune.octave.set(voice, 1);
  strike(voice, modules[5], 72, 14, 45, 20);
  modules[5].detune.octave.set(voice, 3);
}
