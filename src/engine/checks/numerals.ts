/** Reads the numbers of a passage in its language's notation: `1.250,5`, `3.5 billion`, `1萬2千`, `平成十五年`. */
import { BELOW_ZERO, ERAS, type NumberWords } from '../languages/number-words';
import { fold } from '../model/characters';
import type { Span } from '../model/span';

export interface Numeral extends Span {
  /** Everything that it may mean. A string of digits that is no quantity, such as `1.2.3`, stands for itself. */
  readonly values: readonly (number | string)[];
  /** Its groups of digits, if it has several: the other language may write a date or a time with other marks. */
  readonly groups: readonly number[];
  /** `name` is digits that end a name, as in `M12`. A `sign` is a Han or Roman numeral or a raised digit: often no number at all. */
  readonly form: 'digits' | 'name' | 'word' | 'sign';
}

/** A language's numbers, and the decimal marks that one text in it may be using. */
export interface Notation extends NumberWords {
  readonly decimalMarks: readonly string[];
}

/** A text follows another country's custom if it plainly does so more often than its language's. */
export function notationOf(content: string, words: NumberWords): Notation {
  const other = words.decimalMark === '.' ? ',' : '.';
  const uses = (decimal: string, group: string) =>
    content.match(new RegExp(String.raw`(?<![\d.,])(?:0|\d{1,3}(?:[${group}]\d{3})+)[${decimal}]\d+(?![.,]?\d)`, 'g'))
      ?.length ?? 0;
  const isForeign = uses(other, words.decimalMark) > uses(words.decimalMark, other);
  return { ...words, decimalMarks: isForeign ? [other, words.decimalMark] : [words.decimalMark] };
}

/** Unicode keeps each script's digits in a row, from zero. */
function asciiDigit(digit: string): string {
  const code = digit.charCodeAt(0);
  let first = code;
  while (/\p{Nd}/u.test(String.fromCharCode(first - 1))) first--;
  return String((code - first) % 10);
}

/** ASCII digits and marks, at the same offsets. */
const inAscii = (passage: string) =>
  passage
    .replace(/(?![0-9])(?=[^\u{10000}-\u{10ffff}])\p{Nd}/gu, asciiDigit)
    .replace(/(?<=\d)[．٫](?=\d)/g, '.')
    .replace(/(?<=\d)[，٬](?=\d{3})/g, ',');

/** Rounds off what binary fractions add, so that 1.1 million is 110万. */
const exact = (value: number) => Number(value.toPrecision(15));

/** Undefined if the marks make no sense with this decimal mark. Groups of two are India's. */
function quantity(written: string, decimalMark: string): number | undefined {
  const [whole, fraction = '', ...rest] = written.split(decimalMark);
  const isGrouped = /^\d+$|^[1-9]\d{0,2}(?:\D\d{2})*(?:\D\d{3})+$/.test(whole);
  if (!isGrouped || rest.length > 0 || /[.,]/.test(fraction)) return undefined;
  const digits = `${whole.replace(/\D/g, '')}.${fraction.replace(/\D/g, '')}`;
  return digits.length <= 16 ? Number(digits) : undefined;
}

/** By the text's own marks if they fit, and else by either, as in a version number or a formula. */
function quantities(written: string, { decimalMarks, groupMark }: Notation): number[] {
  const read = (marks: readonly string[]) => marks.flatMap((mark) => quantity(written, mark) ?? []);
  const isOwn = (written.match(/[.,]/g) ?? []).every((mark) => mark === groupMark || decimalMarks.includes(mark));
  const own = isOwn ? read(decimalMarks) : [];
  return own.length > 0 ? own : read(['.', ',']);
}

const HAN_DIGITS = new Map(
  ['〇零', '一壹', '二兩两貳', '三', '四', '五', '六', '七', '八', '九'].flatMap((forms, value) =>
    [...forms].map((form) => [form, String(value)] as const),
  ),
);
/** Korean writes the large units in its own letters. */
const HAN_UNITS = new Map(
  Object.entries({ 十: 10, 百: 100, 千: 1e3, 천: 1e3, 万: 1e4, 萬: 1e4, 만: 1e4, 億: 1e8, 亿: 1e8, 억: 1e8, 兆: 1e12 }),
);
const MYRIAD = 1e4;

/** `1億2,000万`, `二十三`, `二〇二四` or `3.5萬億`. */
function hanValue(written: string): number {
  const inDigits = [...written].map((character) => HAN_DIGITS.get(character) ?? character).join('');
  const terms: number[] = [];
  let count: number | undefined;
  for (const piece of inDigits.replace(/[點点]/, '.').match(/[\d.,]+|\S/g) ?? []) {
    const unit = HAN_UNITS.get(piece);
    if (unit === undefined) {
      count = Number(piece.replaceAll(',', ''));
      continue;
    }
    // A large unit multiplies all that is smaller before it.
    while (unit >= MYRIAD && (terms.at(-1) ?? unit) < unit) count = (count ?? 0) + (terms.pop() ?? 0);
    terms.push((count ?? 1) * unit);
    count = undefined;
  }
  return exact(terms.reduce((sum, term) => sum + term, count ?? 0));
}

const ROMAN_DIGITS: Record<string, number> = { i: 1, v: 5, x: 10, l: 50 };

const romanValue = (written: string) =>
  [...written]
    .map((letter) => ROMAN_DIGITS[letter])
    .reduce((sum, value, k, all) => sum + (value < all[k + 1] ? -value : value), 0);

