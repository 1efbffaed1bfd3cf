import { GERMANIC_COMPOUNDS } from './compounds';
import type { Grammar } from './grammar';
import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { snowball } from './stemmers';

const grammar: Grammar = {
  conjunctions: 'en',
  links: 'van',
  beforeNoun: 'de het een deze elke geen',
  beforeVerb: 'te u we ze hij niet wordt worden',
  afterVerb: 'de het een',
  modifierForm: /(?:ige?|lijke?|ische?|ieve|ale|ele|aire?|bare|ende)$/,
  termForm: /(?:ing|heid|tie|teit|schap)(?:en|s)?$/,
  general: `jaar dag maand week tijd keer voorbeeld geval deel soort manier wijze vorm reden vraag probleem doel aantal
    naam einde begin plaats punt kader informatie resultaat rol mens persoon land wereld werk gebruik artikel basis`,
};

export const dutch: Language = {
  ...DEFAULTS,
  abbreviations: 'dhr mevr dr prof bijv blz fig nr ca resp',
  functionWords: fromStopwordLibrary('nld'),
  compounds: GERMANIC_COMPOUNDS,
  nounsInflectFor: 'number',
  headNoun: 'last',
  stemmer: snowball('dutch'),
  grammar,
  dictionary: { file: 'nl.dict', credit: 'FreeDict, by its contributors, under GPL-2.0-or-later' },
};
