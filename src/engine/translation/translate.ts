import type { Linker } from '../links/linker';
import { rangeAt } from '../model/bitext';
import { otherSide, type Side } from '../model/sides';
import type { TokenRange } from '../model/span';
import { chooseRenderings, listOthers } from './alternatives';
import { type Citation, waysToWrite } from './cite-translation';
import { gatherEvidence } from './evidence';
import { locatePhrase } from './phrases';
import { rankPhrases } from './rank-phrases';

/** A translation in writing, with what a reviewer should know about it. */
export interface OfferedText extends Citation {
  /** True where no phrase is likely to be right: the term was probably paraphrased or left out. */
  readonly isGuess?: boolean;
}

export interface TranslationCandidate extends OfferedText {
  /** From 0 to 1: the chance that it is right. */
  readonly score: number;
  /** How many of the term's occurrences have it opposite. */
  readonly support: number;
  /** True for a distinct rendering; false for another cut of one, or a guess that no occurrence bears out. */
  readonly isRendering: boolean;
  /** One place where the other text has it. */
  readonly example: TokenRange;
}

/** How one occurrence of a term was translated. */
export interface Rendering {
  readonly range: TokenRange;
  /** -1 where the passage has no counterpart. */
  readonly segment: number;
  /** An index into the candidates, or -1 if none of the renderings stands opposite. */
  readonly candidate: number;
  readonly counterpart: TokenRange | null;
}

export interface Translation {
  /** Best first: the distinct renderings, then other cuts. Empty when there is no evidence. */
  readonly candidates: readonly TranslationCandidate[];
  /** One for each occurrence. Worked out when asked for, since a list of terms does not need them. */
  renderings(): Rendering[];
}

const MAX_CANDIDATES = 20;
/** Where all phrases together have less chance than this, the term was more likely paraphrased or left out. */
const PARAPHRASED_BELOW = 0.35;
/** An earlier rendering keeps an occurrence unless a later one's share of its vote is this many times as large, and more. */
const TAKEOVER = { factor: 4, margin: 0.2 };

/** Ranked translations for a phrase, given its occurrences on either side. Those in the form `asked` count most. */
export function translate(linker: Linker, side: Side, ranges: readonly TokenRange[], asked?: string): Translation {
  const other = otherSide(side);
  const text = linker.bitext[other];
  const evidence = gatherEvidence(linker, side, ranges, asked);
  const phrases = rankPhrases(evidence);
  const chosen = chooseRenderings(text, phrases, evidence.sample.length);
  const ways = [...chosen, ...listOthers(text, phrases, chosen)]
    .slice(0, MAX_CANDIDATES)
    .flatMap((entry) => waysToWrite(evidence, entry.phrase).map((citation) => ({ ...entry, citation })));
  const listed = ways
    .filter(({ citation }, k, all) => all.findIndex((other) => other.citation.text === citation.text) === k)
    .slice(0, MAX_CANDIDATES);
  // Two phrases may turn out to have one dictionary form.
  const candidateOf = new Map(
    chosen.map(({ phrase }) => {
      const { text } = ways.filter((way) => way.phrase === phrase && !way.citation.abbreviation)[0].citation;
      return [phrase, listed.findIndex(({ citation }) => citation.text === text)];
    }),
  );
  const sampleIndex = new Map(evidence.sample.map((range, k) => [range, k]));

  function render(range: TokenRange, index: number): Rendering {
    const segment = linker.segmentOf[side][range.start];
    let best: Rendering = { range, segment, candidate: -1, counterpart: null };
    if (segment < 0 || (evidence.leavesOutCopies && linker.isCopied(segment))) return best;
    const [own, passage] = [rangeAt(linker.segments[side], segment), rangeAt(linker.segments[other], segment)];
    const near = passage.start + ((range.start - own.start) * (passage.end - passage.start)) / (own.end - own.start);
    const k = sampleIndex.get(index);
    let bestShare = -1;
    chosen.forEach(({ phrase }) => {
      const guess = k === undefined ? undefined : phrase.guesses[k];
      if (bestShare >= 0 && (guess?.share ?? 0) <= TAKEOVER.margin + TAKEOVER.factor * bestShare) return;
      const place = guess ?? locatePhrase(text, phrase.key, passage, near);
      if (!place) return;
      const candidate = candidateOf.get(phrase) ?? -1;
      best = { range, segment, candidate, counterpart: { start: place.start, end: place.end } };
      bestShare = guess?.share ?? 0;
    });
    return best;
  }

  let rendered: Rendering[] | undefined;
  const renderings = () => (rendered ??= ranges.map(render));
  const isGuess = phrases.reduce((sum, { chance }) => sum + chance, 0) < PARAPHRASED_BELOW;
  const candidates = listed.map(({ phrase, score, citation }): TranslationCandidate => {
    const isRendering = chosen.some((rendering) => rendering.phrase === phrase);
    const support = isRendering
      ? renderings().filter(({ candidate }) => listed[candidate]?.phrase === phrase).length
      : Math.round((phrase.places.filter(Boolean).length * evidence.frequency) / evidence.sample.length);
    const { start, end } = phrase.example;
    return { ...citation, ...(isGuess && { isGuess }), score, support, isRendering, example: { start, end } };
  });
  return { candidates, renderings };
}
