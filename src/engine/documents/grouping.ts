import { mapSides, type Sides } from '../model/sides';
import type { InputText } from '../model/text';
import { documentsOf } from './documents';
import type { Grouping } from './proposal';

/** How far into a document its date may stand, in characters. */
const DATELINE_LENGTH = 400;

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const MONTH_NAME = `(?<month>${MONTHS.join('|')})[a-z]*\\.?`;
const HAN_DIGITS = '〇一二三四五六七八九';
const HAN_NUMBER = `[\\d${HAN_DIGITS}零○十]`;
const DATE_PATTERNS = [
  /(?<!\d)(?<year>(?:19|20)\d\d)[-_./]?(?<month>0[1-9]|1[0-2])[-_./]?(?<day>[0-3]\d)(?!\d)/,
  /(?<!\d)(?<day>[0-3]?\d)\.(?<month>[01]?\d)\.(?<year>\d{4})/,
  new RegExp(`(?<!\\d)(?<day>\\d\\d?)(?:st|nd|rd|th)? ${MONTH_NAME},? (?<year>\\d{4})`),
  new RegExp(`${MONTH_NAME} (?<day>\\d\\d?)(?:st|nd|rd|th)?,? (?<year>\\d{4})`),
  new RegExp(`(?<year>${HAN_NUMBER}{4}) ?[年년] ?(?<month>${HAN_NUMBER}+) ?[月월] ?(?<day>${HAN_NUMBER}+) ?[日일]`),
];

function numberIn(written: string): number {
  if (MONTHS.includes(written)) return MONTHS.indexOf(written) + 1;
  const digits = written.replace(/[^\d十]/g, (digit) => String(Math.max(0, HAN_DIGITS.indexOf(digit))));
  const [tens, units] = digits.split('十');
  return units === undefined ? Number(digits) : 10 * Number(tens || 1) + Number(units);
}

/** The first date in a text, as `2001-1-16`; empty if there is none. */
export function findDate(text: string): string {
  const folded = text.normalize('NFKC').toLowerCase();
  const matches = DATE_PATTERNS.map((pattern) => pattern.exec(folded)).filter((match) => match !== null);
  const date = matches.sort((a, b) => a.index - b.index)[0]?.groups;
  return date ? [date.year, date.month, date.day].map(numberIn).join('-') : '';
}

/** By document: the number of its group. Documents without a date, or in no sub-folder, form one group. */
export function groupDocuments(texts: Sides<InputText>, grouping: Grouping): Sides<Uint32Array> {
  const ids = new Map<string, number>();
  return mapSides(texts, (text) =>
    Uint32Array.from(documentsOf(text), ({ name, from, to }) => {
      const keys = {
        none: () => '',
        folder: () => name.slice(0, name.lastIndexOf('/') + 1),
        date: () => findDate(name) || findDate(text.content.slice(from, Math.min(to, from + DATELINE_LENGTH))),
      };
      const key = keys[grouping]();
      return ids.get(key) ?? ids.set(key, ids.size).size - 1;
    }),
  );
}
