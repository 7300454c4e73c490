// One line on what each parameter does, found by the end of its key. The first pattern that matches wins.
import type { Laws } from '../../dsp/laws/laws';
import { MEASURED } from '../../lib/calibration/record';
import { explainBoard } from './board-explanations';
import { EFFECT_KEY, explainEffect } from './effect-explanations';
import { formatSemitones } from './quantities';

const octaveLine = (laws: Laws): string =>
  `Shifts the whole voice by octaves${laws.followedKey(0, 1) === 0 ? '' : ', and key follow with it'}. Modules with a fixed pitch stay put.`;
const pitchRangeLine = (laws: Laws): string =>
  `One level is ${formatSemitones(laws.semitonesPerLevel(false))} in NARROW, and ${formatSemitones(laws.semitonesPerLevel(true))} in WIDE.`;

const VOICE: [RegExp, string | ((laws: Laws) => string)][] = [
  [/\.totalLevel$/, 'The loudness of the whole voice. It leaves the tone alone.'],
  [/^voice\d\.octave$/, octaveLine],
  [/\.line.\.mode$/, 'MIX adds the two modules, RING multiplies them, and PHASE bends the first through the second.'],
  [/\.externalPhase$/, 'Sends the line before into this line’s second module, to be shaped instead of heard.'],
  [/\.m\d\.on$/, 'Switches the module on or off. One with a lock keeps a low level even when off.'],
  [/\.m\d\.wave$/, 'The waveform, or a shaper’s curve. The saws grow brighter from 1 to 5.'],
  [/\.m\d\.depth$/, 'The module’s level: loudness if it is heard, brightness if it drives a shaper.'],
  [/\.ampSensitivity$/, 'How much tremolo and envelope bias move this module. At 0 it ignores both.'],
  [/\.fixed$/, 'Holds the module at one frequency, whatever key is played.'],
  [/\.fixedRange$/, 'x1/16 lowers a fixed pitch by four octaves, far enough to serve as an LFO.'],
  [/\.detune\.polarity$/, 'Whether the module is tuned above or below the played note.'],
  [/\.detune\.octave$/, 'The module’s distance from the played note, in octaves.'],
  [/\.detune\.note$/, 'The module’s distance from the played note, in semitones.'],
  [/\.detune\.fine$/, 'Fine tuning in 64ths of a semitone. A few steps make two modules beat.'],
  [/\.env\.rate\d$/, 'How steeply this step moves. Its time also depends on how far it has to go.'],
  [/\.pitch\.env\.level\d$/, 'The pitch that this step moves to; 0 is the played note.'],
  [/\.env\.level\d$/, 'The level that this step moves to.'],
  [/\.env\.velocityRate\d$/, 'Lets velocity speed this step up, by the amount set under Envelope rates.'],
  [/\.env\.sustain$/, 'The step that holds while the key is down. Without one, a release jumps to the end step.'],
  [/\.env\.end$/, 'The envelope’s last step.'],
  [/\.pitch\.depth$/, 'How much of the pitch envelope is applied.'],
  [/\.pitch\.range$/, pitchRangeLine],
  [/\.pitch\.velocity\.sensitivity$/, 'How much velocity can take away from the pitch envelope.'],
  [/\.rateVelocity\.sensitivity$/, 'How much velocity speeds up the envelope steps that are marked for it.'],
  [/\.velocity\.sensitivity$/, 'How far velocity can lower this module’s level.'],
  [/elocity\.curve$/, 'The response to velocity: 1 to 3, 5 and 6 rise, 4 falls, and 7 and 8 switch.'],
  [/eyFollow\.key\d$/, 'The key at which this point of the curve lies.'],
  [/\.rateKeyFollow\.rate\d$/, 'How much all nine envelopes speed up at this key.'],
  [/\.pitch\.keyFollow\.level\d$/, 'The depth of the pitch envelope at this key.'],
  [/\.keyFollow\.level\d$/, 'The module’s level at this key; 99 leaves it as it is.'],
  [/\.vibrato\.wave$/, 'The triangle swings around the note; the other shapes only go above it.'],
  [/\.vibrato\.depth$/, 'How far the pitch swings. Controllers can add to it.'],
  [/\.tremolo\.wave$/, 'The shape in which the level dips.'],
  [/\.tremolo\.depth$/, 'How far the level dips, on the modules whose Amp sens is above 0.'],
  [/\.(vibrato|tremolo)\.rate$/, 'The speed of the LFO.'],
  [/\.(vibrato|tremolo)\.delay$/, 'How long after a key press the LFO comes in.'],
  [/\.multi$/, 'Gives each note an LFO of its own, started by its key. Off, all notes move together.'],
];

