import { spanInTitle, type Title, titlesOf } from '../../documents/documents';
import type { ProposedPair } from '../../documents/proposal';
import { languageOf } from '../../languages';
import { fold } from '../../model/characters';
import type { GlossaryEntry } from '../../model/glossary';
import { mapSides, otherSide, type Side, type Sides, swapSides } from '../../model/sides';
import { sliceSpan, type Span } from '../../model/span';
import type { TokenizedText } from '../../model/text';
import { type Cell, chooseCounterparts } from './matrix';
import { shortlistColumns } from './shortlist';
import { embed } from './subsequences';
import { symbolCoder, symbolSpans } from './symbols';
import { matchTitle, matchWord, type WordMatch } from './title-match';
import { titleWords } from './title-words';

export interface TitleOptions {
  readonly dictionary: readonly GlossaryEntry[];
  /** By document: the number of its group. */
  readonly groups: Sides<Uint32Array>;
  readonly minMatchedWords: number;
}

/** The confidence of a doubtful pair is scaled by this, which keeps it under one half. */
const DOUBT_FACTOR = 0.5;

/** By document: the first of its group with the same title. */
function firstWithTitle(text: TokenizedText, titles: readonly Title[], groups: Uint32Array): number[] {
  const first = new Map<string, number>();
  return titles.map((title, document) => {
    const key = `${groups[document]} ${fold(sliceSpan(text.content, title))}`;
    if (!first.has(key)) first.set(key, document);
    return first.get(key) ?? document;
  });
}

const readsAsCharacters = ({ language }: TokenizedText) => languageOf(language).hasSyllableCharacters;

/**
 * Pairs documents by their titles alone (Li, "Automatic Construction of English/Chinese Parallel Corpus", chapters 3
 * to 5). Of several documents with one title only the first takes part, as in section 5.1, and its pair is doubtful,
 * because files, unlike the thesis's web pages, are not listed latest first. Other departures: a word also translates
 * as itself, which matches names and numbers; and in a language with spaces, whole words take the place of characters.
 */
export function pairByTitles(texts: Sides<TokenizedText>, options: TitleOptions): ProposedPair[] {
  const rowSide: Side = readsAsCharacters(texts.source) && !readsAsCharacters(texts.target) ? 'target' : 'source';
  const columnSide = otherSide(rowSide);
  const bySide = <T>(source: T, target: T) =>
    rowSide === 'source' ? { source, target } : swapSides({ source, target });

  const titles = mapSides(texts, titlesOf);
  const firsts = mapSides(texts, (text, side) => firstWithTitle(text, titles[side], options.groups[side]));
  const repeated = mapSides(firsts, (list) => new Set(list.filter((first, document) => first !== document)));
  const encode = symbolCoder(texts[columnSide]);
  const written = titles[columnSide].map((title) => sliceSpan(texts[columnSide].content, title));
  const columns = written.map((title, column) => (firsts[columnSide][column] === column ? encode(title) : ''));
  const entries = options.dictionary.map((entry) => [entry[rowSide], entry[columnSide]] as const);
  const rows = titleWords(texts[rowSide], titles[rowSide], entries, encode);
  const matchWords = (row: number, column: number): WordMatch[] =>
    rows[row].map(({ translations }) => matchWord(translations, columns[column]));

  const shortlist = shortlistColumns(columns, options.groups[columnSide], rows.length);
  const cells = rows.flatMap((words, row): Cell[] => {
    if (firsts[rowSide][row] !== row) return [];
    const wordSymbols = words.map(({ translations }) => translations.join(''));
    return shortlist(wordSymbols, options.groups[rowSide][row], options.minMatchedWords).map((column) => ({
      row,
      column,
      ...matchTitle(matchWords(row, column), columns[column]),
    }));
  });

  function explain({ row, column }: Cell): Pick<ProposedPair, 'titleMatches' | 'matchedWords'> {
    const symbols = symbolSpans(written[column]);
    const rowTitle = sliceSpan(texts[rowSide].content, titles[rowSide][row]);
    const matches = matchWords(row, column).flatMap(({ reliable }, k) => {
      const start = Math.max(0, columns[column].indexOf(reliable));
      const found: Span[] = embed(reliable, columns[column].slice(start)).map((place) => symbols[start + place]);
      return reliable ? [{ word: spanInTitle(texts[rowSide], titles[rowSide][row], rows[row][k].token), found }] : [];
    });
    return {
      titleMatches: bySide(
        matches.map(({ word }) => word),
        matches.flatMap(({ found }) => found),
      ),
      matchedWords: matches.map(({ word, found }) =>
        bySide(sliceSpan(rowTitle, word), written[column].slice(found[0].from, found[found.length - 1].to)),
      ),
    };
  }

  return chooseCounterparts(cells).map(({ cell, isTied }) => {
    const isRepeated = repeated[rowSide].has(cell.row) || repeated[columnSide].has(cell.column);
    const doubt = isRepeated ? 'repeated-title' : isTied ? 'rival' : null;
    const matchedShare = (cell.wordRatio + Math.min(1, cell.characterRatio)) / 2;
    return {
      ...bySide(cell.row, cell.column),
      confidence: matchedShare * (doubt ? DOUBT_FACTOR : 1),
      doubt,
      ...explain(cell),
    };
  });
}
