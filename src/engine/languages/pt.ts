import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { snowball } from './stemmers';

export const portuguese: Language = {
  ...DEFAULTS,
  pack: 'pt',
  abbreviations: 'sr sra dr dra prof pág fig cap ex',
  functionWords: fromStopwordLibrary('por'),
  nounsInflectFor: 'number',
  headNoun: 'first',
  adjectivesFollow: true,
  stemmer: snowball('portuguese'),
  definitionCues: {
    before:
      '(?:chamad|denominad|designad)[oa]s?(?: de| por)?|(?:chama|denomina)-se|conhecid[oa]s? como|entende-se por|o termo',
    after: 'significa|é definid[oa] como|refere-se a',
    copula: 'é (?:uma?|o|a)',
  },
  numbers: { speller: () => import('n2words/pt-PT'), words: '2:duas 2:ambos 12:dúzia' },
};
