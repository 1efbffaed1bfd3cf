/** What is known of two stems before any counting: that a dictionary pairs them, or that they are spelt or sound alike. */
import type { KnownPair } from '../lexicon/known-pairs';
import { withoutAccents } from '../model/characters';
import { mapSides, type Sides } from '../model/sides';
import { groupOf, type Groups } from '../stats/groups';
import { consonantsOf, soundLikeness } from '../text/sound';

/** A larger corpus has the counts to do without spelling, and comparing every pair that meets would be slow. */
const MAX_PAIRS_TO_COMPARE = 400_000;
/** Shorter words look alike by chance. */
const SHORTEST_COGNATE = 4;
/** The share of two words' trigrams that must agree, and the trust when they all do. */
const SPELLING = { least: 0.4, trust: 0.5 };
/** The same for a loanword in another script, by `soundLikeness`. */
const SOUND = { least: 0.5, trust: 0.35 };

/** Spellings that differ between European languages more than their sounds do. */
const RESPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/ph/g, 'f'],
  [/(?<=[tcr])h/g, ''],
  [/qu|k[uvw]/g, 'cv'],
  [/[kzq]/g, 'c'],
  [/[yj]/g, 'i'],
  [/w/g, 'v'],
  [/[ao]e/g, 'e'],
  [/(.)\1/g, '$1'],
];

interface Spelling {
  readonly trigrams: readonly string[];
  readonly letters: string;
  readonly consonants: string;
  readonly isLatin: boolean;
}

function spellingOf(word: string): Spelling {
  const plain = RESPELLINGS.reduce((form, [from, to]) => form.replace(from, to), withoutAccents(word));
  const letters = plain.length >= SHORTEST_COGNATE && /^\p{LC}+$/u.test(plain) ? `^${plain}` : '';
  const trigrams = Array.from({ length: Math.max(0, letters.length - 2) }, (_, k) => letters.slice(k, k + 3));
  return { trigrams, letters, consonants: consonantsOf(word), isLatin: /^\p{sc=Latin}/u.test(word) };
}

function trustByLikeness(a: Spelling, b: Spelling): number {
  if (a.isLatin !== b.isLatin) {
    const likeness = soundLikeness(a.consonants, b.consonants);
    return likeness >= SOUND.least ? SOUND.trust * likeness : 0;
  }
  // One word may be a part of the other, as `therapy` is of `Strahlentherapie`.
  const [short, long] = a.trigrams.length <= b.trigrams.length ? [a, b] : [b, a];
  let shared = 0;
  for (const trigram of short.trigrams) if (long.letters.includes(trigram)) shared++;
  const likeness = shared / (short.trigrams.length + 1);
  return shared > 2 && likeness >= SPELLING.least ? SPELLING.trust * likeness : 0;
}

/** By pair of `partners`, from 0 to 1. `labels` has a word for each stem. */
export function priorTrust(
  partners: Groups,
  labels: Sides<readonly string[]>,
  known: readonly KnownPair[],
): Float32Array {
  const { starts, items } = partners;
  const trust = new Float32Array(items.length);
  if (items.length <= MAX_PAIRS_TO_COMPARE) {
    // A job that is added to a large project pairs few of its stems.
    const { source, target } = mapSides(labels, (words) => {
      const spellings = new Array<Spelling | undefined>(words.length);
      return (stem: number) => (spellings[stem] ??= spellingOf(words[stem]));
    });
    for (let stem = 0; stem < labels.source.length; stem++)
      for (let pair = starts[stem]; pair < starts[stem + 1]; pair++)
        trust[pair] = trustByLikeness(source(stem), target(items[pair]));
  }
  for (const pair of known) {
    const place = groupOf(partners, pair.source).indexOf(pair.target);
    if (place >= 0) trust[starts[pair.source] + place] = Math.max(trust[starts[pair.source] + place], pair.trust);
  }
  return trust;
}