const PLAYING: [RegExp, string][] = [
  [/^(part|area)\d\.voice$/, 'The voice that is played, from internal memory or the card.'],
  [/^(part|area)\d\.level$/, 'The level against the other parts or areas. Normal mode ignores it.'],
  [/\.pitch\.polarity$/, 'Whether the transposition goes up or down.'],
  [/\.pitch\.octave$/, 'Transposes this part or area by octaves.'],
  [/\.pitch\.note$/, 'Transposes this part or area by semitones.'],
  [/\.pitch\.fine$/, 'Detunes in 64ths of a semitone. A few steps thicken a layer.'],
  [/\.solo$/, 'Plays one note at a time, gliding between keys that overlap.'],
  [/\.portamento\.time$/, 'How long the glide from one note to the next takes.'],
  [/\.portamento\.mode$/, 'Whether every glide takes the same time, or wider intervals take longer.'],
  [/\.bend\.range$/, 'How many semitones the bend wheel reaches.'],
  [/[bB]end\.release$/, 'Whether notes still bend after their keys are released.'],
  [/\.sensitivity$/, 'How strongly this controller acts on its targets. Below 0 it acts in reverse.'],
  [/\.vibratoDepth$/, 'Lets this controller deepen the vibrato.'],
  [/\.vibratoRate$/, 'Lets this controller speed up the vibrato.'],
  [/\.pitch$/, 'Lets this controller bend the pitch up or down, by up to an octave.'],
  [/\.portamentoTime$/, 'Lets this controller lengthen the glide.'],
  [/\.tremoloDepth$/, 'Lets this controller deepen the tremolo, on modules with Amp sens.'],
  [/\.tremoloRate$/, 'Lets this controller speed up the tremolo.'],
  [/\.envelopeBias$/, 'Lets this controller swell the modules that have Amp sens up to their full level.'],
  [/\.sustainPedal$/, 'Whether the sustain pedal holds this part.'],
  [/\.velocitySplit\.from$/, 'The softest velocity that plays this part.'],
  [/\.velocitySplit\.to$/, 'The hardest velocity that plays this part.'],
  [/\.velocityInverse$/, 'Makes this part louder on soft notes, to fade between layers by touch.'],
  [/\.delayTrigger$/, 'Starts this part late, for doubling and echoes.'],
  [/\.vibratoInverse$/, 'Turns this part’s vibrato upside down; against another part it makes a chorus.'],
  [/\.tremoloInverse$/, 'Turns this part’s tremolo upside down; against another part it pans.'],
  [/^area\d\.polyphony$/, 'The notes kept for this area. Areas 1 to 4 share eight, as do areas 5 to 8.'],
  [/^area\d\.channel$/, 'The MIDI channel that plays this area.'],
  [/^operation\.layout$/, 'Which parts play: + layers them, and / splits the keyboard between them.'],
  [/^operation\.split\d?$/, 'The highest key of the zone below the split.'],
  [/^operation\.crossfade\.on$/, 'Fades from one layered part to the next across the keyboard.'],
  [/^operation\.crossfade\d?\.from$/, 'The key at which the next part starts to fade in.'],
  [/^operation\.crossfade\d?\.to$/, 'The key at which the part before has faded out.'],
];

