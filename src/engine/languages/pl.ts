import { DEFAULTS, fromStopwordLibrary, type Language } from './language';

export const polish: Language = {
  ...DEFAULTS,
  pack: 'pl',
  abbreviations: 'np tzw tj rys tab str dr prof ul nr',
  ordinalsEndInStop: true,
  functionWords: fromStopwordLibrary('pol'),
  headNoun: 'first',
  adjectivesFollow: true,
  dictionary: { file: 'pl.dict', credit: 'WikDict, from Wiktionary’s contributors, under CC BY-SA 3.0' },
  definitionCues: {
    before:
      'nazywa(?:my|ją| się|n[aey]|n[aey] (?:jest|są)|ego|ej|ą|ych)|zwan(?:[aeyą]|ego|ej|ych|ym)(?: dalej)?|tzw\\.|mianem|nazwę',
    after: 'oznacza|definiuje(?:my| się) jako|rozumie się',
    copula: 'to|jest to|jest',
  },
  numbers: { speller: () => import('n2words/pl-PL'), words: '2:dwóch 2:dwie 2:dwu 2:oba 3:trzech 3:trój 100:stu' },
};
