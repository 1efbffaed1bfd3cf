import { isHiragana } from '../../model/characters';
import { DEFAULTS, type Language, listed } from '../language';

/** 書く and 書い are one stem, as are サーバー and サーバ. */
const japaneseStem = (word: string): string => word.replace(/(?<=\p{sc=Han})\p{sc=Hiragana}+$|(?<=...)ー$/u, '');

export const japanese: Language = {
  ...DEFAULTS,
  pack: 'ja',
  hasPrepositions: false,
  functionWords: listed(`等 及び 又は 並びに 場合 的な 中 為 際 各 及 に対して に対する に関する に関して`),
  // Grammar is written in hiragana, which no list could hold in full.
  isGrammatical: isHiragana,
  prefixes: '不非未無第',
  postpositions: [...'内中上毎間', '方面'],
  pointers: '前次同各本',
  demonstratives: ['当該', '前記', '上記', '下記'],
  caseMarkers: [...'をはに'],
  isCutByPack: true,
  stemmer: async () => japaneseStem,
  nounsInflectFor: 'nothing',
  hasSyllableCharacters: true,
  // ポインタ beside ポインター is a choice that a translator wants to see.
  keepsSpellingsApart: true,
  conjugatedVerb: /\p{sc=Han}\p{sc=Hiragana}+$/u,
  lightVerb: { infinitive: 'する', conjugated: /^(?:す[るれべ]|し(?!か)|さ[れせ]|せ[ずよ]|でき)/ },
  dictionary: {
    file: 'ja.dict',
    readings: 'ja-readings.dict',
    credit: 'JMdict and KANJIDIC, by the Electronic Dictionary Research and Development Group, under CC BY-SA 3.0',
  },
  definitionCues: {
    before: 'いわゆる',
    after: 'とは(?!いえ|限|異)|と(?:いう|いいます|言う|言います|称する)(?=[。）)])|と呼[ばびぶん]',
  },
};
