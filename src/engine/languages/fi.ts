import { GERMANIC_COMPOUNDS } from './compounds';
import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { snowball } from './stemmers';
import { chain, type Suffixing } from './suffix-chains';

const suffixing: Suffixing = {
  endings: chain(
    '[ij]',
    'n|t|t{0,2}[aä]|s[st][aä]|l[lt][aä]|lle|ksi|n[aä]|[dt]?en|seen|hin|(?<=([aeiouyäö]))\\1n',
    'si|ns[aä]',
  ),
  stemChanges: [
    [/kse?$/, 's'],
    [/(?<=[uy])[dt]e?$/, 's'],
    [/ime?$/, 'in'],
    [/se?$/, 'nen'],
    [/ee$/, 'e'],
    [/(?<=[^aeiouyäö])e$/, 'i'],
    [/d(?=[aeiouyäö]$)/, 't'],
    [/nn(?=[aeiouyäö]$)/, 'nt'],
    [/(?<=[aeiouyäölnr])([kpt])(?=[aeiouyäö]$)/, '$1$1'],
    [/([kpt])\1(?=e$|in$)/, '$1'],
    [/hte$/, 'hde'],
  ],
};

export const finnish: Language = {
  ...DEFAULTS,
  ordinalsEndInStop: true,
  functionWords: fromStopwordLibrary('fin'),
  compounds: GERMANIC_COMPOUNDS,
  stemmer: snowball('finnish'),
  suffixing,
  dictionary: { file: 'fi.dict', credit: 'WikDict, from Wiktionary’s contributors, under CC BY-SA 3.0' },
};
