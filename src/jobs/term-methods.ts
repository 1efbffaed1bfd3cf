import { Linker } from '../engine/links/linker';
import { buildSecondaryLexicon } from '../engine/methods/fung-mckeown/secondary-lexicon';
import { termWordList } from '../engine/methods/fung-mckeown/word-list';
import { bitextCorrespondences, correspondenceCandidates } from '../engine/methods/gale-church/term-candidates';
import { buildSequenceDictionary, sequenceCandidates } from '../engine/methods/kitamura-matsumoto/sequence-dictionary';
import type { MeasureName } from '../engine/stats/measures';
import type { TermMethod } from '../engine/terms/methods';
import { translate } from '../engine/terms/translate';
import { findPhrase } from '../engine/text/find-phrase';
import type { Analysis } from './analyse';

export interface RankedText {
  readonly text: string;
  readonly score: number;
  /** How many of the term's occurrences bear it out, where the method can tell. */
  readonly support?: number;
}

export type LinkedTexts = Pick<Analysis, 'bitext' | 'alignment' | 'linkModel'>;

/** A source term's translations, best first. */
export type TermRanker = (term: string) => readonly RankedText[];

/** Each method does its work on the whole text once, and then answers for any term. */
export const TERM_RANKERS: Record<TermMethod, (texts: LinkedTexts, measure: MeasureName) => TermRanker> = {
  default({ bitext, alignment, linkModel }) {
    const linker = new Linker(bitext, alignment.segments, linkModel);
    return (term) => translate(linker, 'source', findPhrase(bitext.source, term), term).candidates;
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
