import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { byRule } from './stemmers';

/** The dot that marks a Persian or English sound. Under ड and ढ it makes another letter. */
const OPTIONAL_DOT = /(?<![डढ])\u093c/g;
/** What may be written as a dot above: पम्प and पंप, जाँच and जांच. */
const NASAL = /\u0901|म्(?=[पफबभ])|न्(?=[तथदध])|ण्(?=[टठडढ])/g;

export const hindi: Language = {
  ...DEFAULTS,
  pack: 'hi',
  hasPrepositions: false,
  functionWords: fromStopwordLibrary('hin'),
  obliquePlural: /(?:ों|ओं)$/,
  plainSpelling: (word) => word.replace(OPTIONAL_DOT, '').replace(NASAL, '\u0902'),
  stemmer: byRule((word) => word.replace(/(?<=..)(?:ियाँ|ियां|ियों|ाएँ|ाएं|ाओं|ों|ें|[ािीे])$/u, '')),
  definitionCues: { after: 'कहते हैं|कहा जाता है|कहलात[ाीे]|का अर्थ|से अभिप्रेत' },
  numbers: { speller: () => import('n2words/hi-IN') },
};
