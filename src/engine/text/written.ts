import { lowerBound } from '../stats/sorted';
import { isUnspacedKind, isWideCode, Kind, kindAt } from '../model/characters';
import type { Span, TokenRange } from '../model/span';
import { Gap, type TokenizedText } from '../model/text';
import { writtenToken } from '../model/written-tokens';

/** From the first token's start to the last one's end. */
export const spanOfTokens = ({ tokens }: TokenizedText, { start, end }: TokenRange): Span => ({
  from: tokens.from[start],
  to: tokens.to[end - 1],
});

/** The tokens that a span touches. Empty if it holds only spaces and marks. */
export function tokensInSpan({ tokens }: TokenizedText, { from, to }: Span): TokenRange {
  const start = lowerBound(tokens.to, from + 1);
  return { start, end: Math.max(start, lowerBound(tokens.from, to)) };
}

const isUnspacedAt = (text: string, offset: number) =>
  isUnspacedKind(kindAt(text, offset)) ||
  (isWideCode(text.charCodeAt(offset)) && kindAt(text, offset) === Kind.Punctuation);

/** A passage on one line: a wrap becomes a space, or nothing beside Chinese or Japanese. */
export function unwrap(passage: string): string {
  return passage.replace(/[ \t]*\n\s*/g, (wrap, offset: number) => {
    const isTight = isUnspacedAt(passage, offset - 1) || isUnspacedAt(passage, offset + wrap.length);
    return isTight || /\p{L}[-‐\u00ad]$/u.test(passage.slice(Math.max(0, offset - 2), offset)) ? '' : ' ';
  });
}

const LIGATURES_AND_NARROW_KANA = /[ﬀ-ﬆｦ-ﾟ]+/g;
const TYPESETTING = /[\n\u00ad\u0640ﬀ-ﬆｦ-ﾟ]/;

/** A phrase as the text writes it, with its typesetting undone: wraps, line-end hyphens, ligatures, stretched Arabic. */
export function writtenForm(text: TokenizedText, range: TokenRange): string {
  const { content, tokens } = text;
  const phrase = content.slice(tokens.from[range.start], tokens.to[range.end - 1]);
  if (!TYPESETTING.test(phrase)) return phrase;
  let mended = '';
  for (let token = range.start; token < range.end; token++) {
    if (token > range.start && tokens.gap[token] > Gap.Tight)
      mended += content.slice(tokens.to[token - 1], tokens.from[token]);
    mended += writtenToken(text, token).replace(/[-‐]? *\n *|[\u00ad\u0640]/g, '');
  }
  return unwrap(mended).replace(LIGATURES_AND_NARROW_KANA, (shapes) => shapes.normalize('NFKC'));
}

/** Up to a stop and the marks that close after it. One that plainly ends a sentence beats the `?` of `<?>`. */
const TO_SURE_END = /^.*?(?:[。！？｡؟۔।॥։።፧။។៕]+(?:\s?[\p{Pe}»”]|["'’“])*|[.!?…|]+(?:\s?[\p{Pe}»”]|["'’“])*(?=\s))/su;
const TO_ANY_END = /^.*?[.!?…．:;：；,，、]+(?:\s?[\p{Pe}»”]|["'’“])*/su;
const OPENER = /[\p{Ps}\p{Pi}¿¡]/u;

/** Where the passage that starts with a token begins: closing marks go to the passage before, opening ones to this. */
function cutBefore({ content, tokens }: TokenizedText, token: number): number {
  if (token === 0) return 0;
  if (token === tokens.from.length) return content.length;
  const [start, end] = [tokens.to[token - 1], tokens.from[token]];
  const between = content.slice(start, end);
  if (tokens.gap[token] === Gap.Paragraph && between.includes('\n')) return start + between.lastIndexOf('\n');
  const closing = (TO_SURE_END.exec(between) ?? TO_ANY_END.exec(between))?.[0].length;
  if (closing !== undefined)
    return start + closing - (between[closing - 1] === '“' && closing === between.length ? 1 : 0);
  const opening = between.search(OPENER);
  return opening >= 0 ? start + opening : start + Math.max(0, between.search(/\s\S*$|$/));
}

/** A run of tokens with the punctuation that belongs to it. Passages of adjacent runs leave out only white space. */
export function passageSpan(text: TokenizedText, range: TokenRange): Span {
  let [from, to] = [cutBefore(text, range.start), cutBefore(text, range.end)];
  while (from < to && /\s/.test(text.content[from])) from++;
  while (to > from && /\s/.test(text.content[to - 1])) to--;
  return { from, to };
}
