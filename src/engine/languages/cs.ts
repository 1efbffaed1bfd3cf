import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { snowball } from './stemmers';

export const czech: Language = {
  ...DEFAULTS,
  pack: 'cs',
  ordinalsEndInStop: true,
  functionWords: fromStopwordLibrary('ces', { except: 'den dobrý další nové nový nula pravé první' }),
  headNoun: 'first',
  adjectivesHideGender: true,
  // Snowball leaves `tabulka` and `tabulce` apart.
  stemmer: snowball('czech', (stem) => stem.replace(/(?<=...)e?[kc]$/, 'k')),
  dictionary: { file: 'cs.dict', credit: 'FreeDict, by its contributors, under GPL-2.0-or-later' },
  definitionCues: {
    before: 'nazývá(?:me)?(?: se)?|nazývají|(?:tak)?zvan[ýáé]|tzv\\.|dále jen',
    after: 'se rozumí|znamená|(?:je|jsou) definován[aoy]? jako',
    copula: 'je|jsou',
  },
  numbers: { speller: () => import('n2words/cs-CZ') },
};
