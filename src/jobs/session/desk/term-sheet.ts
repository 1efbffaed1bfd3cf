import { segmentOfHit } from '../../../engine/concordance/paired-hits';
import { termWordList } from '../../../engine/methods/fung-mckeown/word-list';
import { supportFor, type Suggestion } from '../../../engine/review/suggest';
import { writtenStem } from '../../../engine/review/written-stem';
import type { Desk, Outlook } from './desk';

/** All that the texts say about one term. */
export interface TermSheet {
  readonly term: string;
  readonly frequency: number;
  /** How many of its occurrences have a passage opposite. Absent when nothing is aligned. */
  readonly pairedCount?: number;
  /** The user's own translations that the method does not offer, then the method's, best first. */
  readonly suggestions: readonly Suggestion[];
  /** Fung and McKeown's word list. */
  readonly words: readonly { readonly text: string; readonly sourceWord: string; readonly score: number }[];
}

/** `own` are translations that the user has accepted or has in a glossary. */
export function termSheet(desk: Desk, term: string, outlook: Outlook, own: readonly string[]): TermSheet {
  const hits = desk.hits('source', term, 'term');
  const offered = desk.suggester(outlook)(term);
  const missing = own.filter((text) => !offered.some((suggestion) => suggestion.text === text));
  const suggestions = [...missing.map((text): Suggestion => ({ text, isRendering: false })), ...offered];
  const sheet = { term, frequency: hits.length, suggestions, words: [] };
  if (!desk.aligned) return sheet;

  const linker = desk.aligned.linker(outlook.feedback);
  const words = hits.length ? termWordList(desk.texts, desk.aligned.lexicon(), term, outlook.measure) : [];
  const paired = hits.filter((hit) => segmentOfHit(linker, 'source', hit) >= 0);
  const translated = paired.filter((hit) => !linker.isCopied(segmentOfHit(linker, 'source', hit)));
  // The published methods count copied passages like any others.
  const counted = outlook.method === 'default' && translated.length ? translated : paired;
  return {
    ...sheet,
    pairedCount: counted.length,
    suggestions: suggestions.map((one) => ({ ...one, support: one.support ?? supportFor(linker, counted, one.text) })),
    words: words.map(({ target, sourceWord, score }) => ({
      text: writtenStem(desk.texts.target, target),
      sourceWord,
      score,
    })),
  };
}
