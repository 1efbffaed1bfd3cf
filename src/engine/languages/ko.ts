import { DEFAULTS, type Language, listed } from './language';
import { isKoreanEnding } from './scripts/hangul';

/** Nouns that begin like a form of the verb "do", or look like the copula. */
const LOOKS_LIKE_ENDING = /^(?:하[위단나드이]|일$)/;

export const korean: Language = {
  ...DEFAULTS,
  pack: 'ko',
  hasPrepositions: false,
  functionWords: listed(
    `및 또는 그리고 그러나 이 그 저 수 것 등 때 경우 대한 대해 위해 위한 있는 있습니다 없습니다 모든 각`,
  ),
  isGrammatical: (word) => isKoreanEnding(word) && !LOOKS_LIKE_ENDING.test(word),
  nounsInflectFor: 'nothing',
  hasSyllableCharacters: true,
  lightVerb: { infinitive: '하다', conjugated: /^[하한할함합해했되된될됨됩돼됐]/ },
  definitionCues: { before: '이른바|소위|이하', after: '이?란|이?라고? (?:한다|합니다|부른다|부릅니다)' },
  numbers: {
    speller: () => import('n2words/ko-KR'),
    words: '2:두 2:둘 3:세 3:셋 4:네 4:넷 5:다섯 6:여섯 7:일곱 8:여덟 9:아홉 10:열 20:스무',
  },
};