const DIGITS = String.raw`(?:\d{1,3}(?:[ \u00a0\u2009\u202f'’]\d{3}(?!\d))+|\d+)(?:[.,]\d+)*`;
const HAN_DIGIT = `[${[...HAN_DIGITS.keys()].join('')}]`;
const HAN_UNIT = `[${[...HAN_UNITS.keys()].join('')}]`;
const NUMERAL = new RegExp(
  [
    String.raw`(?<mixed>(?:${DIGITS} ?${HAN_UNIT}+)+(?:${DIGITS})?)`,
    `(?<digits>${DIGITS})`,
    String.raw`(?<han>(?=\p{sc=Han})(?:${HAN_DIGIT}|${HAN_UNIT})+(?:[點点]${HAN_DIGIT}+${HAN_UNIT}*)?|(?<=${[...ERAS.keys()].join('|')})元)`,
    String.raw`(?<![\p{LC}\d])(?<roman>[IVXL]+|[ivxl]+)(?=e?(?!\p{LC}))`,
    String.raw`(?<sign>[\p{No}\p{Nl}]+)`,
  ].join('|'),
  'gu',
);

/** Han numerals are read as numerals, and the `二` of `三十二` must not pass for a word that says two. */
export const withoutHanNumerals = (text: string): string => text.replace(new RegExp(`${HAN_DIGIT}|十`, 'gu'), ' ');

/** The large unit that follows a number, in any inflection. */
function unitAfter(rest: string, { units }: Notation): number | undefined {
  const [first = '', second] = /^\s?(\p{L}+)(?: (\p{L}+))?/u.exec(fold(rest))?.slice(1) ?? [];
  const inflected = () => [...units].find(([word]) => word.length > 4 && first.startsWith(word))?.[1];
  return units.get(`${first} ${second}`) ?? units.get(first) ?? inflected();
}

/** What else a number means for the words around it. */
function readingsInContext(value: number, before: string, after: string, notation: Notation): number[] {
  const era = ERAS.get(before.trimEnd().slice(-2));
  const isYear = Number.isInteger(value) && value >= 1900 && value < 2700;
  const sharedUnit = /^\s?(?:\p{L}{1,3}|[-–~～])\s?\D{0,4}?[\d.,]+(.*)/su.exec(after)?.[1];
  const scale = sharedUnit && (HAN_UNITS.get(sharedUnit[0]) ?? unitAfter(sharedUnit, notation));
  return [
    era && era + value,
    isYear && notation.yearsAhead && value - notation.yearsAhead,
    // 2019/20 and the 1980s
    isYear && value % 100,
    // 3 to 5 million
    scale && exact(value * scale),
    // Tenths, which other languages give in percent
    /^[成割]/.test(after) && exact(value * 10),
    value < 12 && /^(?:[:.]\d\d)?\s?p\.?\s?m\b/i.test(after) && value + 12,
  ].filter((reading) => typeof reading === 'number' && reading > 0) as number[];
}

/** `二三` is two or three. */
const isRough = (han: string) => han.length === 2 && [...han].every((digit) => HAN_DIGITS.has(digit));

function valuesOf(match: RegExpExecArray, after: string, notation: Notation): (number | string)[] {
  const { mixed, digits, han, roman, sign } = match.groups ?? {};
  if (mixed) return [hanValue(mixed)];
  if (han) return [han === '元' ? 1 : hanValue(han), ...(isRough(han) ? [...han].map(hanValue) : [])];
  if (roman) return [romanValue(fold(roman))];
  if (sign) {
    const plain = fold(sign);
    const [numerator, denominator] = plain.match(/\d+/g)?.map(Number) ?? [romanValue(plain)];
    return denominator ? [numerator, denominator, numerator / denominator] : [numerator];
  }
  const values = quantities(digits, notation);
  const unit = unitAfter(after, notation);
  if (unit === undefined) return values.length > 0 ? values : [digits];
  // One letter may as well be a unit of measure: 5 m, 300 K.
  const mayBeMeasure = /^\s?\p{L}(?!\p{L})/u.test(after);
  return [...values.map((value) => exact(value * unit)), ...(mayBeMeasure ? values : [])];
}

function formOf(written: string, before: string): Numeral['form'] {
  if (/\d/.test(written)) return /\p{Lu}-?$/u.test(before) ? 'name' : 'digits';
  return before.endsWith('第') ? 'word' : 'sign';
}

/** How many characters around a number can bear on its meaning. */
const CONTEXT = 30;

/** Spans count from the start of `content`. */
export function readNumerals(content: string, passage: Span, notation: Notation): Numeral[] {
  const text = inAscii(content.slice(passage.from, passage.to));
  return Array.from(text.matchAll(NUMERAL), (match): Numeral => {
    const [from, to] = [match.index, match.index + match[0].length];
    const [before, after] = [text.slice(Math.max(0, from - CONTEXT), from), text.slice(to, to + CONTEXT)];
    // Elsewhere a dash before a number is too often a range, an option or a fall.
    const isBelowZero = /^\s?[°℃℉]/.test(after) && BELOW_ZERO.test(before);
    const values = valuesOf(match, after, notation).map((value) => (isBelowZero ? -value : value));
    const others = typeof values[0] === 'number' ? readingsInContext(values[0], before, after, notation) : [];
    const groups = match[0].match(/\d+/g)?.map(Number) ?? [];
    return {
      from: passage.from + from - Number(isBelowZero && /[-−–]$/.test(before)),
      to: passage.from + to,
      values: [...values, ...others],
      groups: groups.length > 1 ? groups : [],
      form: formOf(match[0], before),
    };
  });
}
