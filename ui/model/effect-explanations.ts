// One line on what each parameter of the effects, the stereo field and the tempo sync does.

const LINES: [RegExp, string][] = [
  [/chorus\.on$/, 'Widens and thickens the sound with swaying copies of it. The bass stays dry.'],
  [/chorus\.mode$/, 'CHORUS has two copies. ENSEMBLE has four and a vibrato, as a string machine does.'],
  [/chorus\.rate$/, 'How fast the copies sway.'],
  [/chorus\.depth$/, 'How far the copies go out of tune.'],
  [/chorus\.mix$/, 'From the dry sound to the copies alone, which is a vibrato.'],
  [/delay\.on$/, 'Echoes of the sound, after the chorus.'],
  [/delay\.sync$/, 'Spaces the echoes by a note value at the song’s tempo, in place of a time.'],
  [/delay\.note$/, 'The space between echoes. T is a triplet and D is dotted.'],
  [/delay\.time$/, 'The time between echoes, while tempo sync is off.'],
  [/delay\.feedback$/, 'How much of each echo is left in the next.'],
  [/delay\.pingPong$/, 'Echoes go left and right in turn.'],
  [/delay\.lowCut$/, 'Each echo is thinner below this.'],
  [/delay\.highCut$/, 'Each echo is duller above this.'],
  [/reverb\.on$/, 'Puts the sound and its echoes in a room.'],
  [/reverb\.decay$/, 'How long the tail takes to fall by 60 dB.'],
  [/reverb\.size$/, 'Small rooms answer at once and densely; large ones take their time.'],
  [/reverb\.preDelay$/, 'A pause before the tail, which keeps the attack clear.'],
  [/reverb\.lowCut$/, 'Keeps what is below this out of the tail.'],
  [/reverb\.damping$/, 'At this frequency the tail dies twice as fast. Lower is darker.'],
  [/\.mix$/, 'How much is added. Above 50 % the dry sound fades out.'],
  [/limiter\.on$/, 'Keeps the output under the ceiling, after Volume. Quiet sounds pass untouched.'],
  [/\.ceiling$/, 'The highest peak that the limiter lets out. It starts to act 4 dB below.'],
  [/\.width$/, 'From mono to twice as wide, after the effects.'],
  [/\.level$/, 'This sound’s own gain, for matching presets. Volume comes after it.'],
  [/\.spread$/, 'Scatters the notes between left and right.'],
  [/\.spreadBy$/, 'TURN alternates the sides, KEY puts low notes on the left, and CHANCE is random.'],
  [/\.pan$/, 'Where it is heard. A double click puts it back where a VZ has it.'],
  [
    /^sync\./,
    'One cycle lasts this note value, in place of the voice’s rate. With Multi off it keeps step with the song.',
  ],
];

export const EFFECT_KEY = /^(effects|stereo|sync)\./;

export function explainEffect(key: string): string | undefined {
  return LINES.find(([pattern]) => pattern.test(key))?.[1];
}
