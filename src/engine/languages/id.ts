import { DEFAULTS, fromStopwordLibrary, type Language } from './language';

export const indonesian: Language = {
  ...DEFAULTS,
  pack: 'id',
  functionWords: fromStopwordLibrary('ind'),
  adjectivesFollow: true,
  definitionCues: {
    before: 'disebut|dinamakan|dikenal sebagai|dimaksud dengan',
    after: 'berarti|didefinisikan sebagai',
    copula: 'adalah|merupakan',
  },
  numbers: { speller: () => import('n2words/id-ID') },
};
