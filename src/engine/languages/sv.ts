import { GERMANIC_COMPOUNDS } from './compounds';
import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { withOrWithoutE } from './nordic';
import { snowball } from './stemmers';

export const swedish: Language = {
  ...DEFAULTS,
  pack: 'sv',
  functionWords: fromStopwordLibrary('swe', {
    except: 'beslut dag dagar del delen enkel enkelt första hög höger liten nästa ny nya nytt sista stor stora vänster',
  }),
  compounds: GERMANIC_COMPOUNDS,
  headNoun: 'last',
  nearMisses: withOrWithoutE,
  neuterEnding: /et$/,
  // Snowball leaves the definite forms apart.
  stemmer: snowball('swedish', (stem) => stem.replace(/(?<=...)(?:an|et)$/, '')),
  definitionCues: {
    before: 'kallas|kallade?|benämns|s\\.k\\.',
    after: 'betyder|avses|definieras som',
    copula: 'är (?:en|ett)',
  },
  numbers: { speller: () => import('n2words/sv-SE') },
};
