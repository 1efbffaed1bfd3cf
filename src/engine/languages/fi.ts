import { GERMANIC_COMPOUNDS } from './compounds';
import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { snowball } from './stemmers';

export const finnish: Language = {
  ...DEFAULTS,
  pack: 'fi',
  hasPrepositions: false,
  ordinalsEndInStop: true,
  functionWords: fromStopwordLibrary('fin'),
  compounds: GERMANIC_COMPOUNDS,
  headNoun: 'last',
  // Not the genitive, which a noun before another has too.
  agreeingEnding: /(?:ll[ae]|lta|s[st]a|ksi|seen|t)$/,
  stemmer: snowball('finnish'),
  dictionary: { file: 'fi.dict', credit: 'WikDict, from Wiktionary’s contributors, under CC BY-SA 3.0' },
  definitionCues: {
    before: 'kutsutaan|nimitetään|ns\\.|niin sanottu|jäljempänä',
    after: 'tarkoitetaan|tarkoittaa',
    copula: 'on',
  },
  numbers: { speller: () => import('n2words/fi-FI') },
};
