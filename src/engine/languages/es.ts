import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { snowball } from './stemmers';

export const spanish: Language = {
  ...DEFAULTS,
  pack: 'es',
  abbreviations: 'sr sra srta dña dr dra ud uds pág págs fig cap núm aprox ej',
  functionWords: fromStopwordLibrary('spa'),
  nounsInflectFor: 'number',
  headNoun: 'first',
  adjectivesFollow: true,
  omittedAccents: { a: 'á', e: 'é', i: 'í', o: 'ó', u: 'ú' },
  stemmer: snowball('spanish'),
  definitionCues: {
    before:
      '(?:se )?(?:llaman?|denominan?)|(?:llamad|denominad)[oa]s?|conoc(?:en?|id[oa]s?) como|(?:definimos|llamamos)|el término|se entiende por|se entenderá por|el nombre de|definición de',
    after: 'significa|se definen? como|se refiere a|establece que',
    copula: 'es (?:una?|el|la)',
  },
  numbers: {
    speller: () => import('n2words/es-ES'),
    words: '2:ambos 2:doble 12:docena 15:quincena 100:ciento',
    units: '1e9:millardos',
  },
};