const GLOBAL: Record<string, string> = {
  volume: 'The output level.',
  brightness: 'Makes any voice brighter or darker, without editing it.',
  attack: 'Lengthens or shortens the first step of every module’s envelope, without editing the voice.',
  release: 'Lengthens or shortens every module’s release, without editing the voice.',
  'settings.cardBank': 'Which of the card’s four banks programs 64 to 127 come from.',
  'settings.mode': 'One voice, up to four combined, a stored set-up, or eight areas on their own MIDI channels.',
  'settings.operation': 'The stored set-up that Operation Memory mode plays.',
  'settings.tune': 'The frequency of A4.',
  'settings.transpose': 'The note that a C plays.',
  'settings.protectInternal': 'Keeps internal memory from being overwritten.',
  'settings.protectCard': 'Keeps the card’s banks from being overwritten.',
  'settings.channel': 'The MIDI channel that is listened to; OMNI is all of them.',
  'settings.sendChannel': 'The MIDI channel that dumps are sent on.',
  'settings.programNumbers':
    'Whether program changes are ignored, stay in the present memory, or reach the card from 64 up.',
  'settings.exclusive': 'Whether incoming SysEx is accepted.',
  'settings.wheel2Controller': 'The controller number that acts as wheel 2.',
  'settings.volumeIn': 'Whether MIDI volume (CC 7) is obeyed.',
  'settings.midiStyle': 'MODERN answers MIDI as today’s synthesizers do, channel by channel. VZ keeps to the hardware.',
  'settings.totalBend.on': 'Uses one bend range for everything, in place of each part’s own.',
  'settings.totalBend.range': 'The bend range in semitones while total bend is on.',
  'settings.extraOutputs':
    'COPY also sends each part or area to its own output in the host. MOVE takes it out of the main output.',
  'settings.tempo': 'The tempo for synced echoes and LFOs where no host or song gives one.',
  'settings.quality': 'Higher quality means less aliasing and more processor load.',
  'settings.offlineQuality': 'The quality used while the host bounces or exports.',
  'settings.polyphony': 'How many notes can sound at once. The hardware has 16.',
  'settings.mpe.on': 'Gives each note its own bend, pressure and brightness.',
  'settings.mpe.zone': 'Whether channel 1 (lower) or channel 16 (upper) is the MPE manager channel.',
  'settings.mpe.bendRange': 'How many semitones a note’s own bend reaches.',
  'settings.mpe.members': 'How many channels beside the manager carry a note each. The rest play as usual.',
  'settings.mpe.secondZoneMembers': 'The member channels of a second zone, at the other end of the 16.',
  'settings.customTuning': 'Plays the loaded Scala tuning in place of equal temperament.',
  'settings.brightensAll':
    'Off, as in older projects, Bright only drives the shapers, and voices without one ignore it.',
  'settings.phaseModulation': 'Lets shapers keep their own pitch, as in FM synthesis. The hardware cannot do this.',
  'send.voice': 'Sends the playing voice as SysEx.',
  'send.operation': 'Sends the playing operation as SysEx.',
  'send.multi': 'Sends the Multi Channel set-up as SysEx.',
  'send.voiceBank': 'Sends the 64 internal voices as SysEx.',
  'send.operationBank': 'Sends the 64 internal operations as SysEx.',
  'send.wholeBank': 'Sends all of internal memory as SysEx.',
};

export function explain(key: string, laws = MEASURED.laws): string | undefined {
  if (key.startsWith('patchboard.')) return explainBoard(key.slice(key.indexOf('.') + 1));
  if (EFFECT_KEY.test(key)) return explainEffect(key);
  if (key in GLOBAL) return GLOBAL[key];
  const line = (key.startsWith('voice') ? VOICE : PLAYING).find(([pattern]) => pattern.test(key))?.[1];
  return typeof line === 'function' ? line(laws) : line;
}
