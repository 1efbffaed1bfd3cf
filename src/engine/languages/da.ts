import { GERMANIC_COMPOUNDS } from './compounds';
import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { withOrWithoutE } from './nordic';
import { snowball } from './stemmers';

export const danish: Language = {
  ...DEFAULTS,
  pack: 'da',
  ordinalsEndInStop: true,
  functionWords: fromStopwordLibrary('dan'),
  compounds: GERMANIC_COMPOUNDS,
  headNoun: 'last',
  nearMisses: withOrWithoutE,
  neuterEnding: /et$/,
  stemmer: snowball('danish'),
  definitionCues: {
    before: 'kaldes|kaldet|såkaldte?|benævnes?|benævnt',
    after: 'betyder|defineres som|forstås',
    copula: 'er (?:en|et)',
  },
  numbers: { speller: () => import('n2words/da-DK') },
};
