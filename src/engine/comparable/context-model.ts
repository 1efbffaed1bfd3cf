import { mapSides, type Sides } from '../model/sides';
import { fold } from '../model/characters';
import { isFunctionToken, type TokenizedText } from '../model/text';
import { frequentPhrases, type Phrase } from './phrases';
import { cosines, highest, indexVectors, type VectorIndex } from './relation-vectors';
import { distinctSeeds, frequencyGap, phraseKey, type Seed } from './seeds';
import { consonantsOf, soundLikeness } from '../text/sound';
import { placeSeeds, type SeedWindows, windowRelations } from './window-relations';

/** The target's phrases that may be offered, and the source's words that may become seeds. */
const CANDIDATES = { maxTokens: 4, minFrequency: 3, limit: 10_000 };
const SOURCE_WORDS = { maxTokens: 1, minFrequency: 4, limit: 2500 };
/** Each round makes seeds of the words that chose each other in the one before. */
const ROUNDS = 3;
/** A candidate's closeness to everything is its mean cosine with this many nearest source words. */
const NEIGHBOURS = 5;
/** Only this many candidates, the nearest by context, are weighed in full. */
const SHORTLIST = 100;
/** What is added to a cosine or taken from it: at most for sound, and for each unit of the others. */
const WEIGHT = { closenessToAll: 0.5, frequencyGap: 0.06, sound: 0.15, taken: 0.03, quoted: 0.03, functionWord: 0.03 };
/** A pair becomes a seed if it leads its runner-up by this much. Lower grows more seeds, and more false ones. */
const MIN_LEAD = 0.01;

export interface TargetPhrase extends Phrase {
  readonly folded: string;
  readonly consonants: string;
}

export interface ContextModel {
  readonly method: 'default';
  readonly texts: Sides<TokenizedText>;
  /** Those given, then those found. */
  readonly seeds: readonly Seed[];
  readonly givenSeedCount: number;
  readonly windows: Sides<SeedWindows>;
  readonly candidates: readonly TargetPhrase[];
  readonly candidateOfKey: ReadonlyMap<string, number>;
  readonly index: VectorIndex;
  /** By candidate: what it loses for being close to every word, or the known translation of one. */
  readonly handicaps: Float32Array;
}

/**
 * By candidate: its score as a translation of a phrase whose cosines with all of them are given, plus one so that zero
 * can stand for those that were not weighed. Those in `also` are weighed whatever their contexts.
 */
export function scoreCandidates(
  model: ContextModel,
  phrase: Phrase,
  likeness: Float32Array,
  also: Iterable<number> = [],
): Float32Array {
  const corrected = new Float32Array(likeness.length);
  for (let k = 0; k < likeness.length; k++) if (likeness[k]) corrected[k] = 1 + likeness[k] - model.handicaps[k];
  const scores = new Float32Array(likeness.length);
  const consonants = consonantsOf(phrase.text);
  for (const k of [...highest(corrected, SHORTLIST), ...also]) {
    const candidate = model.candidates[k];
    const penalty = model.handicaps[k] + WEIGHT.frequencyGap * frequencyGap(model.texts, phrase, candidate);
    scores[k] = 1 + likeness[k] - penalty + WEIGHT.sound * soundLikeness(consonants, candidate.consonants);
  }
  return scores;
}

/** The target's phrases, and by each what it loses for being unlikely as the translation of any new term. */
function findCandidates(text: TokenizedText, given: readonly Seed[]): { candidates: TargetPhrase[]; doubts: number[] } {
  const phrases = frequentPhrases(text, CANDIDATES);
  const taken = new Set(given.map(({ target }) => phraseKey(target)));
  const isLatin = (phrase: Phrase) => !/[^\p{sc=Latin}\P{L}]/u.test(phrase.text);
  const quotesLatin = phrases.filter(isLatin).length < phrases.length / 2;
  const isQuoted = (phrase: Phrase) => quotesLatin && isLatin(phrase);
  const hasFunctionWord = ({ occurrences: [{ start, end }] }: Phrase) =>
    Array.from({ length: end - start - 1 }).some((_, k) => isFunctionToken(text, start + k));
  return {
    candidates: phrases.map((phrase) => ({
      ...phrase,
      folded: fold(phrase.text),
      consonants: isQuoted(phrase) ? '' : consonantsOf(phrase.text),
    })),
    doubts: phrases.map(
      (phrase) =>
        Number(taken.has(phraseKey(phrase))) * WEIGHT.taken +
        Number(isQuoted(phrase)) * WEIGHT.quoted +
        Number(hasFunctionWord(phrase)) * WEIGHT.functionWord,
    ),
  };
}

function closenessToAll(rows: readonly Float32Array[], count: number): Float32Array {
  const nearest = new Float32Array(count * NEIGHBOURS);
  for (const row of rows) {
    for (let k = 0; k < count; k++) {
      let place = k * NEIGHBOURS;
      if (row[k] <= nearest[place]) continue;
      for (; place + 1 < (k + 1) * NEIGHBOURS && nearest[place + 1] < row[k]; place++)
        nearest[place] = nearest[place + 1];
      nearest[place] = row[k];
    }
  }
  return Float32Array.from(
    { length: count },
    (_, k) => nearest.subarray(k * NEIGHBOURS, (k + 1) * NEIGHBOURS).reduce((a, b) => a + b) / NEIGHBOURS,
  );
}

/** The words and candidates that are each other's best, by a clear lead. */
function mutualChoices(model: ContextModel, words: readonly Phrase[], rows: readonly Float32Array[]): Seed[] {
  const claims = new Map<number, { word: number; score: number; lead: number }>();
  words.forEach((phrase, word) => {
    const scores = scoreCandidates(model, phrase, rows[word]);
    const [best, second] = highest(scores, 2);
    if (second === undefined || scores[best] <= (claims.get(best)?.score ?? 0)) return;
    claims.set(best, { word, score: scores[best], lead: scores[best] - scores[second] });
  });
  return [...claims]
    .filter(([, { lead }]) => lead >= MIN_LEAD)
    .map(([k, { word }]) => ({ source: words[word], target: model.candidates[k] }));
}

export function learnContextModel(
  texts: Sides<TokenizedText>,
  given: readonly Seed[],
  onProgress?: (done: number) => void,
): ContextModel {
  const words = frequentPhrases(texts.source, SOURCE_WORDS);
  const { candidates, doubts } = findCandidates(texts.target, given);
  const candidateOfKey = new Map(candidates.map((candidate, k) => [phraseKey(candidate), k]));
  let seeds = given;
  for (let round = 1; ; round++) {
    const windows = mapSides(texts, (text, side) =>
      placeSeeds(
        text,
        seeds.map((seed) => seed[side]),
      ),
    );
    const index = indexVectors(
      candidates.map(({ occurrences }) => windowRelations(windows.target, occurrences)),
      seeds.length,
    );
    const rows = words.map(({ occurrences }) => cosines(index, windowRelations(windows.source, occurrences)));
    const handicaps = closenessToAll(rows, candidates.length).map(
      (closeness, k) => WEIGHT.closenessToAll * closeness + doubts[k],
    );
    const model = {
      method: 'default',
      texts,
      seeds,
      givenSeedCount: given.length,
      windows,
      candidates,
      candidateOfKey,
      index,
      handicaps,
    } as const;
    if (round === ROUNDS) return model;
    seeds = distinctSeeds([...given, ...mutualChoices(model, words, rows)]);
    onProgress?.(round / ROUNDS);
  }
}
