import type { Linker } from '../links/linker';
import { rangeAt } from '../model/bitext';
import { otherSide, type Side } from '../model/sides';
import type { TokenRange } from '../model/span';
import type { TokenizedText } from '../model/text';
import { continuesCompound } from '../text/token-traits';
import { citeTranslation } from './cite-translation';
import { gatherEvidence } from './evidence';
import { locatePhrase } from './phrases';
import { type RankedPhrase, rankPhrases } from './rank-phrases';
import { hasLooseEnd } from './well-formed';

export interface TranslationCandidate {
  /** As the translation writes it. */
  readonly text: string;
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
const MAX_RENDERINGS = 6;
/** A further rendering needs this many votes from the occurrences that the earlier ones leave unexplained. */
const MIN_RENDERING_VOTES = 0.6;
const MIN_RENDERING_VOTE_SHARE = 0.03;

/** Less likely phrases are noise, and more likely ones are listed even with a particle at one end. */
const CHANCE = { least: 0.0005, ofLoosePhrase: 0.02 };

const isWorthListing = (text: TokenizedText, { chance, example }: RankedPhrase) =>
  chance >= (hasLooseEnd(text, example) ? CHANCE.ofLoosePhrase : CHANCE.least);

/** The best phrase, and then whichever phrase best explains the occurrences that are left, again and again. */
function chooseRenderings(
  text: TokenizedText,
  phrases: readonly RankedPhrase[],
  count: number,
): { phrase: RankedPhrase; score: number }[] {
  const chosen = phrases.slice(0, 1).map((phrase) => ({ phrase, score: phrase.chance }));
  const isCutOfChosen = ({ key }: RankedPhrase) =>
    chosen.some(({ phrase }) => phrase.key.includes(key) || key.includes(phrase.key));
  let open = [...Array(count).keys()];
  while (chosen.length > 0 && chosen.length < MAX_RENDERINGS) {
    const last = chosen[chosen.length - 1];
    open = open.filter((k) => !last.phrase.places[k]);
    const needed = Math.max(MIN_RENDERING_VOTES, MIN_RENDERING_VOTE_SHARE * count);
    const rivals = phrases
      .map((phrase) => ({ phrase, votes: open.reduce((sum, k) => sum + (phrase.guesses[k]?.share ?? 0), 0) }))
      .filter(
        ({ phrase, votes }) =>
          votes >= needed &&
          (!isCutOfChosen(phrase) || votes >= 0.5 * phrase.votes) &&
          !continuesCompound(text, phrase.example.start) &&
          !continuesCompound(text, phrase.example.end),
      );
    const strength = ({ phrase, votes }: (typeof rivals)[number]) => (phrase.chance * votes) / phrase.votes;
    const best = rivals.sort((a, b) => strength(b) - strength(a)).at(0);
    if (!best) break;
    const held = open.filter((k) => best.phrase.places[k]).length;
    const sureness = best.votes / (held + 1);
    const share = held / Math.max(held, count - open.length);
    chosen.push({ phrase: best.phrase, score: Math.min(last.score, sureness * Math.sqrt(share)) });
  }
  return chosen;
}

/** Ranked translations for a phrase, given its occurrences on either side. Those in the form `asked` count most. */
export function translate(linker: Linker, side: Side, ranges: readonly TokenRange[], asked?: string): Translation {
  const other = otherSide(side);
  const text = linker.bitext[other];
  const evidence = gatherEvidence(linker, side, ranges, asked);
  const phrases = rankPhrases(evidence);
  const chosen = chooseRenderings(text, phrases, evidence.sample.length);
  const ceiling = chosen.at(-1)?.score ?? 0;
  const others = phrases
    .filter((phrase) => isWorthListing(text, phrase) && !chosen.some((rendering) => rendering.phrase === phrase))
    .map((phrase) => ({ phrase, score: Math.min(ceiling, phrase.chance) }));
  const sampleIndex = new Map(evidence.sample.map((range, k) => [range, k]));

  function render(range: TokenRange, index: number): Rendering {
    const segment = linker.segmentOf[side][range.start];
    let best: Rendering = { range, segment, candidate: -1, counterpart: null };
    if (segment < 0 || (evidence.leavesOutCopies && linker.isCopied(segment))) return best;
    const [own, passage] = [rangeAt(linker.segments[side], segment), rangeAt(linker.segments[other], segment)];
    const near = passage.start + ((range.start - own.start) * (passage.end - passage.start)) / (own.end - own.start);
    const k = sampleIndex.get(index);
    let bestShare = -1;
    chosen.forEach(({ phrase }, candidate) => {
      const guess = k === undefined ? undefined : phrase.guesses[k];
      // An earlier rendering keeps the occurrence unless the links clearly favour a later one.
      if (bestShare >= 0 && (guess?.share ?? 0) <= 0.2 + 4 * bestShare) return;
      const place = guess ?? locatePhrase(text, phrase.key, passage, near);
      if (!place) return;
      best = { range, segment, candidate, counterpart: { start: place.start, end: place.end } };
      bestShare = guess?.share ?? 0;
    });
    return best;
  }

  let rendered: Rendering[] | undefined;
  const renderings = () => (rendered ??= ranges.map(render));
  const candidates = [...chosen, ...others]
    .slice(0, MAX_CANDIDATES)
    .map(({ phrase, score }, index): TranslationCandidate => {
      const places = phrase.places.filter((place) => place !== undefined);
      const isRendering = index < chosen.length;
      const support = isRendering
        ? renderings().filter(({ candidate }) => candidate === index).length
        : Math.round((places.length * evidence.frequency) / evidence.sample.length);
      const { start, end } = phrase.example;
      return {
        text: citeTranslation(evidence, phrase.places),
        score,
        support,
        isRendering,
        example: { start, end },
      };
    });
  return { candidates, renderings };
}
