import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { snowball } from './stemmers';

export const italian: Language = {
  ...DEFAULTS,
  pack: 'it',
  abbreviations: 'sig dott prof ing avv pag fig cap es cfr',
  functionWords: fromStopwordLibrary('ita'),
  nounsInflectFor: 'number',
  headNoun: 'first',
  adjectivesFollow: true,
  omittedAccents: { a: 'à', i: 'ì', o: 'ò', u: 'ù' },
  stemmer: snowball('italian'),
  definitionCues: {
    before: '(?:chiamat|denominat|cosiddett|dett)[oaie]|si (?:chiama|definisce)|not[oa] come|si intende per|il termine',
    after: 'significa|si intende|è definit[oa] come',
    copula: 'è (?:un[oa]?|il|la|lo)',
  },
  numbers: { speller: () => import('n2words/it-IT'), words: '2:entrambi 2:doppio 12:dozzina' },
};
