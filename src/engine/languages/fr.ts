import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { snowball } from './stemmers';

export const french: Language = {
  ...DEFAULTS,
  pack: 'fr',
  abbreviations: 'mm mme mlle dr pr st ste cf ex fig chap vol env éd av',
  functionWords: fromStopwordLibrary('fra'),
  nounsInflectFor: 'number',
  headNoun: 'first',
  adjectivesFollow: true,
  plainSpelling: (word) => word.replace(/oe(?=u|il)/, 'œ'),
  omittedAccents: { a: 'àâ', c: 'ç', e: 'éèê', i: 'î', o: 'ô', u: 'û' },
  stemmer: snowball('french'),
  definitionCues: {
    before:
      '(?:appelée?s?|dénommée?s?|nommée?s?|appelle|appellent|dite?s)|on entend par|le terme|sous le nom de|on parle de',
    after: "désigne|signifie|s[’']entend|se définit comme|est définie? comme",
    copula: 'est (?:une?|le|la)',
  },
  numbers: { speller: () => import('n2words/fr-FR'), words: '2:second 2:double 12:douzaine 15:quinzaine' },
};
