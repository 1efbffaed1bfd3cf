import { otherSide } from '../model/sides';
import { groupSize } from '../stats/groups';
import type { TokenRange } from '../model/span';
import type { TermEvidence } from './evidence';
import { formFeatures } from './features/form';
import { linkFeatures } from './features/links';
import { usageFeatures } from './features/usage';
import { guessSpans } from './guess-spans';
import { gatherPhrases, locatePhrase, type Phrase } from './phrases';
import { chancesOf } from './scorer';
import { wellFormedTest } from './well-formed';
// Written by `npm run fit`, which must run again after any change to the features: see docs/method.md.
import weights from './weights.json';

/** Only the phrases with the most votes are examined. */
const MAX_PHRASES = 24;

export interface DescribedPhrase extends Phrase {
  /** By occurrence of the term: where the phrase stands opposite, if it does. */
  readonly places: readonly (TokenRange | undefined)[];
  /** Everything that is known for and against it being the translation. */
  readonly features: readonly number[];
}

export interface RankedPhrase extends DescribedPhrase {
  /** The chance that this phrase, of all of them, is the term's usual translation. */
  readonly chance: number;
}

export function describePhrases(evidence: TermEvidence): DescribedPhrase[] {
  const { linker, side, occurrences } = evidence;
  if (occurrences.length === 0) return [];
  const text = linker.bitext[otherSide(side)];
  const isWellFormed = wellFormedTest(linker.bitext[side], evidence.example, text);
  const guesses = occurrences.map((occurrence) =>
    guessSpans(text, occurrence).filter((guess) => isWellFormed(guess, occurrence)),
  );
  const formOf = formFeatures(evidence);
  return gatherPhrases(text, guesses)
    .slice(0, MAX_PHRASES)
    .map((phrase) => {
      const places = occurrences.map(({ passage }, k) => phrase.guesses[k] ?? locatePhrase(text, phrase.key, passage));
      const [usage, links] = [usageFeatures(evidence, phrase, places), linkFeatures(text, phrase, occurrences, places)];
      return { ...phrase, places, features: usage.concat(links, formOf(phrase)) };
    });
}

/** The scorer has learned from terms seen twice or more. In a single sentence, links are only as sure as their words are familiar. */
function trustIn({ linker, side, example, occurrences }: TermEvidence): number {
  if (occurrences.length !== 1) return 1;
  const { tokens, occurrences: uses } = linker.bitext[side];
  const rarest = Math.min(
    ...Array.from(tokens.stem.subarray(example.start, example.end), (stem) => groupSize(uses, stem)),
  );
  return rarest / (rarest + 1);
}

/** The phrases that may translate a term, the likeliest first. */
export function rankPhrases(evidence: TermEvidence): RankedPhrase[] {
  const phrases = describePhrases(evidence);
  const options = phrases.map(({ features }) => features);
  const trust = trustIn(evidence);
  return chancesOf(weights, options)
    .map((chance, k) => ({ ...phrases[k], chance: trust * chance }))
    .sort((a, b) => b.chance - a.chance);
}
