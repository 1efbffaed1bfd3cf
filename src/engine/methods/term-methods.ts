import type { LinkModel } from '../links/link-model';
import { Linker } from '../links/linker';
import type { TokenVectors } from '../links/token-vectors';
import type { Alignment, Bitext } from '../model/bitext';
import { SIDES, type Sides } from '../model/sides';
import type { TokenRange } from '../model/span';
import type { MeasureName } from '../stats/measures';
import { findPhrase } from '../text/find-phrase';
import { type OfferedText, translate } from '../translation/translate';
import { buildSecondaryLexicon } from './fung-mckeown/secondary-lexicon';
import { termWordList } from './fung-mckeown/word-list';
import { bitextCorrespondences, correspondenceCandidates } from './gale-church/term-candidates';
import { buildSequenceDictionary, sequenceCandidates } from './kitamura-matsumoto/sequence-dictionary';
import type { TermMethod } from './presets';

export interface RankedText extends OfferedText {
  readonly score: number;
  /** How many of the term's occurrences bear it out, where the method can tell. */
  readonly support?: number;
}

export interface LinkedTexts {
  readonly bitext: Bitext;
  readonly alignment: Alignment;
  readonly linkModel: LinkModel;
  readonly vectors?: Sides<TokenVectors>;
}

const lastLinkers = new WeakMap<LinkModel, Linker>();

/** The links that were worked out for choosing the terms serve again for translating them. */
export function linkerOf({ bitext, alignment: { segments }, linkModel, vectors }: LinkedTexts): Linker {
  const last = lastLinkers.get(linkModel);
  const isSame = last?.segments === segments && last.vectors === vectors;
  if (isSame && SIDES.every((side) => last.bitext[side] === bitext[side])) return last;
  const linker = new Linker(bitext, segments, linkModel, vectors);
  lastLinkers.set(linkModel, linker);
  return linker;
}

/** The published methods count for themselves, and leave the link model alone. */
export const usesLinkModel = (method: TermMethod): boolean => method === 'default';

/** A source term's translations, best first. A caller that has found its occurrences saves that work. */
export type TermRanker = (term: string, occurrences?: readonly TokenRange[]) => readonly RankedText[];

/** Each method does its work on the whole text once, and then answers for any term. */
export const TERM_RANKERS: Record<TermMethod, (texts: LinkedTexts, measure: MeasureName) => TermRanker> = {
  default(texts) {
    const linker = linkerOf(texts);
    return (term, occurrences = findPhrase(texts.bitext.source, term)) =>
      translate(linker, 'source', occurrences, term).candidates;
  },

  'fung-mckeown'({ bitext, alignment }, measure) {
    const lexicon = buildSecondaryLexicon(bitext, alignment.segments);
    return (term) => termWordList(bitext, lexicon, term, measure);
  },

  'kitamura-matsumoto'({ bitext, alignment }) {
    const dictionary = buildSequenceDictionary(bitext, alignment.segments);
    return (term) => sequenceCandidates(bitext, dictionary, term);
  },

  'gale-church'({ bitext, alignment }) {
    const correspondences = bitextCorrespondences(bitext, alignment.segments);
    return (term) => correspondenceCandidates(bitext, correspondences, term);
  },
};
