import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { byRule } from './stemmers';

export const ukrainian: Language = {
  ...DEFAULTS,
  pack: 'uk',
  functionWords: fromStopwordLibrary('ukr'),
  headNoun: 'first',
  nominativeEnding: /(?:[ае]|ий)$/,
  // A vowel before a last к or ц comes and goes.
  stemmer: byRule((word) =>
    word
      .replace(/(?<=...)(?:[аяиі](?:ми?|х)|ь?о(?:го|му)|[оеє](?:ві|[мюї])|[іїи][вй]|[аеєиіїйоуьюя])$/, '')
      .replace(/[ео](?=[кц]$)/, '')
      .slice(0, 8),
  ),
  definitionCues: {
    before: 'назива(?:ється|ються|ють)|так зван(?:ий|а|е|і)|далі [—–-]',
    after: '[—–] це|означає',
    copula: '[—–]',
  },
  numbers: { speller: () => import('n2words/uk-UA'), words: '2:дві 2:двох 3:трьох 1000:тисяч' },
};
