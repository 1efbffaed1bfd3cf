import { GERMANIC_COMPOUNDS } from './compounds';
import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { snowball } from './stemmers';

export const norwegian: Language = {
  ...DEFAULTS,
  ordinalsEndInStop: true,
  functionWords: fromStopwordLibrary('nob'),
  compounds: GERMANIC_COMPOUNDS,
  nounEndings: [
    /(?<=e[nrt]|ne)s$/,
    /(?<=e)(?:[nrt]|ne)$/,
    /(?<=er)n?e$/,
    /e(?:[nrt]|ne)$/,
    /(?<=([^aeiouyæøå]))\1e[nrt]$/,
  ],
  stemmer: snowball('norwegian'),
};
