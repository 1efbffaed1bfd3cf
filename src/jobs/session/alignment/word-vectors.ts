/** The second half of Fung and McKeown's paper, on the aligned texts: from segment vectors to a term's word list. */
import { buildSecondaryLexicon } from '../../../engine/methods/fung-mckeown/secondary-lexicon';
import { type ListedWord, listsOfWords, mergeWordLists } from '../../../engine/methods/fung-mckeown/word-list';
import { segmentCount, segmentOfTokens } from '../../../engine/model/bitext';
import { mapSides, type Sides } from '../../../engine/model/sides';
import { tokenCount } from '../../../engine/model/text';
import type { Explanation } from '../../../engine/review/suggest';
import { tableOfVectors } from '../../../engine/stats/contingency';
import type { MeasureName } from '../../../engine/stats/measures';
import type { AlignedTexts } from '../../analyse';
import { locate } from './word-signals';

export interface WordVectors extends Explanation {
  readonly words: Sides<string>;
}

export function wordVectors({ bitext, alignment: { segments } }: AlignedTexts, words: Sides<string>): WordVectors {
  const vectors = mapSides(bitext, (text, side) => {
    const segmentOf = segmentOfTokens(segments[side], tokenCount(text));
    const holding = new Set(Array.from(locate(text, words[side]).positions, (token) => segmentOf[token]));
    return [...holding].filter((segment) => segment >= 0).sort((a, b) => a - b);
  });
  const total = segmentCount(segments);
  return { words, segmentCount: total, vectors, table: tableOfVectors(vectors.source, vectors.target, total) };
}

export interface WordLists {
  /** One for each word of the term that meets any target word. */
  readonly ofWords: readonly (readonly ListedWord[])[];
  readonly merged: readonly ListedWord[];
}

export function wordLists({ bitext, alignment }: AlignedTexts, term: string, measure: MeasureName): WordLists {
  const lexicon = buildSecondaryLexicon(bitext, alignment.segments);
  const ofWords = listsOfWords(bitext, lexicon, term, measure).filter((list) => list.length > 0);
  return { ofWords, merged: mergeWordLists(ofWords) };
}
