/**
 * Whether paired passages translate each other. An aligner that learns its lexicon from its own pairs finds pairs in any
 * two texts, so their number proves nothing. Most evidence here compares the pairs with the same passages two pairs
 * apart, where only the subject is the same, and is the share of the way from that to perfect agreement.
 */
import type { KnownPair } from '../lexicon/known-pairs';
import { type SegmentVectors, segmentVectors } from '../lexicon/segment-vectors';
import { type Alignment, type Bitext, segmentCount } from '../model/bitext';
import { mapSides, type Sides } from '../model/sides';
import { Gap, stemCount, tokenCount, type TokenizedText } from '../model/text';
import { CoOccurrences } from '../stats/co-occurrences';
import { logLikelihoodRatio } from '../stats/contingency';
import { groupBy, groupCount, groupOf, groupSize } from '../stats/groups';
import { median, spreadSample } from '../stats/sorted';
import { wordWeights } from '../text/word-weight';
import { logLength } from './length-model';

/** Words in fewer pairs find a partner by chance, and words in more are slow to count. */
const PAIRS_OF_A_WORD = { least: 3, most: 40 };
/** With fewer such words there is too little text to judge. More hardly change the mean. */
const WORDS = { least: 40, most: 300 };
/** In fewer or longer segments, any two texts on one subject have words that keep company. */
const SEGMENTS = { fewest: 30, mostTokens: 600 };
const SHIFT = 2;
/** Partners as regular as this are no chance, even in a text so repetitive that shifting it changes little. */
const PLAINLY_REGULAR = 0.5;
const KNOWN_WORDS = { least: 20, most: 1500 };
const FEWEST_PARAGRAPHS = 8;
/** In less text, the aligner has too little to learn from for its failure to mean anything. */
const FEWEST_TOKENS_TO_REFUSE = 300;
/** The share of each text's words. */
const HARDLY_PAIRED = 0.15;

interface Bounds {
  readonly against: number;
  readonly sure: number;
}

/** Each lies between what translations and what other texts on one subject reach: see docs/method.md. */
const BOUNDS = {
  regularPartners: { against: 0.15, sure: 0.25 },
  knownPartners: { against: 0.2, sure: 0.4 },
  sameParagraphs: { against: -Infinity, sure: 0.75 },
  confidence: { against: 0.7, sure: 0.85 },
} satisfies Record<string, Bounds>;

const gainOver = (chance: number, found: number): number => (found - chance) / (1 - chance || 1);

/** The mean, over some source words' pairs, of how well the best target word predicts them: from 0 to 1. */
function regularity(words: readonly Uint32Array[], target: SegmentVectors): number {
  const total = groupCount(target.stemsOfSegment);
  const together = new CoOccurrences(groupCount(target.segmentsOfStem));
  let sum = 0;
  for (const rows of words) {
    const own = rows.length;
    let best = 0;
    for (const stem of together.count(rows, target.stemsOfSegment)) {
      const [both, other] = [together.counts[stem], groupSize(target.segmentsOfStem, stem)];
      if (both * total <= own * other) continue;
      best = Math.max(best, logLikelihoodRatio(both, own - both, other - both, total - own - other + both));
    }
    sum += best / logLikelihoodRatio(own, 0, 0, total - own);
  }
  return sum / words.length;
}

/** In a translation, most words have a partner that stands opposite them regularly. This needs no dictionary. */
function regularPartners({ source, target }: Sides<SegmentVectors>): number | undefined {
  const total = groupCount(source.stemsOfSegment);
  const most = Math.min(PAIRS_OF_A_WORD.most, total / 3);
  const telling = [...Array(groupCount(source.segmentsOfStem)).keys()].filter((stem) => {
    const count = groupSize(source.segmentsOfStem, stem);
    return count >= PAIRS_OF_A_WORD.least && count <= most;
  });
  if (telling.length < WORDS.least) return undefined;
  const words = spreadSample(telling, WORDS.most).map((stem) => groupOf(source.segmentsOfStem, stem));
  const paired = regularity(words, target);
  if (paired >= PLAINLY_REGULAR) return paired;
  const shifted = words.map((rows) => rows.map((row) => (row + SHIFT) % total));
  return gainOver(regularity(shifted, target), paired);
}

