import { DEFAULTS, fromStopwordLibrary, type Language } from './language';
import { snowball } from './stemmers';

/** The article, with the conjunction and the preposition that are written before it. */
const ARTICLE = /^[وف]?(?:[بك]?ال|لل)(?=...)/;
const VOWELS_AND_STRETCHES = /[\u064b-\u0652\u0670]|\u0640/g;
const SOUND_PLURAL = /(?<=...)ات$/;

/** What a word may be without its article and its plural ending, the most reduced first. */
function bareForms(word: string): string[] {
  const bare = word.replace(ARTICLE, '');
  return [bare.replace(SOUND_PLURAL, 'ة'), bare.replace(SOUND_PLURAL, ''), bare];
}

export const arabic: Language = {
  ...DEFAULTS,
  pack: 'ar',
  functionWords: fromStopwordLibrary('ara'),
  plainSpelling: (word) => word.replace(VOWELS_AND_STRETCHES, ''),
  omittedAccents: { ا: 'أإآ' },
  stemmer: snowball('arabic'),
  bareForms,
  proclitics: {
    removed: (word) => [word.replace(/^[وف]?لل/, 'ال'), word.replace(/^[وف]?[بلك]/, ''), word.replace(/^[وف]/, '')],
    article: 'ال',
  },
  adjectivesFollow: true,
  definitionCues: { before: '[يت]سمى|[يت]عرف باسم|يقصد ب', after: '[يت]عني', copula: 'هو|هي' },
  numbers: { speller: () => import('n2words/ar-SA') },
};
