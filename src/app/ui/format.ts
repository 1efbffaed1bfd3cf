import { languageName } from '../../engine/languages/language-name';

const numbers = new Intl.NumberFormat('en');

export const formatNumber = (value: number): string => numbers.format(value);

export const formatPercent = (share: number): string => `${Math.round(share * 100)}%`;

/** An estimate never claims to be certain, either way. */
export const formatChance = (chance: number): string => formatPercent(Math.min(0.99, Math.max(0.01, chance)));

export const formatCount = (count: number, one: string, many = `${one}s`): string =>
  `${formatNumber(count)} ${count === 1 ? one : many}`;

/** "Chinese" for `zh-Hans`, where there is little room. */
export const shortLanguageName = (code: string | undefined): string => languageName(code?.split(/[-_]/)[0]);

/** Measures range from millionths to thousands, so a score keeps three digits wherever they are. */
export const formatScore = (score: number): string =>
  score.toLocaleString('en', { minimumSignificantDigits: score ? 3 : 1, maximumSignificantDigits: 3 });

/** Where a comma marks the decimals, Excel expects semicolons between the columns of a CSV file. */
export const writesDecimalComma = (): boolean => (1.5).toLocaleString().includes(',');
