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
  firstEndings: ['lar', 'ler', 'sı', 'si', 'su', 'sü'],
  stemChanges: [
    [/ğ$/, 'k'],
    [/ng$/, 'nk'],
    [/b$/, 'p'],
    [/c$/, 'ç'],
    [/d$/, 't'],
    [/([ei][^aeıioöuü])([lmnr])$/, '$1i$2'],
  ],
};

export const turkish: Language = {
  ...DEFAULTS,
  pack: 'tr',
  hasPrepositions: false,
  ordinalsEndInStop: true,
  functionWords: fromStopwordLibrary('tur'),
  hasDotlessI: true,
  stemmer: snowball('turkish'),
  suffixing,
  definitionCues: { after: 'denir|denilir|adı verilir|olarak (?:adlandırılır|tanımlanır)' },
  numbers: { speller: () => import('n2words/tr-TR') },
};
