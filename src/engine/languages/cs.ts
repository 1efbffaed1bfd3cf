import type { Grammar } from './grammar';
import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { snowball } from './stemmers';

const grammar: Grammar = {
  verbForm: /(?:ovat|[aií]t|uje|ují|ává|ejte|ěte|[aei]l[oy])$/,
  modifierForm: /(?:[ýé]|ého|ému|ých|ými?|ová|[ck]ká|ná)$/,
  termForm: /(?:[aáeě]ní|ce|ost)$/,
  stop: 'může můžou mohou nemůže musí nesmí lze nelze jde nejde',
  general:
    'rok den měsíc čas příklad případ část druh způsob problém cíl možnost počet název místo bod úroveň výsledek',
};

export const czech: Language = {
  ...DEFAULTS,
  ordinalsEndInStop: true,
  functionWords: fromStopwordLibrary('ces', { except: 'den dobrý další nové nový nula pravé první' }),
  headNoun: 'first',
  // Snowball leaves `tabulka` and `tabulce` apart.
  stemmer: snowball('czech', (stem) => stem.replace(/(?<=...)e?[kc]$/, 'k')),
  grammar,
  dictionary: { file: 'cs.dict', credit: 'FreeDict, by its contributors, under GPL-2.0-or-later' },
};
