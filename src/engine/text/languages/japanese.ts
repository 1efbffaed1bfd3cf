const PARTICLES = new Set('のにはをがでともやかへ');
/** Kana that carry on an inflection, and start no word. */
const INFLECTIONS = new Set(
  'れ れる れた て た ます ま せん しょう ない なか っ たら ば ら られ られる い いる ている てい せ せる さい う ず'.split(
    ' ',
  ),
);

const isKana = (code: number) => code >= 0x3041 && code <= 0x309f;

/**
 * A kanji after a particle, or after two kana, starts a word; after one other kana it may go on with one (書き込み).
 * Runs cut here repeat far more often, and each is segmented only once.
 */
export function startsJapanesePhrase(content: string, offset: number): boolean {
  if (!isKana(content.charCodeAt(offset - 1)) || isKana(content.charCodeAt(offset))) return false;
  return PARTICLES.has(content[offset - 1]) || isKana(content.charCodeAt(offset - 2));
}

/**
 * The segmenter cuts inflections into single kana. This gives a word its okurigana back (長 and さ), and makes one token
 * of a run of endings (さ, れ and ます), which also spares a fifth of the work that follows.
 */
export function joinKana(parts: readonly string[]): string[] {
  const joined: string[] = [];
  for (const part of parts) {
    const last = joined.at(-1) ?? '';
    const isOkurigana =
      last.length === 1 &&
      !isKana(last.charCodeAt(0)) &&
      part.length === 1 &&
      isKana(part.charCodeAt(0)) &&
      !PARTICLES.has(part);
    const isEnding = isKana(last.charCodeAt(0)) && !PARTICLES.has(last) && INFLECTIONS.has(part);
    if (isOkurigana || isEnding) joined[joined.length - 1] += part;
    else joined.push(part);
  }
  return joined;
}

/** 書く and 書い are one stem, as are サーバー and サーバ. */
export const japaneseStem = (word: string): string => word.replace(/(?<=\p{sc=Han})\p{sc=Hiragana}+$|(?<=...)ー$/u, '');

/** Prefecture, city, ward, town, county, station and (main) line, after a name. Other languages have a word for each. */
const PLACE_SUFFIX = /^(\p{sc=Han}{2,}?)([県府市区町郡駅]|本?線)$/u;

/** The segmenter knows 滋賀県 as one word, and a less famous place as two. */
export const splitPlaceName = (word: string): string[] =>
  (word.length > 2 && PLACE_SUFFIX.exec(word)?.slice(1)) || [word];
