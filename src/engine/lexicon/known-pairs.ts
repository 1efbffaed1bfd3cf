import type { Bitext } from '../model/bitext';
import { isNumber, withoutAccents } from '../model/characters';
import type { GlossaryEntry } from '../model/glossary';
import { mapSides, type Sides } from '../model/sides';
import { isFunctionStem, isFunctionToken, stemCount, stemLabel, tokenCount, type TokenizedText } from '../model/text';
import { groupSize } from '../stats/groups';
import { stemsAfterAppending } from '../text/append-text';
import { findPhrase } from '../text/find-phrase';
import { numberKey } from '../text/vocabulary';
import type { OpenDictionary } from './dictionary';
import { GLOSS_TRUST, glossPairs } from './glosses';

/** Two stems that are likely to translate each other, before any alignment says so. */
export interface KnownPair extends Sides<number> {
  /** The chance that the one is translated by the other, as far as its kind tells. */
  readonly trust: number;
}

const TRUST = { identical: 0.7, glossary: 0.6, cognate: 0.35 };
/** Words that begin with this many of the same letters may be cognates. */
const COGNATE_PREFIX = 5;
/** A prefix that more stems share says nothing about any one of them. */
const MAX_COGNATE_RIVALS = 4;

const spellingOf = (word: string) => (isNumber(word) ? numberKey(word) : word);

function identicalPairs({ source, target }: Bitext): KnownPair[] {
  const stemOfSpelling = new Map(
    target.vocabulary.words.map((word, id) => [spellingOf(word), target.vocabulary.stemOf[id]]),
  );
  return source.vocabulary.words.flatMap((word, id) => {
    const pair = { source: source.vocabulary.stemOf[id], target: stemOfSpelling.get(spellingOf(word)) ?? -1 };
    const isContent = pair.target >= 0 && !isFunctionStem(source, pair.source) && !isFunctionStem(target, pair.target);
    return isContent ? [{ ...pair, trust: TRUST.identical }] : [];
  });
}

function stemsByPrefix(text: TokenizedText): Map<string, number[]> {
  const stems = new Map<string, number[]>();
  for (let stem = 0; stem < stemCount(text); stem++) {
    const label = stemLabel(text, stem);
    if (label.length < COGNATE_PREFIX || !/^\p{LC}+$/u.test(label) || isFunctionStem(text, stem)) continue;
    const prefix = withoutAccents(label)
      .replace(/[kz]/g, 'c')
      .replace('ph', 'f')
      .replace('y', 'i')
      .slice(0, COGNATE_PREFIX);
    stems.set(prefix, [...(stems.get(prefix) ?? []).slice(0, MAX_COGNATE_RIVALS), stem]);
  }
  return stems;
}

function cognatePairs(bitext: Bitext): KnownPair[] {
  const targetsByPrefix = stemsByPrefix(bitext.target);
  return [...stemsByPrefix(bitext.source)].flatMap(([prefix, sources]) => {
    const targets = targetsByPrefix.get(prefix) ?? [];
    if (sources.length * targets.length > MAX_COGNATE_RIVALS) return [];
    return sources.flatMap((source) => targets.map((target) => ({ source, target, trust: TRUST.cognate })));
  });
}

/** The rarest content word of a phrase stands for it. */
function keyStem(text: TokenizedText, phrase: string): number | undefined {
  const found = findPhrase(text, phrase).at(0);
  if (!found) return undefined;
  const stems = [...text.tokens.stem.subarray(found.start, found.end)].filter(
    (_, k) => !isFunctionToken(text, found.start + k),
  );
  return stems.sort((a, b) => groupSize(text.occurrences, a) - groupSize(text.occurrences, b))[0];
}

function glossaryPairs(bitext: Bitext, glossary: readonly GlossaryEntry[]): KnownPair[] {
  return glossary.flatMap((entry) => {
    const source = keyStem(bitext.source, entry.source);
    const target = source === undefined ? undefined : keyStem(bitext.target, entry.target);
    return source === undefined || target === undefined ? [] : [{ source, target, trust: TRUST.glossary }];
  });
}

/** The pairs that were found for the beginning of two texts, before more was appended to them. */
export interface EarlierPairs {
  readonly bitext: Bitext;
  readonly known: readonly KnownPair[];
}

/** Only the words of what was appended are looked up. */
function glossPairsSince(earlier: EarlierPairs, bitext: Bitext, dictionary: OpenDictionary): KnownPair[] {
  const stemNow = mapSides(bitext, (text, side) => stemsAfterAppending(earlier.bitext[side], text));
  const kept = earlier.known
    .filter(({ trust }) => trust <= GLOSS_TRUST.whole)
    .map(({ source, target, trust }) => ({ source: stemNow.source[source], target: stemNow.target[target], trust }));
  const added = mapSides(bitext, (text, side) => ({
    ...text,
    among: new Set(text.tokens.word.subarray(tokenCount(earlier.bitext[side]))),
  }));
  return kept.concat(glossPairs(added, dictionary));
}

/** Adds a general dictionary's pairs, the most trusted first. A pair that stands twice keeps its first place. */
export function withGlosses(bitext: Bitext, known: readonly KnownPair[], glossed: readonly KnownPair[]): KnownPair[] {
  const seen = new Set<number>();
  const isNew = ({ source, target }: KnownPair) => {
    const key = source * stemCount(bitext.target) + target;
    return !seen.has(key) && seen.add(key);
  };
  return known.concat(glossed.toSorted((a, b) => b.trust - a.trust)).filter(isNew);
}

/**
 * Strings that both texts share, the user's glossary, cognates, and a general dictionary's words, the most trusted
 * first. There may be none.
 */
export function findKnownPairs(
  bitext: Bitext,
  glossary: readonly GlossaryEntry[] = [],
  dictionary?: OpenDictionary,
  earlier?: EarlierPairs,
): KnownPair[] {
  const known = [...identicalPairs(bitext), ...glossaryPairs(bitext, glossary), ...cognatePairs(bitext)];
  const glossed =
    dictionary && (earlier ? glossPairsSince(earlier, bitext, dictionary) : glossPairs(bitext, dictionary));
  return withGlosses(bitext, known, glossed ?? []);
}

/** Pairs that are trusted less help to link words inside a sentence pair, but would mislead the search for sentence pairs. */
export const firmPairs = (known: readonly KnownPair[]): KnownPair[] =>
  known.filter(({ trust }) => trust >= GLOSS_TRUST.whole);
