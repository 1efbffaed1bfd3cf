import { GERMANIC_COMPOUNDS } from './compounds';
import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { snowball } from './stemmers';
import { chain, type Suffixing } from './suffix-chains';

const HUNGARIAN_CASES =
  '[aeoö]?t|[eoö]?n|b[ae]n?|r[ae]|[brt][óő]l|n[ae]k|n[áé]l|h[oeö]z|v[ae]l|(?<=(\\p{L}))\\1[ae]l|ig|ért|ként|kor';

const suffixing: Suffixing = {
  endings: chain('[aeoö]?k|j?[ae]?i|j?[aeáé]|j?[uü]k', HUNGARIAN_CASES),
  caseEnding: chain(HUNGARIAN_CASES),
  stemChanges: [
    [/á$/, 'a'],
    [/é$/, 'e'],
    [/alm$/, 'alom'],
    [/elm$/, 'elem'],
  ],
};

export const hungarian: Language = {
  ...DEFAULTS,
  ordinalsEndInStop: true,
  functionWords: fromStopwordLibrary('hun', {
    except: 'bal balra cikk cikkek első előző egész jobb jobbra jó következő nagy teljes új utolsó',
  }),
  compounds: GERMANIC_COMPOUNDS,
  stemmer: snowball('hungarian'),
  suffixing,
  dictionary: { file: 'hu.dict', credit: 'FreeDict, by its contributors, under GPL-2.0-or-later' },
  numbers: { speller: () => import('n2words/hu-HU'), words: '2:két' },
};
