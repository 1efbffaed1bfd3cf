import type { Linker } from '../links/linker';
import { otherSide, type Side } from '../sides';
import { groupOf } from '../stats/groups';
import { isHiragana, isNumber, isUnspacedKind, kindAt, weighWord } from '../text/characters';
import type { TokenRange } from '../text/span';
import { Gap, isFunctionToken, tokenCount, type TokenizedText } from '../text/tokenized-text';
import { type Occurrence, splitsWord } from './occurrence';
import { locatePhrase, type Phrase, phraseKey, sampleUses } from './phrases';

/** A term, with the sampled occurrences that have a passage opposite. */
export interface TermEvidence {
  readonly linker: Linker;
  readonly side: Side;
  readonly example: TokenRange;
  /** How many of all its occurrences have a passage opposite. */
  readonly frequency: number;
  readonly occurrences: readonly Occurrence[];
}

/** Whether a phrase could well end before this token and another begin: at a mark or a function word. */
const isNaturalEdge = (text: TokenizedText, token: number, outside: number) =>
  token === 0 || token === tokenCount(text) || text.tokens.gap[token] >= Gap.Mark || isFunctionToken(text, outside);

/** How free a phrase is on one side: how often it has a natural edge there, and how often its most usual neighbour. */
function freedom(text: TokenizedText, edges: readonly number[], step: 0 | -1) {
  const neighbours = new Map<number, number>();
  let [natural, bound] = [0, 0];
  for (const edge of edges) {
    if (isNaturalEdge(text, edge, edge + step)) natural++;
    else {
      const count = (neighbours.get(text.tokens.stem[edge + step]) ?? 0) + 1;
      neighbours.set(text.tokens.stem[edge + step], count);
      bound = Math.max(bound, count);
    }
  }
  return {
    natural: (natural + 0.25) / (edges.length + 0.5),
    bound: Math.max(0, bound - 1) / Math.max(1, edges.length),
  };
}

const edgeRates = new WeakMap<TokenizedText, Float32Array>();

/** How often a token's word, anywhere in the text, has a natural edge before it (step -1) or after it (step 0). */
function edgeRate(text: TokenizedText, token: number, step: 0 | -1): number {
  let rates = edgeRates.get(text);
  if (!rates) edgeRates.set(text, (rates = new Float32Array(2 * text.occurrences.starts.length)));
  const stem = text.tokens.stem[token];
  const place = 2 * stem + 1 + step;
  if (!rates[place]) {
    const positions = groupOf(text.occurrences, stem);
    let natural = 0;
    for (const position of positions) if (isNaturalEdge(text, position + 1 + step, position + 1 + 2 * step)) natural++;
    rates[place] = (natural + 1) / (positions.length + 2);
  }
  return rates[place];
}

/** What the word links say of a phrase, averaged over the occurrences that hold it. */
function linkFeatures(
  text: TokenizedText,
  phrase: Phrase,
  occurrences: readonly Occurrence[],
  places: readonly (TokenRange | undefined)[],
) {
  const sums = {
    coverage: 0,
    leastCovered: 0,
    firstBelongs: 0,
    lastBelongs: 0,
    beforeBelongs: 0,
    afterBelongs: 0,
    beforeLoose: 0,
    afterLoose: 0,
    claimed: 0,
    leftOut: 0,
    marks: 0,
  };
  let total = 0;
  places.forEach((place, k) => {
    if (!place) return;
    const { passage, belongs, claimed, covered } = occurrences[k];
    const weight = 0.05 + (phrase.guesses[k]?.share ?? 0);
    const [start, end] = [place.start - passage.start, place.end - passage.start];
    const tie = (token: number) => Math.max(0, belongs[token] ?? 0);
    const isAttached = (edge: number, step: number) =>
      belongs[edge + step] >= 0 && !isNaturalEdge(text, passage.start + edge, passage.start + edge + step);
    let [least, mostClaimed, marks, outside] = [1, 0, 0, 0];
    for (const before of covered) {
      sums.coverage += (weight * (before[end] - before[start])) / covered.length;
      least = Math.min(least, before[end] - before[start]);
    }
    for (let token = start; token < end; token++) {
      mostClaimed = Math.max(mostClaimed, claimed[token]);
      if (token > start && text.tokens.gap[passage.start + token] >= Gap.Mark) marks = 1;
    }
    for (let token = Math.max(0, start - 3); token < end + 3; token++)
      if (token < start || token >= end) outside = Math.max(outside, tie(token));
    total += weight;
    sums.leastCovered += weight * least;
    sums.firstBelongs += weight * tie(start);
    sums.lastBelongs += weight * tie(end - 1);
    sums.claimed += weight * mostClaimed;
    sums.leftOut += weight * outside;
    sums.marks += weight * marks;
    if (isAttached(start, -1)) {
      sums.beforeBelongs += weight * tie(start - 1);
      sums.beforeLoose += weight * (1 - claimed[start - 1]);
    }
    if (isAttached(end, 0)) {
      sums.afterBelongs += weight * tie(end);
      sums.afterLoose += weight * (1 - claimed[end]);
    }
  });
  for (const name of Object.keys(sums) as (keyof typeof sums)[]) sums[name] /= total;
  return sums;
}

