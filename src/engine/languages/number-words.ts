/** How languages write numbers out. Spellings come from n2words; months and most large units from the platform's CLDR. */
import { fold } from '../model/characters';
import { languageOf } from './index';

/** The year before the first of each era in which Japan and Taiwan count. */
export const ERAS = new Map(
  Object.entries({ 明治: 1867, 大正: 1911, 昭和: 1925, 平成: 1988, 令和: 2018, 民國: 1911, 民国: 1911 }),
);
/** A sign or a word that makes the temperature after it negative. A dash after another number is a range. */
export const BELOW_ZERO = /(?:(?<![\d°CF℃℉]\s?)[-−–－]|minus|moins|menos|meno|минус|零下|氷点下|マイナス|영하)\s?$/iu;

export interface NumberWords {
  readonly decimalMark: string;
  readonly groupMark: string;
  /** What a year in the language's own calendar may be ahead by. */
  readonly yearsAhead: number;
  /** Folded words such as `million`, with what they multiply by. */
  readonly units: ReadonlyMap<string, number>;
  /** Folded: the cardinal and the ordinal, where the language's are known. */
  numerals(value: number): string[];
  /** Folded: those, the month and whatever else may stand for a number. */
  spellings(value: number): string[];
}

const readList = (list = '') =>
  (list.match(/\S+/g) ?? []).map((entry) => entry.split(':')).map(([value, word]) => [word, Number(value)] as const);

/** `en` in place of a tag that the platform refuses or has no data for, so that the machine's locale never shows. */
function localeOf(tag: string): string {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag.replaceAll('_', '-'))[0] ?? 'en';
  } catch {
    return 'en';
  }
}

/** One, two and five of each unit, since its ending may depend on the count. */
function unitsOf(locale: string): Map<string, number> {
  const units = new Map<string, number>();
  for (const compactDisplay of ['short', 'long'] as const) {
    const format = new Intl.NumberFormat(locale, { notation: 'compact', compactDisplay, numberingSystem: 'latn' });
    for (let power = 3; power <= 12; power++) {
      for (const value of [1, 1.5, 2, 5].map((count) => count * 10 ** power)) {
        const parts = format.formatToParts(value);
        const written = (...types: string[]) => parts.flatMap((part) => (types.includes(part.type) ? part.value : []));
        const word = fold(written('compact').join(' ')).replace(/\.$/, '');
        const count = Number(written('integer', 'fraction').join('.'));
        if (word && count && Number.isInteger(Math.log10(value / count))) units.set(word, value / count);
      }
    }
  }
  return units;
}

const MILLISECONDS_IN_A_MONTH = 30.5 * 24 * 60 * 60 * 1000;

/** Each month's names, long and short, alone and as a date inflects them. */
function monthsOf(locale: string): string[][] {
  const formats = (['long', 'short'] as const).flatMap((month) =>
    [undefined, 'numeric' as const].map((day) => new Intl.DateTimeFormat(locale, { month, day, calendar: 'gregory' })),
  );
  return Array.from({ length: 12 }, (_, month) =>
    formats
      .flatMap((format) => format.formatToParts((month + 0.5) * MILLISECONDS_IN_A_MONTH))
      .filter(({ type, value }) => type === 'month' && !/\p{N}/u.test(value))
      .map(({ value }) => value),
  );
}

/** Hardly anyone writes a larger number out. */
const LARGEST_SPELLED = 1e9;

export async function loadNumberWords(tag: string): Promise<NumberWords> {
  const [{ numbers }, locale] = [languageOf(tag), localeOf(tag)];
  const speller = await numbers.speller?.();
  const [months, others] = [monthsOf(locale), readList(numbers.words)];
  const parts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(1000000.5);
  const mark = (name: string) => parts.find(({ type }) => type === name)?.value;
  const numerals = (value: number) =>
    speller && Number.isInteger(value) && value > 0 && value <= LARGEST_SPELLED
      ? [speller.toCardinal(value), speller.toOrdinal(value)].map(fold)
      : [];
  return {
    decimalMark: mark('decimal') ?? '.',
    groupMark: mark('group') ?? ',',
    yearsAhead: numbers.yearsAhead ?? 0,
    units: new Map([...unitsOf(locale), ...readList(numbers.units)]),
    numerals,
    spellings: (value) =>
      [
        ...numerals(value),
        ...(months[value - 1] ?? []),
        ...others.flatMap(([word, other]) => (other === value ? word : [])),
      ].map(fold),
  };
}
