/** What a character is to the tokenizer. A run of one kind is a word, or is cut into words. */
export const Kind = {
  Space: 1,
  Punctuation: 2,
  /** Accents, joiners and soft hyphens, which continue whatever stands before them. */
  Attached: 3,
  /** Letters and digits of the scripts that put spaces between words. */
  Letter: 4,
  Hangul: 5,
  /** Han characters and hiragana. */
  Han: 6,
  Katakana: 7,
  /** Thai, Lao, Khmer and Burmese. */
  Unspaced: 8,
} as const;

const PATTERNS: readonly (readonly [RegExp, number])[] = [
  [/[\s\u200b\p{Cc}]/u, Kind.Space],
  [/[\p{M}\p{Cf}]/u, Kind.Attached],
  [/[\p{sc=Katakana}ーｰﾞﾟ]/u, Kind.Katakana],
  [/[\p{sc=Han}\p{sc=Hiragana}〆]/u, Kind.Han],
  [/[^\p{L}\p{N}_]/u, Kind.Punctuation],
  [/\p{sc=Hangul}/u, Kind.Hangul],
  [/[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u, Kind.Unspaced],
];

const classify = (character: string): number =>
  PATTERNS.find(([pattern]) => pattern.test(character))?.[1] ?? Kind.Letter;

const knownKinds = new Uint8Array(0x10000);

/** The kind of the character at an offset. The second half of a surrogate pair has the kind of the whole. */
export function kindAt(text: string, offset: number): number {
  if (!(offset >= 0 && offset < text.length)) return Kind.Space;
  const code = text.charCodeAt(offset);
  return knownKinds[code] || learnKind(text, offset, code);
}

function learnKind(text: string, offset: number, code: number): number {
  if (code < 0xd800 || code > 0xdfff) return (knownKinds[code] = classify(text[offset]));
  const point = text.codePointAt(code < 0xdc00 ? offset : offset - 1) ?? 0;
  return point > 0xffff ? classify(String.fromCodePoint(point)) : Kind.Punctuation;
}

export const isWordKind = (kind: number): boolean => kind >= Kind.Letter;

/** Scripts without spaces, where a line may wrap in the middle of a word. */
export const isUnspacedKind = (kind: number): boolean => kind >= Kind.Han;

export const isDigitCode = (code: number): boolean => code >= 48 && code <= 57;

const capitals = new Int8Array(0x10000);

export function isCapitalCode(code: number): boolean {
  const character = capitals[code] ? '' : String.fromCharCode(code);
  return (capitals[code] ||= character === character.toLowerCase() ? -1 : 1) > 0;
}

/** East Asian characters fill two columns of a hard-wrapped line. */
export const isWideCode = (code: number): boolean =>
  (code >= 0x2e80 && code <= 0xd7a3) || (code >= 0xf900 && code <= 0xfaff) || (code >= 0xff01 && code <= 0xff60);

export const isHiragana = (word: string): boolean => /^\p{sc=Hiragana}+$/u.test(word);

export const hasLetters = (text: string): boolean => /\p{L}/u.test(text);

export const isNumber = (word: string): boolean => /^\p{N}[\p{N}.,]*$/u.test(word);

/** ASCII, kana and the usual Han characters, which need no normalising. */
const PLAIN = /^[ -~ぁ-ゖァ-ー一-鿿]*$/;

/** The form under which a word is counted and matched: ordinary width, lower case, nothing invisible. */
export function fold(text: string): string {
  if (PLAIN.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\p{Cf}\ufe00-\ufe0f]|(?<=i)\u0307/gu, '');
}

export const withoutAccents = (word: string): string => word.normalize('NFD').replace(/[\u0300-\u036f]/g, '');

export const endsInVowel = (word: string): boolean =>
  /[aeiouyаеиоуыэюяієαεηιουω]$/.test(withoutAccents(word.slice(-1)));

/** About how many Latin letters say as much as this word, so that lengths compare across scripts. */
export function weighWord(word: string): number {
  let weight = 0;
  for (let k = 0; k < word.length; k++) {
    const kind = kindAt(word, k);
    if (kind === Kind.Han) weight += word.charCodeAt(k) < 0x3100 ? 1.2 : 3;
    else weight += kind === Kind.Hangul ? 2.2 : kind === Kind.Katakana ? 1.4 : 1;
  }
  return weight;
}
