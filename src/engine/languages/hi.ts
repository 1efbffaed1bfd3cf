import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { byRule } from './stemmers';

export const hindi: Language = {
  ...DEFAULTS,
  functionWords: fromStopwordLibrary('hin'),
  stemmer: byRule((word) => word.replace(/(?<=..)(?:ियाँ|ियां|ियों|ाएँ|ाएं|ाओं|ों|ें|[ािीे])$/u, '')),
};
