/** How languages write numbers out. Spellings come from n2words; months and most large units from the platform's CLDR. */
import { fold } from '../model/characters';
import { primaryLanguage } from '../model/text';

interface Speller {
  readonly toCardinal: (value: number) => string;
  readonly toOrdinal: (value: number) => string;
}

/** Chinese and Japanese need none: Han numerals are read as digits are. */
const SPELLERS: Record<string, (() => Promise<Speller>) | undefined> = {
  ar: () => import('n2words/ar-SA'),
  bn: () => import('n2words/bn-BD'),
  cs: () => import('n2words/cs-CZ'),
  da: () => import('n2words/da-DK'),
  de: () => import('n2words/de-DE'),
  el: () => import('n2words/el-GR'),
  en: () => import('n2words/en-US'),
  es: () => import('n2words/es-ES'),
  fa: () => import('n2words/fa-IR'),
  fi: () => import('n2words/fi-FI'),
  fr: () => import('n2words/fr-FR'),
  he: () => import('n2words/he-IL'),
  hi: () => import('n2words/hi-IN'),
  hr: () => import('n2words/hr-HR'),
  hu: () => import('n2words/hu-HU'),
  id: () => import('n2words/id-ID'),
  it: () => import('n2words/it-IT'),
  ko: () => import('n2words/ko-KR'),
  lt: () => import('n2words/lt-LT'),
  lv: () => import('n2words/lv-LV'),
  ms: () => import('n2words/ms-MY'),
  nb: () => import('n2words/nb-NO'),
  nl: () => import('n2words/nl-NL'),
  pl: () => import('n2words/pl-PL'),
  pt: () => import('n2words/pt-PT'),
  ro: () => import('n2words/ro-RO'),
  ru: () => import('n2words/ru-RU'),
  sv: () => import('n2words/sv-SE'),
  th: () => import('n2words/th-TH'),
  tr: () => import('n2words/tr-TR'),
  uk: () => import('n2words/uk-UA'),
  vi: () => import('n2words/vi-VN'),
};

/** Forms that no change of ending reaches, and words that stand for a number, as `value:word`. */
const OTHER_WORDS: Record<string, string | undefined> = {
  de: '2:beide 2:doppelt 12:dutzend 100:hundert 1000:tausend',
  en: '2:twice 2:both 2:double 2:dual 2:pair 3:triple 3:thrice 7:week 10:decade 12:dozen 14:fortnight 8:octal 10:decimal 16:hex 16:hexadecimal 100:hundred 1000:thousand',
  es: '2:ambos 2:doble 12:docena 15:quincena 100:ciento',
  fr: '2:second 2:double 12:douzaine 15:quinzaine',
  hu: '2:két',
  it: '2:entrambi 2:doppio 12:dozzina',
  ko: '2:두 2:둘 3:세 3:셋 4:네 4:넷 5:다섯 6:여섯 7:일곱 8:여덟 9:아홉 10:열 20:스무',
  nl: '2:beide 2:dubbel 12:dozijn',
  pl: '2:dwóch 2:dwie 2:dwu 2:oba 3:trzech 3:trój 100:stu',
  pt: '2:duas 2:ambos 12:dúzia',
  ru: '2:две 2:двух 2:оба 3:трех 3:трёх 1000:тысяч',
  uk: '2:дві 2:двох 3:трьох 1000:тисяч',
};

/** Abbreviations of large units that CLDR lacks. */
const OTHER_UNITS: Record<string, string | undefined> = {
  en: '1e3:k 1e5:lakh 1e6:m 1e6:mn 1e7:crore 1e9:bn 1e12:tn',
  es: '1e9:millardos',
  nl: '1e6:mln 1e9:mld',
};

/** The year before the first of each era in which Japan and Taiwan count. */
export const ERAS = new Map(
  Object.entries({ 明治: 1867, 大正: 1911, 昭和: 1925, 平成: 1988, 令和: 2018, 民國: 1911, 民国: 1911 }),
);
/** A sign or a word that makes the temperature after it negative. A dash after another number is a range. */
export const BELOW_ZERO = /(?:(?<![\d°CF℃℉]\s?)[-−–－]|minus|moins|menos|meno|минус|零下|氷点下|マイナス|영하)\s?$/iu;
/** The Buddhist era, in which Thai counts, is this far ahead. */
const YEARS_AHEAD: Record<string, number | undefined> = { th: 543 };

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
  const [language, locale] = [primaryLanguage(tag), localeOf(tag)];
  const speller = await SPELLERS[language]?.();
  const [months, others] = [monthsOf(locale), readList(OTHER_WORDS[language])];
  const parts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(1000000.5);
  const mark = (name: string) => parts.find(({ type }) => type === name)?.value;
  const numerals = (value: number) =>
    speller && Number.isInteger(value) && value > 0 && value <= LARGEST_SPELLED
      ? [speller.toCardinal(value), speller.toOrdinal(value)].map(fold)
      : [];
  return {
    decimalMark: mark('decimal') ?? '.',
    groupMark: mark('group') ?? ',',
    yearsAhead: YEARS_AHEAD[language] ?? 0,
    units: new Map([...unitsOf(locale), ...readList(OTHER_UNITS[language])]),
    numerals,
    spellings: (value) =>
      [
        ...numerals(value),
        ...(months[value - 1] ?? []),
        ...others.flatMap(([word, other]) => (other === value ? word : [])),
      ].map(fold),
  };
}
