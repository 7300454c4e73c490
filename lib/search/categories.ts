// Suggests a category for a sound that has none: its name narrows the choice, and its measured sound settles it.
import type { Traits } from './traits';

/** Names have 12 letters, so words are often cut short or run together. */
const WORDS = {
  Piano: /PIANO|PNO|IANO\b|\bE\.? ?P\b|RHODES|ROADS|WURL|GRAND|TINE|HONKY|\bKEYS\b/,
  Clav: /CLAV(?!ES)|HARPSI|CEMBAL|SPINET/,
  Organ: /ORGAN|\bORG|HAMMOND|\bB-?3\b|DRAWBAR|ROTARY|LESLIE|ACCORD|HARMONIUM|BANDONEON|\bPIPES?\b/,
  Brass: /BRASS|\bBRS|TRUMP|TROMB|HORN|\bTUBA\b|FLUGEL|CORNET|FANFARE/,
  Strings: /STRING|STRG|STRN?G?S?\b|VIOL|CELLO|ORCH|FIDDLE|\bARCO|\bBOWED|CHAMBER|SYMPH/,
  Wind: /FLUT|SAX|CLARIN|OBOE|BASSOON|RECORDER|PICCOLO|MONICA|WHISTL|SHAKU|OCARINA|REED|BREATH|WOODW|PAN ?PIPE|BAGPIPE/,
  Bass: /BASS(?!OON)|\bBS\b|FRETLESS|SLAP/,
  Pluck:
    /GUIT|GTR|TAR\b|HARP(?!SI)|KOTO|BANJO|\bLUTE|MANDOL|PLUCK|PIZZ|SHAMIS|ZITHER|DULCIM|NYLON|STRAT\b|UKUL|(STEEL|12) ?STR/,
  Lead: /LEAD|\bLD\b|SOLO|SYNC|DISTORT|FUZZ/,
  Pad: /PAD|CHOIR|VOICE|VOX|VOCAL|ATMOS|SWEEP|ETHER|DREAM|HEAVEN/,
  Mallet: /VIB(?!RATO)|MARIMB|XYLO|GLOCK|BELL|CHIME|CELEST|KALIMB|GAMELAN|TUBULAR|MALLET|MUSIC ?BOX|STEEL ?DR|GONG/,
  Drum: /DRUM|SNARE|KICK|\bTOMS?\b|CYMBAL|HI.?HAT|CONGA|BONGO|T[IY]MPAN|TIMBAL|COWBELL|CLAP|CLAVES|PERC|TABLA|AGOGO|BLOCK/,
  Effect:
    /\bS?FX|EFFECT|EXPLO|NOISE|THUNDER|STORM|\bRAIN\b|TRAIN|SIREN|LASER|COPTER|\bJET\b|\bCAR\b|GUN|BIRD|ENGINE|\bUFO|ALARM|PHONE\b(?<![AO]PHONE)|SURF|OCEAN/,
};

/** Those of the built-in sounds, and drums. */
export type Category = keyof typeof WORDS;
export const CATEGORIES = Object.keys(WORDS) as Category[];

/** What a sound is most like, by its shape, and then what else it could well be. */
function categoriesOfSound(traits: Traits): Category[] {
  const { attackSeconds, heldDb, releasedDb, centroid, harmonicShare } = traits;
  const isStruck = attackSeconds < 0.05;
  const dies = (isStruck && heldDb < -5.5) || heldDb < -40;
  const rings = releasedDb > -22;
  if (harmonicShare < 0.5) {
    if (!dies) return ['Effect', 'Pad', 'Mallet'];
    return heldDb < -40 ? ['Drum', 'Mallet', 'Effect'] : ['Mallet', 'Effect', 'Drum'];
  }
  if (dies && (rings || heldDb < -40)) return ['Mallet', 'Pluck', 'Pad', 'Piano', 'Drum'];
  // Half of Casio's voices sound an octave down, so that alone makes no bass.
  if (dies && heldDb < -10 && centroid < 0.85) return ['Bass', 'Piano', 'Pluck', 'Mallet'];
  if (dies) return heldDb < -11 ? ['Pluck', 'Clav', 'Piano', 'Bass', 'Mallet'] : ['Piano', 'Mallet', 'Clav', 'Bass'];
  if (rings) return ['Pad', 'Strings', 'Organ', 'Brass'];
  if (attackSeconds > 0.11) return ['Pad', 'Strings', 'Brass', 'Wind'];
  if (!isStruck && centroid < 1.5) return ['Wind', 'Strings', 'Brass', 'Lead'];
  return centroid > 1.9 ? ['Lead', 'Brass', 'Organ', 'Bass', 'Wind'] : ['Brass', 'Organ', 'Lead', 'Bass', 'Wind'];
}

/** The last word comes first, as it is the noun: a BRASS PAD is a pad. */
export function categoriesOfName(name: string): Category[] {
  const capitals = name.toUpperCase();
  return Object.entries(WORDS)
    .flatMap(([category, words]) => {
      const match = words.exec(capitals);
      return match ? [{ category: category as Category, end: match.index + match[0].length }] : [];
    })
    .sort((a, b) => b.end - a.end)
    .map(({ category }) => category);
}

/** `named` is from `categoriesOfName`. A name that means one thing is believed, so it needs no measurement. */
export function suggestCategory(named: readonly Category[], traits?: Traits): Category | undefined {
  if (named.length === 1 || !traits) return named[0];
  const heard = categoriesOfSound(traits);
  return named.find((category) => heard.includes(category)) ?? named[0] ?? heard[0];
}
