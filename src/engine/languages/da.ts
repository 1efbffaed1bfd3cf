import { GERMANIC_COMPOUNDS } from './compounds';
import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { snowball } from './stemmers';

export const danish: Language = {
  ...DEFAULTS,
  ordinalsEndInStop: true,
  functionWords: fromStopwordLibrary('dan'),
  compounds: GERMANIC_COMPOUNDS,
  headNoun: 'last',
  stemmer: snowball('danish'),
};