/** Numbers, names, cognates and a dictionary's words stand opposite their counterparts. */
function knownPartners({ source, target }: Sides<SegmentVectors>, known: readonly KnownPair[]): number | undefined {
  const total = groupCount(source.stemsOfSegment);
  const partners = [...groupBy(known, (pair) => pair.source)];
  let [words, paired, shifted] = [0, 0, 0];
  for (const [stem, pairs] of spreadSample(partners, KNOWN_WORDS.most)) {
    const targets = new Set(pairs.map((pair) => pair.target));
    const isAnswered = (row: number) => groupOf(target.stemsOfSegment, row % total).some((other) => targets.has(other));
    for (const row of spreadSample(groupOf(source.segmentsOfStem, stem), PAIRS_OF_A_WORD.least)) {
      words++;
      paired += Number(isAnswered(row));
      shifted += Number(isAnswered(row + SHIFT));
    }
  }
  return words < KNOWN_WORDS.least ? undefined : gainOver(shifted / words, paired / words);
}

function paragraphLengths({ tokens, vocabulary }: TokenizedText): number[] {
  const weights = wordWeights(vocabulary);
  const lengths: number[] = [];
  for (let token = 0; token < tokens.word.length; token++) {
    if (token === 0 || tokens.gap[token] === Gap.Paragraph) lengths.push(0);
    lengths[lengths.length - 1] += weights[tokens.word[token]];
  }
  return lengths.map(logLength);
}

/** Texts with as many paragraphs as each other: the correlation of their lengths. It owes nothing to the aligner. */
function sameParagraphs(bitext: Bitext): number | undefined {
  const { source, target } = mapSides(bitext, (text) => {
    const lengths = paragraphLengths(text);
    const mean = lengths.reduce((sum, length) => sum + length, 0) / lengths.length;
    return lengths.map((length) => length - mean);
  });
  if (source.length !== target.length || source.length < FEWEST_PARAGRAPHS) return undefined;
  const product = (a: number[], b: number[]) => a.reduce((sum, value, k) => sum + value * b[k], 0);
  return product(source, target) / (Math.sqrt(product(source, source) * product(target, target)) || 1);
}

/** By side: the share of its words that are in a pair. */
export const pairedShares = (bitext: Bitext, { segments }: Alignment): Sides<number> =>
  mapSides(
    segments,
    ({ start, end }, side) => end.reduce((sum, stop, row) => sum + stop - start[row], 0) / tokenCount(bitext[side]),
  );

export const isHardlyPaired = (bitext: Bitext, alignment: Alignment): boolean =>
  Object.values(pairedShares(bitext, alignment)).every((share) => share < HARDLY_PAIRED);

/** `unsure` is for evidence that is too thin, or that points both ways. */
export type Relatedness = 'related' | 'unsure' | 'unrelated';

/** 1 speaks for a translation and -1 against. What could not be measured says nothing. */
const voteOf = (value: number | undefined, { against, sure }: Bounds): number =>
  value === undefined ? 0 : Number(value >= sure) - Number(value < against);

function votesOfWords(bitext: Bitext, { segments }: Alignment, known: readonly KnownPair[]): number[] {
  const vectors = mapSides(bitext, (text, side) => segmentVectors(text.tokens.stem, stemCount(text), segments[side]));
  return [
    voteOf(regularPartners(vectors), BOUNDS.regularPartners),
    voteOf(knownPartners(vectors, known), BOUNDS.knownPartners),
  ];
}

/** Judges by segments that may be longer than sentences. False says nothing, as long segments blur the evidence. */
export function wordsShowTranslation(bitext: Bitext, alignment: Alignment, known: readonly KnownPair[]): boolean {
  const count = segmentCount(alignment.segments);
  if (count < SEGMENTS.fewest || tokenCount(bitext.source) / count > SEGMENTS.mostTokens) return false;
  return votesOfWords(bitext, alignment, known).includes(1);
}

/** Judges by sentence pairs. Texts are unrelated only if two kinds of evidence say so and none says otherwise. */
export function judgeRelatedness(bitext: Bitext, alignment: Alignment, known: readonly KnownPair[]): Relatedness {
  const byWords = votesOfWords(bitext, alignment, known);
  const byShape = [
    voteOf(sameParagraphs(bitext), BOUNDS.sameParagraphs),
    isHardlyPaired(bitext, alignment) ? -1 : 0,
    voteOf(median(alignment.confidences) || 0, BOUNDS.confidence),
  ];
  const votes = [...byWords, ...byShape];
  const mayRefuse = Math.max(tokenCount(bitext.source), tokenCount(bitext.target)) >= FEWEST_TOKENS_TO_REFUSE;
  if (!votes.includes(1)) return mayRefuse && votes.filter((vote) => vote < 0).length > 1 ? 'unrelated' : 'unsure';
  // Texts without punctuation are paired with little confidence however true they are, so only words raise a doubt.
  return byWords.includes(-1) && votes.filter((vote) => vote > 0).length < 2 ? 'unsure' : 'related';
}