const contentWords = (text: TokenizedText, { start, end }: TokenRange) => {
  let count = 0;
  for (let token = start; token < end; token++) if (!isFunctionToken(text, token)) count++;
  return count;
};

/** What a phrase looks like, beside the term. */
function formFeatures(own: TokenizedText, term: TokenRange, text: TokenizedText, { key, example }: Phrase) {
  const { start, end } = example;
  const word = (token: number) => text.vocabulary.words[text.tokens.word[token]];
  const termKey = phraseKey(own, term);
  const lengthRatio = Math.log((weighWord(key) + 3) / (weighWord(termKey) + 3));
  const isUnspaced = isUnspacedKind(kindAt(key, key.length - 1));
  const hasOkurigana = end - start > 1 && isHiragana(word(end - 1));
  return {
    startsWithFunctionWord: Number(isFunctionToken(text, start) && !isFunctionToken(own, term.start)),
    endsWithFunctionWord: Number(
      isFunctionToken(text, end - 1) && !isFunctionToken(own, term.end - 1) && !hasOkurigana,
    ),
    endsInHiragana: Number(hasOkurigana),
    functionWords: Math.max(
      0,
      end - start - contentWords(text, example) - (term.end - term.start - contentWords(own, term)),
    ),
    splitsWord: Number(splitsWord(text, start) || splitsWord(text, end)),
    tooLong: Math.max(0, lengthRatio),
    tooShort: Math.max(0, -lengthRatio),
    lengthMismatch: lengthRatio ** 2,
    moreWords: Math.max(0, contentWords(text, example) - contentWords(own, term)),
    fewerWords: Math.max(0, contentWords(own, term) - contentWords(text, example)),
    oneCharacter: Number(isUnspaced && key.length === 1),
    untranslated: Number(key === termKey),
    strayNumber: Number((isNumber(word(start)) || isNumber(word(end - 1))) && !/\p{N}/u.test(termKey)),
    firstWordStarts: Math.log(edgeRate(text, start, -1)),
    lastWordEnds: Math.log(edgeRate(text, end - 1, 0)),
  };
}

/** A phrase's place in each occurrence, and everything that is known for and against it being the translation. */
export function describePhrase({ linker, side, example, frequency, occurrences }: TermEvidence, phrase: Phrase) {
  const text = linker.bitext[otherSide(side)];
  const places = occurrences.map(({ passage }, k) => phrase.guesses[k] ?? locatePhrase(text, phrase.key, passage));
  const found = places.filter((place) => place !== undefined);
  const uses = sampleUses(text, phrase.example);
  const length = phrase.example.end - phrase.example.start;
  const together = (found.length * frequency) / occurrences.length;
  const pairedUses = uses.weight * uses.starts.filter((start) => linker.segmentOf[otherSide(side)][start] >= 0).length;
  const alone = Math.max(together, pairedUses);
  const [left, right] = [
    freedom(
      text,
      found.map(({ start }) => start),
      -1,
    ),
    freedom(
      text,
      found.map(({ end }) => end),
      0,
    ),
  ];
  const [anyLeft, anyRight] = [
    freedom(text, uses.starts, -1),
    freedom(
      text,
      uses.starts.map((start) => start + length),
      0,
    ),
  ];

  const features = {
    logVotes: Math.log(0.002 + phrase.votes / occurrences.length),
    votes: phrase.votes / occurrences.length,
    bestShare: phrase.example.share,
    logRecall: Math.log(found.length / occurrences.length),
    recall: found.length / occurrences.length,
    logPrecision: Math.log(together / alone),
    dice: (2 * together) / (frequency + alone),
    seenOnce: Number(found.length === 1),
    naturalStart: Math.log(left.natural),
    naturalEnd: Math.log(right.natural),
    boundBefore: left.bound,
    boundAfter: right.bound,
    naturalStartAnywhere: Math.log(anyLeft.natural),
    naturalEndAnywhere: Math.log(anyRight.natural),
    boundBeforeAnywhere: anyLeft.bound,
    boundAfterAnywhere: anyRight.bound,
    ...linkFeatures(text, phrase, occurrences, places),
    ...formFeatures(linker.bitext[side], example, text, phrase),
  };
  return { phrase, places, features };
}

export type DescribedPhrase = ReturnType<typeof describePhrase>;
export type Features = DescribedPhrase['features'];
