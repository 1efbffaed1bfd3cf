/** What was known before any counting, from dictionaries, the glossary and spelling, whatever the order of the words. */
import { trustTeller } from '../../links/link-model';
import { rangeAt } from '../../model/bitext';
import { rangeLength, type TokenRange } from '../../model/span';
import { isFunctionToken, type TokenizedText } from '../../model/text';
import { isMarkedEdge } from '../edges';
import type { TermEvidence } from '../evidence';
import { type Occurrence, wordsToCover } from '../occurrence';

/** How far each token of the passage opposite is trusted to translate the words of one occurrence's sentence. */
export interface KnownLinks {
  /** For each word of the term. */
  readonly toWords: readonly Float32Array[];
  /** For the best of the term's words, and for the best of the others. */
  readonly toTerm: Float32Array;
  readonly toOthers: Float32Array;
}

/** Words further from the term than this hardly compete with it for its translation's neighbours. */
const REACH = 8;

export function knownLinks({ linker, side }: TermEvidence, { range, segment, passage }: Occurrence): KnownLinks {
  const text = linker.bitext[side];
  const trustIn = trustTeller(linker.model);
  const words = wordsToCover(text, range);
  const { start, end } = rangeAt(linker.segments[side], segment);
  const size = rangeLength(passage);
  const [toTerm, toOthers] = [new Float32Array(size), new Float32Array(size)];
  const toWords = words.map(() => new Float32Array(size));
  for (let token = Math.max(start, range.start - REACH); token < Math.min(end, range.end + REACH); token++) {
    const word = words.indexOf(token);
    if (word < 0 && isFunctionToken(text, token)) continue;
    const best = word < 0 ? toOthers : toTerm;
    for (let k = 0; k < size; k++) {
      const trust = side === 'source' ? trustIn(token, passage.start + k) : trustIn(passage.start + k, token);
      if (word >= 0) toWords[word][k] = trust;
      if (trust > best[k]) best[k] = trust;
    }
  }
  return { toWords, toTerm, toOthers };
}

export function knownFeatures(text: TokenizedText, passage: TokenRange, known: KnownLinks, place: TokenRange) {
  const { toWords, toTerm, toOthers } = known;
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
  return {
    termMean,
    termLeast,
    betterOutside,
    phraseLeast,
    leastLead,
    firstLead: leadAt(start),
    lastLead: leadAt(end - 1),
    beforeLead: hasBefore ? leadAt(start - 1) : -1,
    afterLead: hasAfter ? leadAt(end) : -1,
  };
}
