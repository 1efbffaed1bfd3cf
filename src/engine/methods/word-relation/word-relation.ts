/*
 * The Word Relation Matrix (Fung and McKeown, "Finding Terminology Translations from Non-parallel Corpora"). A word is
 * described by its weighted mutual information with each seed word, within its own text, and words of the two texts are
 * matched by those descriptions. The paper's range of seed frequencies, 100 to 1,000 in seven million words, would leave
 * a short text no seeds, so it is stated here by rank. Negative relations count as none.
 */
import { mapSides, type Sides } from '../../model/sides';
import { contingencyTable } from '../../stats/contingency';
import { type Groups, groupCount, groupOf, invertGroups } from '../../stats/groups';
import { MEASURES } from '../../stats/measures';
import { quantile } from '../../stats/sorted';
import type { TokenRange } from '../../model/span';
import { Gap, type TokenizedText } from '../../model/text';
import type { Phrase, RankedCandidate } from '../../comparable/phrases';
import {
  cosines,
  dotProducts,
  highest,
  indexVectors,
  type RelationVector,
  squaredLength,
  strongestRelations,
  type VectorIndex,
} from '../../comparable/relation-vectors';
import { phraseKey, type Seed } from '../../comparable/seeds';
import type { WordRelationSettings } from '../../comparable/settings';

/** A seed occurs at least so often in each text, and is not among the most frequent share of the entries that do. */
const MID_RANGE = { minFrequency: 3, tooFrequentShare: 0.05 };
/** A word with more translations in the other text than this is too ambiguous to be a seed. */
const MAX_TRANSLATIONS = 3;

const SEGMENT_GAPS = { punctuation: Gap.Mark, sentence: Gap.Sentence, paragraph: Gap.Paragraph };

/** The entries of mid-range frequency and with few translations (section 4). All of them occur in both texts already. */
export function chooseSeeds(entries: readonly Seed[]): Seed[] {
  const present = entries.filter(
    ({ source, target }) => Math.min(source.occurrences.length, target.occurrences.length) >= MID_RANGE.minFrequency,
  );
  const translations = new Map<string, number>();
  for (const { source } of present) translations.set(phraseKey(source), (translations.get(phraseKey(source)) ?? 0) + 1);
  const frequency = ({ source, target }: Seed) => Math.max(source.occurrences.length, target.occurrences.length);
  const ceiling = quantile(present.map(frequency), 1 - MID_RANGE.tooFrequentShare);
  return present.filter(
    (seed) => frequency(seed) <= ceiling && (translations.get(phraseKey(seed.source)) ?? 0) <= MAX_TRANSLATIONS,
  );
}

/** The seeds' binary segment vectors in one text (section 5). */
export interface SeedSegments {
  /** By token. */
  readonly segmentOf: Uint32Array;
  readonly seedsOfSegment: Groups;
  /** By seed: how many segments hold it. */
  readonly spread: readonly number[];
}

const segmentsOf = (segmentOf: Uint32Array, occurrences: readonly TokenRange[]) => [
  ...new Set(occurrences.map(({ start }) => segmentOf[start])),
];

function segmentSeeds({ tokens }: TokenizedText, seeds: readonly Phrase[], leastGap: number): SeedSegments {
  let segment = 0;
  const segmentOf = Uint32Array.from(tokens.gap, (gap, token) => (token > 0 && gap >= leastGap ? ++segment : segment));
  const lists = seeds.map(({ occurrences }) => segmentsOf(segmentOf, occurrences));
  const starts = new Uint32Array(lists.length + 1);
  lists.forEach((list, seed) => (starts[seed + 1] = starts[seed] + list.length));
  const seedsOfSegment = invertGroups({ starts, items: Uint32Array.from(lists.flat()) }, segment + 1);
  return { segmentOf, seedsOfSegment, spread: lists.map(({ length }) => length) };
}

/** A phrase's row of the matrix. */
export function segmentRelations(
  { segmentOf, seedsOfSegment, spread }: SeedSegments,
  occurrences: readonly TokenRange[],
): RelationVector {
  const segments = segmentsOf(segmentOf, occurrences);
  const together = new Uint32Array(spread.length);
  const met: number[] = [];
  for (const segment of segments)
    for (const seed of groupOf(seedsOfSegment, segment)) if (together[seed]++ === 0) met.push(seed);
  return strongestRelations(met, (seed) =>
    MEASURES['weighted-mi'].score(
      contingencyTable(together[seed], segments.length, spread[seed], groupCount(seedsOfSegment)),
    ),
  );
}

export interface WordRelationModel {
  readonly method: 'word-relation';
  readonly texts: Sides<TokenizedText>;
  readonly similarity: WordRelationSettings['similarity'];
  readonly seeds: readonly Seed[];
  readonly segments: Sides<SeedSegments>;
  /** The target's words or terms. */
  readonly candidates: readonly Phrase[];
  readonly index: VectorIndex;
}

export function buildWordRelationMatrix(
  texts: Sides<TokenizedText>,
  seeds: readonly Seed[],
  candidates: readonly Phrase[],
  { segmentSize, similarity }: WordRelationSettings,
): WordRelationModel {
  const segments = mapSides(texts, (text, side) =>
    segmentSeeds(
      text,
      seeds.map((seed) => seed[side]),
      SEGMENT_GAPS[segmentSize],
    ),
  );
  const index = indexVectors(
    candidates.map(({ occurrences }) => segmentRelations(segments.target, occurrences)),
    seeds.length,
  );
  return { method: 'word-relation', texts, similarity, seeds, segments, candidates, index };
}

/** By candidate: a value from 0 to 1 that falls as the Euclidean distance grows. */
function nearness(index: VectorIndex, vector: RelationVector): Float32Array {
  const own = squaredLength(vector);
  return dotProducts(index, vector).map((product, k) =>
    own && index.lengths[k] ? 1 / (1 + Math.sqrt(Math.max(0, own + index.lengths[k] ** 2 - 2 * product) / own)) : 0,
  );
}

/**
 * The unknown candidates whose rows are closest to the phrase's (section 6). The paper never asks about a seed; a user
 * may, and then its own translations compete too.
 */
export function translateByWordRelations(model: WordRelationModel, phrase: Phrase, count: number): RankedCandidate[] {
  const vector = segmentRelations(model.segments.source, phrase.occurrences);
  const scores = (model.similarity === 'cosine' ? cosines : nearness)(model.index, vector);
  const known = new Set(model.seeds.map(({ target }) => phraseKey(target)));
  for (const { source, target } of model.seeds)
    if (phraseKey(source) === phraseKey(phrase)) known.delete(phraseKey(target));
  model.candidates.forEach((candidate, k) => {
    if (scores[k] && known.has(phraseKey(candidate))) scores[k] = 0;
  });
  return highest(scores, count).map((k) => ({ text: model.candidates[k].text, score: scores[k] }));
}
