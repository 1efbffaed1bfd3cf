import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { snowball } from './stemmers';

export const russian: Language = {
  ...DEFAULTS,
  pack: 'ru',
  abbreviations: 'рис табл стр см напр им ул проф',
  functionWords: fromStopwordLibrary('rus'),
  headNoun: 'first',
  nominativeEnding: /(?:[ое]е|[ая]я|[ыи]й)$/,
  stressedAdjective: (nominative) => nominative.replace(/ый$|(?<=[гкхжш])ий$/, 'ой'),
  // Snowball leaves `кнопка` and `кнопок` apart.
  stemmer: snowball('russian', (stem) => stem.replace(/(?<=...)[ое](?=[кц]$)/, '')),
  definitionCues: {
    before: 'называ(?:ется|ются|ют|ем(?:ый|ая|ое|ые|ого|ой|ых))|далее [—–-]',
    after: '[—–] это|означает|определяется как|понимается',
    copula: '[—–]|представляет собой',
  },
  numbers: { speller: () => import('n2words/ru-RU'), words: '2:две 2:двух 2:оба 3:трех 3:трёх 1000:тысяч' },
};
