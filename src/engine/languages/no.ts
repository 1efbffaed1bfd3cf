import { GERMANIC_COMPOUNDS } from './compounds';
import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { withOrWithoutE } from './nordic';
import { snowball } from './stemmers';

export const norwegian: Language = {
  ...DEFAULTS,
  pack: 'nb',
  ordinalsEndInStop: true,
  functionWords: fromStopwordLibrary('nob'),
  compounds: GERMANIC_COMPOUNDS,
  headNoun: 'last',
  nearMisses: withOrWithoutE,
  neuterEnding: /et$/,
  stemmer: snowball('norwegian'),
  definitionCues: {
    before: 'kalles|kalt|såkalte?|betegnes som|kjent som',
    after: 'betyr|defineres som|menes',
    copula: 'er (?:en|et|ei)',
  },
  numbers: { speller: () => import('n2words/nb-NO') },
};
