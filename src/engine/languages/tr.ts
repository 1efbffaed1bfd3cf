import type { Grammar } from './grammar';
import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { snowball } from './stemmers';
import { chain, type Suffixing } from './suffix-chains';

const I = '[ıiuü]';
const AFTER_VOWEL = '(?<=[aeıioöuü])';
const AFTER_CONSONANT = '(?<![aeıioöuü])';

const suffixing: Suffixing = {
  endings: chain(
    'l[ae]r',
    `(?:${AFTER_VOWEL}s|${AFTER_CONSONANT})${I}|${I}?[mn]${I}z`,
    `(?:(?<=${I})n)?[dt][ae](?:n|ki)?|(?:${AFTER_VOWEL}[yn]|${AFTER_CONSONANT})(?:[ae]|${I}n?|l[ae])`,
    `[dt]${I}r`,
  ),
  caseEnding: chain(`(?<=${I})n(?:[dt][ae]n?|[ae]|${I}n?)|(?<!${I}n)[dt][ae]n?|y(?:[ae]|${I}|l[ae])`),
  stemChanges: [
    [/ğ$/, 'k'],
    [/ng$/, 'nk'],
    [/b$/, 'p'],
    [/c$/, 'ç'],
    [/d$/, 't'],
    [/([ei][^aeıioöuü])([lmnr])$/, '$1i$2'],
  ],
};

const grammar: Grammar = {
  beforeNoun: 'bir bu her',
  verbForm: /(?:yor|m[ae]z|[dt][ıiuü]r|[ıiuü]l[ıi]r|[ln]d[ıiuü]|m[ae]d[ıi]|[ae]bilir|[ae]c[ae]k|y[ıi]n|d[ıi]n[ıi]z)$/,
  modifierForm: /(?:[ln][ae]n|m[ae]y[ae]n|s[ıiuü]z|s[ae]l|m[ıiuü]ş)$/,
  stop: 'bir sahip yalnızca yeniden olan olarak aynı başka yeni',
  general: 'yıl gün ay zaman örnek durum bölüm şekil sorun amaç sayı ad yer düzey bilgi sonuç kişi',
};

export const turkish: Language = {
  ...DEFAULTS,
  ordinalsEndInStop: true,
  functionWords: fromStopwordLibrary('tur'),
  stemmer: snowball('turkish'),
  suffixing,
  grammar,
};
