import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { snowball } from './stemmers';

export const romanian: Language = {
  ...DEFAULTS,
  pack: 'ro',
  functionWords: fromStopwordLibrary('ron'),
  adjectivesFollow: true,
  headNoun: 'first',
  genitiveEnding: /(?:lui|lor|ei|ii)$/,
  // Older keyboards and fonts give a cedilla for the comma below.
  plainSpelling: (word) => word.replaceAll('ş', 'ș').replaceAll('ţ', 'ț'),
  stemmer: snowball('romanian'),
  definitionCues: {
    before: '(?:de)?numit[ăe]?|se numește|se numesc',
    after: 'înseamnă|se definește ca|reprezintă',
    copula: 'este (?:un|o)',
  },
  numbers: { speller: () => import('n2words/ro-RO') },
};
