import { isHiragana } from '../../model/characters';
import type { Grammar } from '../grammar';
import { DEFAULTS, type Language, listed } from '../language';
import { dictionaryVerb } from './verbs';

/** 書く and 書い are one stem, as are サーバー and サーバ. */
const japaneseStem = (word: string): string => word.replace(/(?<=\p{sc=Han})\p{sc=Hiragana}+$|(?<=...)ー$/u, '');

const grammar: Grammar = {
  script: /[\p{sc=Han}\p{sc=Katakana}]/u,
  beforeNoun: 'の この その な',
  afterNoun: 'は が を の に で と や から へ も です として という では には',
  verbForm: /[うくぐすつぬぶむる]$/,
  modifierForm: /[的いじ]$/,
  afterVerb: 'ます ません た て する し され さ しま します した して しない でき できる される された せ',
  termForm: /[\p{sc=Katakana}ー]$/u,
  stop: `他の 別の 異なる 異 新しい 同じ 新た 多く 場合 以下 以上 以外 以降 以前 上記 下記 次 他 全て 全部 同様 必要 可能性 通常 実際 現在 当時 当初 最初 最後 今回 今後 一部
    一方 一般的 基本的 複数 非常 自身 自分 本来 若干 多数 様々 色々 何 誰 私 彼 方 為 事 物 時 後 前 中 間 頃 際 毎 約 同 当 一つ`,
  general: `年 月 日 時間 時期 時点 期間 問題 状況 状態 方法 部分 内容 結果 理由 原因 目的 例 意味 関係 影響 程度 範囲 数 名前 名称
    場所 位置 種類 情報 人 世界 日本 使用 利用 存在 説明 詳細 注意 参照 対応 追加 変更 指定 設定 作成 提供 開始 終了 表示 実行 処理
    発生 確認 取得 必要 可能 重要 簡単 有効 特定 任意 一般 基本 全体 同時 直接 予定 当該 サポート 方面 経由 機能`,
};

export const japanese: Language = {
  ...DEFAULTS,
  functionWords: listed(`等 及び 又は 並びに 場合 的な 中 為 際 各 及 に対して に対する に関する に関して`),
  // Grammar is written in hiragana, which no list could hold in full.
  isGrammatical: isHiragana,
  isCutByPack: true,
  stemmer: async () => japaneseStem,
  nounsInflectFor: 'nothing',
  hasSyllableCharacters: true,
  // ポインタ beside ポインター is a choice that a translator wants to see.
  keepsSpellingsApart: true,
  dictionaryVerb,
  grammar,
  dictionary: {
    file: 'ja.dict',
    readings: 'ja-readings.dict',
    credit: 'JMdict and KANJIDIC, by the Electronic Dictionary Research and Development Group, under CC BY-SA 3.0',
  },
};
