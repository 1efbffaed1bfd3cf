import { GERMANIC_COMPOUNDS } from './compounds';
import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { snowball } from './stemmers';

export const norwegian: Language = {
  ...DEFAULTS,
  ordinalsEndInStop: true,
  functionWords: fromStopwordLibrary('nob'),
  compounds: GERMANIC_COMPOUNDS,
  headNoun: 'last',
  stemmer: snowball('norwegian'),
};
