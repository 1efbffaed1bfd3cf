import type { Grammar } from './grammar';
import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { snowball } from './stemmers';

const grammar: Grammar = {
  conjunctions: 'e',
  isHeadFirst: true,
  links: 'de do da dos das contra',
  beforeNoun: 'o a os as um uma do da dos das no na ao este esta seu sua cada',
  beforeVerb: 'se não que pode podem deve devem',
  afterVerb: 'o os as um uma este esta seu sua',
  verbForm: /(?:mente|ando|endo|[aei]rá|[aei]rão|aram)$/,
  modifierForm: /(?:[ai]d[oa]s?|vel|veis|al|ais|iv[oa]s?|os[oa]s?|ic[oa]s?)$/,
  termForm: /(?:ção|ções|são|mento|dade|ncia|ismo|ura|dor)(?:e?s)?$/,
  stop: 'outro outra outros outras mesmo cada seguinte anterior primeiro último novo nova possível pode podem deve é são',
  general: `ano dia mês semana hora tempo vez exemplo caso parte tipo maneira modo forma razão questão problema fim
    objetivo número nome lugar ponto nível informação resultado efeito situação pessoa país mundo vida trabalho uso`,
};

export const portuguese: Language = {
  ...DEFAULTS,
  abbreviations: 'sr sra dr dra prof pág fig cap ex',
  functionWords: fromStopwordLibrary('por'),
  nounsInflectFor: 'number',
  headNoun: 'first',
  adjectivesFollow: true,
  stemmer: snowball('portuguese'),
  grammar,
};
