/** Translations of a term as Gale and Church's concordance finds them (section 3): by following its words' links. */
import { writtenForms } from '../../forms/written-forms';
import type { Bitext, Segments } from '../../model/bitext';
import { mapSides } from '../../model/sides';
import type { TokenRange } from '../../model/span';
import { isFunctionToken, stemLabels } from '../../model/text';
import { spreadSample } from '../../stats/sorted';
import { findPhrase } from '../../text/find-phrase';
import { continuesCompound } from '../../text/token-traits';
import { buildSecondaryLexicon, type SecondaryLexicon } from '../fung-mckeown/secondary-lexicon';
import { termWordList } from '../fung-mckeown/word-list';
import { distinctCandidates, MAX_CANDIDATES, type MethodCandidate } from '../method-candidate';
import { type Correspondences, findCorrespondences } from './correspondences';

/** The occurrences of a term that are followed. */
const MAX_OCCURRENCES = 300;
/** Links that lie further apart than this many tokens for each word of the term make no phrase. */
const MAX_SPREAD = 3;

export interface BitextCorrespondences extends Correspondences {
  readonly lexicon: SecondaryLexicon;
}

export function bitextCorrespondences(bitext: Bitext, segments: Segments): BitextCorrespondences {
  const sides = mapSides(bitext, (text) => ({
    stems: text.tokens.stem,
    labels: stemLabels(text),
  }));
  return { ...findCorrespondences(sides, segments), lexicon: buildSecondaryLexicon(bitext, segments) };
}

/** The stretches that a term's occurrences link to. Each counts by the share of the term's content words that it covers. */
function linkedPhrases(
  { source, target }: Bitext,
  links: Int32Array,
  occurrences: readonly TokenRange[],
): MethodCandidate[] {
  const phrases = new Map<string, { ranges: TokenRange[]; weight: number }>();
  for (const { start, end } of occurrences) {
    const wanted = [...links.subarray(start, end)].filter((_, k) => !isFunctionToken(source, start + k));
    const linked = wanted.filter((token) => token >= 0);
    const range = { start: Math.min(...linked), end: Math.max(...linked) + 1 };
    if (!linked.length || range.end - range.start > MAX_SPREAD * (end - start)) continue;
    while (continuesCompound(target, range.start)) range.start--;
    while (continuesCompound(target, range.end)) range.end++;
    const key = target.tokens.stem.subarray(range.start, range.end).join();
    const phrase = phrases.get(key) ?? { ranges: [], weight: 0 };
    phrases.set(key, phrase);
    phrase.ranges.push(range);
    phrase.weight += (linked.length / wanted.length) ** 2;
  }
  return [...phrases.values()]
    .sort((first, second) => second.weight - first.weight)
    .slice(0, MAX_CANDIDATES)
    .map(({ ranges, weight }) => ({
      text: writtenForms(target, ranges)[0],
      score: weight / occurrences.length,
      support: ranges.length,
    }));
}

/**
 * The phrases that a term is linked to, by their share of its occurrences. The method makes no choice between close
 * rivals, which leaves many terms without links, so their words' best partners by φ² follow.
 */
export function correspondenceCandidates(
  bitext: Bitext,
  { links, lexicon }: BitextCorrespondences,
  term: string,
): MethodCandidate[] {
  const linked = linkedPhrases(bitext, links, spreadSample(findPhrase(bitext.source, term), MAX_OCCURRENCES));
  const ceiling = linked.at(-1)?.score ?? 1;
  const words = termWordList(bitext, lexicon, term, 'phi-squared');
  return distinctCandidates([
    ...linked,
    ...words.map(({ text, score, table }) => ({ text, score: score * ceiling, support: table.a })),
  ]);
}
