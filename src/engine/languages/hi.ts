import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { byRule } from './stemmers';

export const hindi: Language = {
  ...DEFAULTS,
  pack: 'hi',
  hasPrepositions: false,
  functionWords: fromStopwordLibrary('hin'),
  stemmer: byRule((word) => word.replace(/(?<=..)(?:ियाँ|ियां|ियों|ाएँ|ाएं|ाओं|ों|ें|[ािीे])$/u, '')),
  definitionCues: { after: 'कहते हैं|कहा जाता है|कहलात[ाीे]|का अर्थ|से अभिप्रेत' },
  numbers: { speller: () => import('n2words/hi-IN') },
};
