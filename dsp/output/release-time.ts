// The longest that a note can go on after its key-off, on any key, at any velocity and from anywhere in its envelopes.
import { greater, lesser } from '../base/fast-math';
import { CONTROLS } from '../fields/global-fields';
import { COMBINATION } from '../fields/part-fields';
import { EnvelopeFields, VOICE } from '../fields/voice-fields';
import { SAFETY_FADE_RATE_CODE } from '../laws/fixed';
import { LineMode } from '../laws/routing';
import { FASTEST_RATE_CODE } from '../laws/units';
import { modulateSound } from '../params/modulation';
import { copyAuditionedVoice } from '../play/audition';
import { isCombined, noteLimit } from '../play/key-assign';
import { pool } from '../play/pool';
import { followsEdits } from '../play/sounding';
import { CONTROL_RECORD } from '../state/image';
import { laws } from '../state/laws-in-use';
import { MODULE_COUNT, PART_BYTES, VOICE_BYTES } from '../state/layout';
import { PLAYER_COUNT, playerRecord } from '../state/programs';
import { releaseSpeedAt } from '../voice/configure';
import { ampStepsPerSecond } from '../voice/envelope';
import { macro } from '../voice/macros';
import { LONGEST_HOLD_SECONDS } from '../voice/trigger';

const SOUND = memory.data(VOICE_BYTES + PART_BYTES);

function envelopeSeconds(envelope: EnvelopeFields, keyRateCodes: i32, speed: f32): f64 {
  const end = envelope.endStep.stored(SOUND);
  const afterSustain = envelope.sustainStep.get(SOUND);
  const first = afterSustain == 0 ? end : lesser(afterSustain, end);
  // The key-off finds the level anywhere between silence and the highest so far.
  let low = 0;
  let high = 0;
  let seconds = 0.0;
  for (let step = 0; step <= end; step++) {
    const level = envelope.levels[step].stored(SOUND);
    if (step < first) {
      high = greater(high, level);
      continue;
    }
    const code = lesser<f64>(envelope.rates[step].stored(SOUND) + keyRateCodes, FASTEST_RATE_CODE);
    seconds += <f64>greater(high - level, level - low) / ampStepsPerSecond(code, speed);
    low = high = level;
  }
  return seconds + <f64>high / laws.ampStepsPerSecond(SAFETY_FADE_RATE_CODE);
}

function isHeard(module: i32): bool {
  const line = module >> 1;
  const feedsItsPartner = (module & 1) == 0 && VOICE.lineModes[line].get(SOUND) == LineMode.Phase;
  return VOICE.modules[module].on.isOn(SOUND) && !feedsItsPartner && !VOICE.isFed(SOUND, line + 1);
}

function voiceSeconds(speed: f32): f64 {
  const keyRates = VOICE.rateKeyFollow.values;
  let keyRateCodes = keyRates[0].stored(SOUND);
  for (let point = 1; point < keyRates.length; point++)
    keyRateCodes = lesser(keyRateCodes, keyRates[point].stored(SOUND));
  let seconds = 0.0;
  for (let module = 0; module < MODULE_COUNT; module++)
    if (isHeard(module)) seconds = max(seconds, envelopeSeconds(VOICE.modules[module].envelope, keyRateCodes, speed));
  return seconds;
}

function playerSeconds(player: i32, speed: f32): f64 {
  const part = SOUND + VOICE_BYTES;
  copyAuditionedVoice(SOUND, player);
  memory.copy(part, playerRecord(player), PART_BYTES);
  modulateSound(player, SOUND, part);
  return voiceSeconds(speed) + (isCombined(player) ? laws.triggerDelaySeconds(COMBINATION.triggerDelay.get(part)) : 0);
}

/** For the notes that ring on after another sound or mode was selected. */
function leftoverSeconds(speed: f32): f64 {
  let seconds = 0.0;
  for (let index = 0; index < pool.count; index++) {
    const note = pool.at(index);
    if (!note.hasStarted || note.isDamped || (followsEdits(note) && noteLimit(note.player) > 0)) continue;
    if (seconds > 0 && memory.compare(SOUND, note.voice, VOICE_BYTES) == 0) continue;
    memory.copy(SOUND, note.voice, VOICE_BYTES);
    seconds = max(seconds, voiceSeconds(speed));
  }
  return seconds;
}

export function longestReleaseSeconds(): f64 {
  let release = CONTROLS.release.heard(CONTROL_RECORD);
  for (let index = 0; index < pool.count; index++) release = max(release, macro(pool.at(index), CONTROLS.release));
  const speed = releaseSpeedAt(release);
  let seconds = leftoverSeconds(speed);
  for (let player = 0; player < PLAYER_COUNT; player++)
    if (noteLimit(player) > 0) seconds = max(seconds, playerSeconds(player, speed));
  return seconds + LONGEST_HOLD_SECONDS;
}
