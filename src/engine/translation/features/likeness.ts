import { trustTeller } from '../../links/link-model';
import { phraseNorm } from '../../links/token-vectors';
import { rangeAt } from '../../model/bitext';
import { otherSide } from '../../model/sides';
import { rangeLength, type TokenRange } from '../../model/span';
import { isFunctionToken, type TokenizedText } from '../../model/text';
import { contentWordsBeside, isMarkedEdge } from '../edges';
import type { TermEvidence } from '../evidence';
import { type Occurrence, wordsToCover } from '../occurrence';

/** How alike the words of a sentence pair are, whatever their order: by the language model, or by what was known beforehand. */
export interface Likeness {
  /** For each word of the term: by token of the passage opposite. */
  readonly toWords: readonly Float32Array[];
  /** By token opposite: to the term's most alike word, and to the most alike of the sentence's other words. */
  readonly toTerm: Float32Array;
  readonly toOthers: Float32Array;
}

type Measure = (own: number, opposite: number) => number;

function likenessBy(
  { linker, side }: TermEvidence,
  { range, segment, passage }: Occurrence,
  measure: Measure | undefined,
): Likeness {
  const text = linker.bitext[side];
  const words = wordsToCover(text, range);
  const { start, end } = rangeAt(linker.segments[side], segment);
  const size = rangeLength(passage);
  const [toTerm, toOthers] = [new Float32Array(size), new Float32Array(size)];
  const toWords = words.map(() => new Float32Array(size));
  if (!measure) return { toWords, toTerm, toOthers };
  for (let token = Math.max(start, range.start - REACH); token < Math.min(end, range.end + REACH); token++) {
    const word = words.indexOf(token);
    if (word < 0 && isFunctionToken(text, token)) continue;
    const best = word < 0 ? toOthers : toTerm;
    for (let k = 0; k < size; k++) {
      const value = measure(token, passage.start + k);
      if (word >= 0) toWords[word][k] = value;
      if (value > best[k]) best[k] = value;
    }
  }
  return { toWords, toTerm, toOthers };
}

/** Words further from the term than this hardly compete with it for its translation's neighbours. */
const REACH = 8;

export function knownLikeness(evidence: TermEvidence, occurrence: Occurrence): Likeness {
  const trustIn = trustTeller(evidence.linker.model);
  return likenessBy(
    evidence,
    occurrence,
    evidence.side === 'source' ? trustIn : (own, opposite) => trustIn(opposite, own),
  );
}

/** The cosine of a token of the term's side and one opposite. Undefined unless the language model has read the pair. */
export function cosineIn({ linker, side }: TermEvidence, { segment }: Occurrence): Measure | undefined {
  const cosines = linker.linksOf(segment).encoded?.cosines;
  if (!cosines) return undefined;
  const { source, target } = linker.segments;
  const width = target.end[segment] - target.start[segment];
  const origin = source.start[segment] * width + target.start[segment];
  const cosine: Measure = (row, column) => cosines[row * width + column - origin];
  return side === 'source' ? cosine : (own, opposite) => cosine(opposite, own);
}

export const encodedLikeness = (evidence: TermEvidence, occurrence: Occurrence): Likeness =>
  likenessBy(evidence, occurrence, cosineIn(evidence, occurrence));

/** The cosine of the term and a phrase as wholes; 0 without the language model. */
export function phraseCosine(evidence: TermEvidence, occurrence: Occurrence, place: TokenRange): number {
  const { linker, side } = evidence;
  const { range } = occurrence;
  const cosine = cosineIn(evidence, occurrence);
  if (!cosine || !linker.vectors) return 0;
  let sum = 0;
  for (let own = range.start; own < range.end; own++)
    for (let opposite = place.start; opposite < place.end; opposite++) sum += cosine(own, opposite);
  return sum / phraseNorm(linker.vectors[side], range) / phraseNorm(linker.vectors[otherSide(side)], place);
}

export function likenessFeatures(text: TokenizedText, passage: TokenRange, likeness: Likeness, place: TokenRange) {
  const { toWords, toTerm, toOthers } = likeness;
  const [start, end] = [place.start - passage.start, place.end - passage.start];
  let [termMean, termLeast, betterOutside] = [0, 1, 0];
  for (const row of toWords) {
    let [inside, anywhere] = [0, 0];
    for (let k = 0; k < row.length; k++) {
      if (k >= start && k < end) inside = Math.max(inside, row[k]);
      anywhere = Math.max(anywhere, row[k]);
    }
    termMean += inside / toWords.length;
    termLeast = Math.min(termLeast, inside);
    betterOutside = Math.max(betterOutside, anywhere - inside);
  }
  let [phraseLeast, leastLead] = [1, 1];
  for (let k = start; k < end; k++) {
    if (isFunctionToken(text, passage.start + k)) continue;
    phraseLeast = Math.min(phraseLeast, toTerm[k]);
    leastLead = Math.min(leastLead, toTerm[k] - toOthers[k]);
  }
  const hasBefore = start > 0 && !isMarkedEdge(text, place.start);
  const hasAfter = end < toTerm.length && !isMarkedEdge(text, place.end);
  const leadAt = (k: number) => toTerm[k] - toOthers[k];
  const [earlier, later] = contentWordsBeside(text, place, passage);
  return {
    termMean,
    termLeast,
    betterOutside,
    phraseLeast,
    leastLead,
    firstLead: leadAt(start),
    lastLead: leadAt(end - 1),
    beforeToTerm: hasBefore ? toTerm[start - 1] : 0,
    afterToTerm: hasAfter ? toTerm[end] : 0,
    beforeLead: hasBefore ? leadAt(start - 1) : -1,
    afterLead: hasAfter ? leadAt(end) : -1,
    earlierLead: earlier < 0 ? -1 : leadAt(earlier),
    laterLead: later < 0 ? -1 : leadAt(later),
  };
}
