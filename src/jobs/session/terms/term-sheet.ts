import { segmentOfHit } from '../../../engine/concordance/paired-hits';
import { termWordList } from '../../../engine/methods/fung-mckeown/word-list';
import { hasLetters } from '../../../engine/model/characters';
import { supportFor, type Suggestion } from '../../../engine/review/suggest';
import { writtenStem } from '../../../engine/forms/citation-form';
import type { TermIndex, RankingOptions } from './term-index';
import { oppositeTest } from './words-opposite';

/** All that the texts say about one term. */
export interface TermSheet {
  readonly term: string;
  readonly frequency: number;
  /** How many of its occurrences have a passage opposite. Absent when nothing is aligned. */
  readonly pairedCount?: number;
  /** The user's own translations that the method does not offer, then the method's, best first. */
  readonly suggestions: readonly Suggestion[];
  /** Fung and McKeown's word list, less the numbers that the term lacks and the words that translate something else. */
  readonly words: readonly { readonly text: string; readonly sourceWord: string; readonly score: number }[];
}

/** `own` are translations that the user has accepted or has in a glossary. */
export function termSheet(index: TermIndex, term: string, ranking: RankingOptions, own: readonly string[]): TermSheet {
  const hits = index.hits('source', term, 'term');
  const offered = index.suggester(ranking)(term);
  const missing = own.filter((text) => !offered.some((suggestion) => suggestion.text === text));
  const suggestions = [...missing.map((text): Suggestion => ({ text, isRendering: false })), ...offered];
  const sheet = { term, frequency: hits.length, suggestions, words: [] };
  if (!index.aligned) return sheet;

  const linker = index.aligned.linker(ranking.feedback);
  const listed = hits.length ? termWordList(index.texts, index.aligned.lexicon(), term, ranking.measure) : [];
  const paired = hits.filter((hit) => segmentOfHit(linker, 'source', hit) >= 0);
  const translated = paired.filter((hit) => !linker.isCopied(segmentOfHit(linker, 'source', hit)));
  // The published methods count copied passages like any others.
  const counted = ranking.method === 'default' && translated.length ? translated : paired;
  const isOpposite = oppositeTest(linker, counted, ranking.method === 'default');
  const words = listed.filter(({ text, target }) => (hasLetters(text) || term.includes(text)) && isOpposite(target));
  return {
    ...sheet,
    pairedCount: counted.length,
    suggestions: suggestions.map((one) => ({ ...one, support: one.support ?? supportFor(linker, counted, one.text) })),
    words: words.map(({ target, sourceWord, score }) => ({
      text: writtenStem(index.texts.target, target),
      sourceWord,
      score,
    })),
  };
}
