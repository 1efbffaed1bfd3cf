import { DEFAULTS, fromStopwordLibrary, type Language } from './language';

/** The article or a preposition, with the conjunction that is written before it. */
const PREFIX = /^(?:ו?(?:[מש]ה|[הבל])|ו)(?=...)/;

export const hebrew: Language = {
  ...DEFAULTS,
  pack: 'he',
  functionWords: fromStopwordLibrary('heb'),
  adjectivesFollow: true,
  plainSpelling: (word) => word.replace(/\p{Mn}/gu, ''),
  bareForms: (word) => [word.replace(PREFIX, '')],
  definitionCues: { before: 'נקראת?|מכונה|להלן', after: 'פירושו|משמעו|מוגדרת?', copula: 'הוא|היא' },
  numbers: { speller: () => import('n2words/he-IL') },
};
