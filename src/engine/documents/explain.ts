import { mapSides, otherSide, type Sides } from '../model/sides';
import { groupOf } from '../stats/groups';
import { isFunctionStem, isFunctionToken, stemLabel } from '../model/text';
import type { Archive } from './archive';
import { spanInTitle } from './documents';
import type { Partners } from './partners';
import type { DocumentPair, ProposedPair } from './proposal';
import { titleAgreement, type WeighStem } from './word-evidence';

const WORDS_SHOWN = 6;

/** What matched in the titles, and the weightiest words that are each other's partners. */
export function explainPair(
  archives: Sides<Archive>,
  partners: Sides<Partners>,
  weigh: WeighStem,
  pair: DocumentPair,
): Pick<ProposedPair, 'titleMatches' | 'matchedWords'> {
  const matchedStems = mapSides(titleAgreement(archives, partners, pair), ({ matched }, side) => {
    const { text } = archives[side];
    return matched.filter((token) => !isFunctionToken(text, token)).map((token) => text.tokens.stem[token]);
  });
  // Partners need not be mutual, and a match should show in both titles.
  const titleMatches = mapSides(archives, ({ text, titles }, side) => {
    const [title, other] = [titles[pair[side]], otherSide(side)];
    const stems = new Set([...matchedStems[side], ...matchedStems[other].map((stem) => partners[other].stem[stem])]);
    const { start, end } = title.tokens;
    return [...text.tokens.stem.subarray(start, end)].flatMap((stem, k) =>
      stems.has(stem) ? [spanInTitle(text, title, start + k)] : [],
    );
  });
  const matchedWords = Array.from(groupOf(archives.source.vectors.stemsOfSegment, pair.source))
    .map((stem) => ({ source: stem, target: partners.source.stem[stem], weight: weigh('source', stem, pair) }))
    .filter(
      ({ source, target, weight }) =>
        weight > 0 && partners.target.stem[target] === source && !isFunctionStem(archives.source.text, source),
    )
    .sort((a, b) => b.weight - a.weight || a.source - b.source)
    .slice(0, WORDS_SHOWN)
    .map((stems) => mapSides(archives, ({ text }, side) => stemLabel(text, stems[side])));
  return { titleMatches, matchedWords };
}
