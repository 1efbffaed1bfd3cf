import { GERMANIC_COMPOUNDS } from './compounds';
import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { snowball } from './stemmers';

export const danish: Language = {
  ...DEFAULTS,
  pack: 'da',
  ordinalsEndInStop: true,
  functionWords: fromStopwordLibrary('dan'),
  compounds: GERMANIC_COMPOUNDS,
  headNoun: 'last',
  neuterEnding: /et$/,
  stemmer: snowball('danish'),
  definitionCues: {
    before: 'kaldes|kaldet|såkaldte?|benævnes?|benævnt',
    after: 'betyder|defineres som|forstås',
    copula: 'er (?:en|et)',
  },
  numbers: { speller: () => import('n2words/da-DK') },
};
