import type { Grammar } from './grammar';
import { DEFAULTS, fromStopwordLibrary, type Language } from './language';

const grammar: Grammar = {
  isHeadFirst: true,
  verbForm: /(?:[aeiyą]ć|uje|ują|[au]j|ący|ano|ono)$/,
  modifierForm: /(?:[nw]y|[nw]ego|[nw]ej|ych|ymi?|ow[aeą]|ski|ski(?:e|ego|ej|ch))$/,
  termForm: /(?:[ae]ni[aeu]|cj[aeię]|oś[ćc]i?)$/,
  general: `rok dzień miesiąc czas raz przykład przypadek przypadku część typ rodzaj sposób forma problem cel celu
    możliwość liczba nazwa miejsce punkt zakres poziom informacja wynik osoba kraj świat praca pomoc`,
};

export const polish: Language = {
  ...DEFAULTS,
  abbreviations: 'np tzw tj rys tab str dr prof ul nr',
  ordinalsEndInStop: true,
  functionWords: fromStopwordLibrary('pol'),
  headNoun: 'first',
  adjectivesFollow: true,
  grammar,
  dictionary: { file: 'pl.dict', credit: 'WikDict, from Wiktionary’s contributors, under CC BY-SA 3.0' },
};
