// Suggested categories against Casio's banks, and the search's matching.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { BANKS, needs } from '../../harness/paths';
import { engineModule } from '../../lib/engine/node';
import { builtInBank, listSounds, playRecord, readSounds, withName } from '../../lib/files';
import { categoriesOfName, suggestCategory } from '../../lib/search/categories';
import { fingerprintOf, soundFingerprint } from '../../lib/search/fingerprint';
import { matcherOf, squeezed } from '../../lib/search/query';
import { measureTraits, measuringEngine } from '../../lib/search/traits';

const LETTERS = {
  P: 'Piano',
  C: 'Clav',
  O: 'Organ',
  B: 'Brass',
  S: 'Strings',
  W: 'Wind',
  b: 'Bass',
  K: 'Pluck',
  L: 'Lead',
  A: 'Pad',
  M: 'Mallet',
  D: 'Drum',
  E: 'Effect',
};

// Model-labelled, a letter a slot, from each voice's name and its neighbours in the bank. A dash is "cannot tell".
const TUNED_ON = {
  'VZ-factory-reconstructed.syx': 'PPPPPPCC BBBBSSSS BWWWSOOO bbbbKKKK LLLALLbb SSAAAAAA BBB-AAAA MMMMMMMM',
  'RC100-Standard1.syx': 'PPMMMCCC BBBBBSPS WWWSSOOO KKKKbbbb WLLLLLLL ASASA--W -KK-AASA DDMMEEEE',
};
const HELD_OUT = {
  'RC100-Standard2.SYX': 'PPPPPPCC BBBBBSSS WWWOOOO- bbbbLKCK LLL-AAAA AAPAAAAA SBCSWK-E -MM-MMM-',
  'RC110-US1.syx': 'PPPCCCKK BBBBSSSS OWWWWSAO bbbb-LLL LL------ AAAAAAAA ----K--- -MMM----',
};

function agreement(banks) {
  const engine = measuringEngine(engineModule());
  const counts = { labelled: 0, byName: 0, bySound: 0, byBoth: 0 };
  for (const [file, text] of Object.entries<string>(banks)) {
    const labels = text.replaceAll(' ', '');
    listSounds(readSounds(readFileSync(join(BANKS, file)), engineModule).items, 'voice').forEach(
      ({ name, record }, slot) => {
        const label = LETTERS[labels[slot]];
        if (!label) return;
        playRecord(engine, 'voice', record);
        const [named, traits] = [categoriesOfName(name), measureTraits(engine)];
        counts.labelled++;
        counts.byName += Number(suggestCategory(named) === label);
        counts.bySound += Number(suggestCategory([], traits) === label);
        counts.byBoth += Number(suggestCategory(named, traits) === label);
      },
    );
  }
  return counts;
}

test(
  "most of Casio's voices get the labelled category, and measuring adds to what the names tell",
  needs(BANKS),
  () => {
    for (const [title, banks] of Object.entries({ TUNED_ON, HELD_OUT })) {
      const counts = agreement(banks);
      console.log(title, counts);
      assert.ok(counts.byBoth > 0.7 * counts.labelled && counts.byBoth > counts.byName, JSON.stringify(counts));
    }
  },
);

test('the sound settles a name that means two things, and stands in for one that means nothing', () => {
  const note = { levels: [], attackSeconds: 0, heldDb: -20, releasedDb: -8, centroid: 3, harmonicShare: 1 };
  const swell = { ...note, attackSeconds: 0.5, heldDb: 0 };
  const suggest = (name, traits) => suggestCategory(categoriesOfName(name), traits);
  assert.deepEqual([suggest('BELL/STRINGS', note), suggest('BELL/STRINGS', swell)], ['Mallet', 'Strings']);
  assert.deepEqual([suggest('ZORP', note), suggest('ZORP', swell), suggest('ZORP')], ['Mallet', 'Pad', undefined]);
  assert.deepEqual(
    ['BASSOON', 'HARPSICHORD', 'fat bass'].map((name) => suggest(name, swell)),
    ['Wind', 'Clav', 'Bass'],
  );
});

test('search ignores case, accents and punctuation', () => {
  const sounds = [['E.PIANO 1', 'Keys'], ['BASS/2'], ['Flûte']];
  const found = (query) => sounds.filter((texts) => matcherOf(query)(texts[0], texts.map(squeezed))).length;
  assert.deepEqual(['epiano', '1 pia', 'keys', '/', '', 'piano 2', '(', 'flute'].map(found), [1, 1, 1, 1, 3, 0, 0, 1]);
});

test('a fingerprint, under which favourites are stored, stays as it is and ignores the name', () => {
  assert.equal(fingerprintOf([new TextEncoder().encode('foobar')]), 'bf9cf968756c3ac8');
  const [first, second] = builtInBank(engineModule()).voice;
  const of = (record) => soundFingerprint('voice', record, []);
  assert.equal(of(withName('voice', first, 'OTHER')), of(first));
  assert.notEqual(of(second), of(first));
});
