import { languageOf } from '../languages';
import type { TokenRange } from '../model/span';
import { Gap } from '../model/text';
import { isShouted } from '../packs/shouting';
import { Tag } from '../packs/tagger';
import { lowerBound } from '../stats/sorted';
import { findEnglishSentences } from '../text/english-sentences';
import { findMarkup } from '../text/markup';
import { followsProseMark } from '../text/prose-marks';
import { followsClosely, isCapitalized, startsSentence } from '../text/token-traits';
import { findMenuVerbs } from './menu-paths';
import { findSectionTitles } from './section-titles';
import type { ProfiledText } from './word-profiles';

/** What stands around a token, one bit each. */
const Mark = {
  QuoteBefore: 1,
  QuoteAfter: 2,
  BracketAfter: 4,
  BeforeBracket: 8,
  CodeBefore: 16,
  CodeAfter: 32,
  Named: 64,
  Explained: 128,
  BeforeCopula: 256,
  InHeading: 512,
  Apart: 1024,
  OpensTitle: 2048,
  EndsTitle: 4096,
} as const;

const QUOTE = /["'“”‘’„«»「」『』《》]/;
const CODE_BEFORE = /[<>=/\\_$%@#&{|`~^+*:.-]$/;
const CODE_AFTER = /^(?:[(<>=/\\_@[{}|`^+*]|[.:]$| =)/;
/** A line of at most this many tokens with no full stop is a heading, a caption or a label. */
const LONGEST_HEADING = 9;
/** A headword's explanation has at least this many tokens. */
const SHORTEST_EXPLANATION = 5;
const SIGNAL_ZIPF = 3.5;
const BEFORE_NOUN: readonly number[] = [Tag.Determiner, Tag.Adjective];
const SPACED_LETTER = '[\\p{LC}\\p{sc=Arabic}\\p{sc=Hebrew}\\p{sc=Devanagari}]';
const IS_SPACED_LETTER = new RegExp(SPACED_LETTER, 'u');

function markPunctuation({ text }: ProfiledText, marks: Uint16Array): void {
  const { content, tokens } = text;
  const { from, to, gap } = tokens;
  const isAscii = (offset: number) => content.charCodeAt(offset) < 128;
  for (let token = 0; token <= gap.length; token++) {
    if (gap[token] <= Gap.Space) continue;
    const between = content.slice(to[token - 1] ?? 0, from[token]);
    const [closing, opening] = [between.replace(/^\s(?=»)/, ''), between.replace(/(?<=«)\s$/, '')];
    if (QUOTE.test(opening.slice(-1))) marks[token] |= Mark.QuoteBefore;
    if (QUOTE.test(closing.replace(/^[,.]/, '').charAt(0))) marks[token - 1] |= Mark.QuoteAfter;
    if (/^\S?[)）]/.test(closing)) marks[token - 1] |= Mark.BracketAfter;
    if (/^\S? ?[(（]/.test(closing)) marks[token - 1] |= Mark.BeforeBracket;
    if (followsProseMark(text, token)) continue;
    if (CODE_BEFORE.test(between) && isAscii(from[token])) marks[token] |= Mark.CodeBefore;
    if (CODE_AFTER.test(between) && token < gap.length && isAscii(to[token - 1] - 1))
      marks[token - 1] |= Mark.CodeAfter;
  }
}

function markHeadings({ text: { content, tokens } }: ProfiledText, marks: Uint16Array): void {
  for (let start = 0, end = 1; start < marks.length; start = end++) {
    while (tokens.gap[end] < Gap.Paragraph) end++;
    if (end - start > LONGEST_HEADING || /[.。;；,:：]/.test(content.charAt(tokens.to[end - 1]))) continue;
    for (let token = start; token < end; token++) marks[token] |= Mark.InHeading;
  }
}

function markDefinitions({ text, tags }: ProfiledText, marks: Uint16Array): void {
  const { content, tokens } = text;
  const { before, after, copula } = languageOf(text.language).definitionCues;
  function* find(cue: string | undefined): Generator<TokenRange> {
    if (cue === undefined) return;
    const isInsideWord = (offset: number) =>
      IS_SPACED_LETTER.test(content.charAt(offset - 1)) && IS_SPACED_LETTER.test(content.charAt(offset));
    const pattern = new RegExp(
      `(?:${cue.replaceAll(' ', '\\s')})(?:(?<!${SPACED_LETTER})|(?!${SPACED_LETTER}))`,
      'giu',
    );
    for (const { index, 0: match } of content.matchAll(pattern)) {
      if (isInsideWord(index)) continue;
      yield { start: lowerBound(tokens.to, index + 1), end: lowerBound(tokens.from, index + match.length) };
    }
  }
  for (const { end } of find(before)) {
    if (!(tokens.gap[end] < Gap.Sentence)) continue;
    marks[end] |= Mark.Named;
    if (tags.best(end) === Tag.Determiner) marks[end + 1] |= Mark.Named;
  }
  for (const { start } of find(after)) if (tokens.gap[start] < Gap.Sentence) marks[start - 1] |= Mark.Explained;
  /** `… is a device` describes, and `… is proportional to` does not. Without spaces, the noun comes last. */
  function leadsToNoun(token: number): boolean {
    if (tokens.gap[token] < Gap.Space) return true;
    while (tokens.gap[token] < Gap.Clause && BEFORE_NOUN.includes(tags.best(token))) token++;
    return tokens.gap[token] < Gap.Clause && tags.best(token) <= Tag.Name;
  }
  for (const { start, end } of find(copula))
    if (tokens.gap[start] < Gap.Clause && leadsToNoun(end)) marks[start - 1] |= Mark.BeforeCopula;
}

/** A quotation that is then defined is no reference, whatever number stands before it. */
function markSectionTitles({ text }: ProfiledText, marks: Uint16Array): void {
  const quotations: TokenRange[] = [];
  for (let token = 0, start = -1; token < marks.length; token++) {
    if (marks[token] & Mark.QuoteBefore) start = token;
    if (start < 0 || !(marks[token] & Mark.QuoteAfter)) continue;
    if (!(marks[token] & Mark.Explained)) quotations.push({ start, end: token + 1 });
    start = -1;
  }
  for (const { start, end } of findSectionTitles(text, quotations)) {
    marks[start] = (marks[start] & ~Mark.QuoteBefore) | Mark.OpensTitle;
    marks[end - 1] |= Mark.EndsTitle;
  }
}

/** Tells how a text sets a phrase off: by punctuation, by its place on the page, or by defining it. */
export function readLayout(profiled: ProfiledText) {
  const { text, tags, profiles, lemmas, capitalizesNouns } = profiled;
  const { gap, from, to } = text.tokens;
  const marks = new Uint16Array(gap.length);
  for (const mark of [markPunctuation, markHeadings, markDefinitions, markSectionTitles]) mark(profiled, marks);
  for (const { start, end } of [...findMarkup(text), ...findEnglishSentences(text)]) marks.fill(Mark.Apart, start, end);

  const has = (token: number, mark: number) => (marks[token] & mark) !== 0;
  const endsLine = (end: number) => !(gap[end] < Gap.Paragraph);
  const opensSentence = (start: number) =>
    startsSentence(text, start) || (startsSentence(text, start - 1) && tags.best(start - 1) === Tag.Determiner);
  const isQuoted = (start: number, end: number) => has(start, Mark.QuoteBefore) && has(end - 1, Mark.QuoteAfter);

  const menuVerbs = findMenuVerbs(text);
  const opensMenuPath = (start: number) =>
    menuVerbs.has(text.tokens.word[start]) && followsClosely(text, start + 1) && isCapitalized(text, start + 1);

  /** `WARNING:` and `NOTE:` define nothing. */
  const isSignalWord = (start: number, end: number) =>
    end - start === 1 && isShouted(text, start) && profiles[lemmas[start]].zipf >= SIGNAL_ZIPF;

  /** It opens a line and an explanation follows, after a colon, a dash or an ordinary word with a capital. */
  function isHeadword(start: number, end: number): boolean {
    if (gap[start] !== Gap.Paragraph || isSignalWord(start, end) || opensMenuPath(start)) return false;
    for (let token = end; token < end + SHORTEST_EXPLANATION; token++) if (endsLine(token)) return false;
    if (gap[end] !== Gap.Space) return /^\S?\s?(?:[:：]|[—–-]\s)/.test(text.content.slice(to[end - 1], from[end]));
    return (
      !capitalizesNouns &&
      isCapitalized(text, end) &&
      !isCapitalized(text, start) &&
      !(profiles[lemmas[end]].capitals > 0.8)
    );
  }

  return {
    /** In markup or in another language, where no term is sought. */
    isApart: (token: number) => has(token, Mark.Apart),
    isQuoted,
    isHeadword,
    opensSentence,
    opensMenuPath,
    isLine: (start: number, end: number) => gap[start] === Gap.Paragraph && endsLine(end),
    isInHeading: (start: number) => has(start, Mark.InHeading),
    /** All of a numbered heading, or of a reference to it. */
    isSectionTitle: (start: number, end: number) => has(start, Mark.OpensTitle) && has(end - 1, Mark.EndsTitle),
    isBeforeBracket: (end: number) => has(end - 1, Mark.BeforeBracket),
    /** Part of a call, a path, a tag or an option rather than of a sentence. */
    touchesCode: (start: number, end: number) => has(start, Mark.CodeBefore) || has(end - 1, Mark.CodeAfter),
    /** After `is called`, before `means`, or a short title: `(the "Seller")`. Of a quotation, only the whole is named. */
    isNamed: (start: number, end: number) =>
      (has(start, Mark.Named) && (!has(start, Mark.QuoteBefore) || isQuoted(start, end))) ||
      (has(end - 1, Mark.Explained) && (!has(end - 1, Mark.QuoteAfter) || isQuoted(start, end))) ||
      (isQuoted(start, end) && has(end - 1, Mark.BracketAfter)),
    /** `A relay is a …` */
    isDescribed: (start: number, end: number) => has(end - 1, Mark.BeforeCopula) && opensSentence(start),
  };
}

export type Layout = ReturnType<typeof readLayout>;
