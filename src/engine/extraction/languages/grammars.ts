import { primaryLanguage } from '../../model/text';
import type { Grammar } from '../grammar';
import { CHINESE, JAPANESE, KOREAN } from './east-asian';
import { ENGLISH } from './english';
import { DUTCH, GERMAN } from './germanic';
import { GREEK } from './greek';
import { FRENCH, ITALIAN, PORTUGUESE, SPANISH } from './romance';
import { CZECH, POLISH, RUSSIAN } from './slavic';
import { TURKISH } from './turkish';

const GRAMMARS = new Map<string, Grammar>(
  Object.entries({
    en: ENGLISH,
    zh: CHINESE,
    ja: JAPANESE,
    ko: KOREAN,
    de: GERMAN,
    nl: DUTCH,
    fr: FRENCH,
    es: SPANISH,
    it: ITALIAN,
    pt: PORTUGUESE,
    ru: RUSSIAN,
    pl: POLISH,
    cs: CZECH,
    el: GREEK,
    tr: TURKISH,
  }),
);

/** Any other language is left to its function words and to the statistics. */
export const grammarOf = (language: string): Grammar => GRAMMARS.get(primaryLanguage(language)) ?? {};
