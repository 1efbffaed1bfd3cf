import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { byRule } from './stemmers';

export const slovak: Language = {
  ...DEFAULTS,
  ordinalsEndInStop: true,
  functionWords: fromStopwordLibrary('slk'),
  // A vowel before a last k or c comes and goes.
  stemmer: byRule((word) =>
    word
      .replace(/(?<=...)(?:[aý]?mi|i?[aáoý]ch|[éi]e?(?:ho|mu)|o[vmu]|[áý]m|ej|i?[aáeéiíouúyý])$/, '')
      .replace(/[eo](?=[kc]$)/, '')
      .slice(0, 8),
  ),
};
