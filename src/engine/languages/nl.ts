import { GERMANIC_COMPOUNDS } from './compounds';
import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { snowball } from './stemmers';

export const dutch: Language = {
  ...DEFAULTS,
  pack: 'nl',
  abbreviations: 'dhr mevr dr prof bijv blz fig nr ca resp',
  functionWords: fromStopwordLibrary('nld'),
  compounds: GERMANIC_COMPOUNDS,
  nounsInflectFor: 'number',
  headNoun: 'last',
  // The common gender has the plural's ending.
  declineAdjective: (word, gender) => (gender === 'Com' ? word : undefined),
  neuterArticle: 'het',
  infinitiveEnding: 'en',
  stemmer: snowball('dutch'),
  dictionary: { file: 'nl.dict', credit: 'FreeDict, by its contributors, under GPL-2.0-or-later' },
  definitionCues: {
    before: 'zogenaamde?|zogenoemde?|zgn\\.|noemen we|noemt men|heet|verstaan onder|de term|hierna(?: te noemen)?',
    after: 'genoemd|betekent|wordt verstaan|wordt gedefinieerd als',
    copula: 'is (?:een|de|het)',
  },
  numbers: { speller: () => import('n2words/nl-NL'), words: '2:beide 2:dubbel 12:dozijn', units: '1e6:mln 1e9:mld' },
};
