import { type EndingTable, rowOf, type WordTable } from './word-table';

/** The words of general language, folded. */
export interface WordList extends WordTable {
  /** By row, in steps of `ZIPF_STEP`. */
  readonly zipfs: Uint8Array;
  /** By row: an index into `labels`. */
  readonly values: Uint16Array;
  /** What a dictionary says of a word's class, as clues with spaces between them. */
  readonly labels: readonly string[];
  /** The likeliest part of speech of any word, listed or not, where a dictionary gives them. */
  readonly parts?: EndingTable;
  /** Characters that are listed as others or left out: traditional ones as simplified, `ß` as `ss`, vowel points. */
  readonly spellings: Readonly<Partial<Record<string, string>>>;
}

/** What is known of a language beyond the text at hand. docs/languages.md says how it is made. */
export interface Pack {
  readonly words: WordList;
  /** The tagger's weights, in steps of `WEIGHT_STEP`: a row for each hashed clue, a column for each tag. */
  readonly tagger: { readonly weights: Int8Array };
  /** Lemmas, genders and inflections, by name. */
  readonly endings: Readonly<Partial<Record<string, EndingTable>>>;
  /** From a file of their own, which few languages lack. */
  readonly setPhrases?: WordTable;
}

export const ZIPF_STEP = 1 / 25;
export const WEIGHT_STEP = 1 / 24;

const spellingsByCode = new WeakMap<WordList['spellings'], Map<number, string | undefined>>();

/** A folded word as the list would spell it. */
export function listedForm({ spellings }: Pick<WordList, 'spellings'>, word: string): string {
  if (!/[^ -~]/.test(word)) return word;
  let byCode = spellingsByCode.get(spellings);
  if (!byCode) {
    const single = Object.entries(spellings).filter(([character]) => character.length === 1);
    byCode = new Map(single.map(([character, listed]) => [character.charCodeAt(0), listed]));
    spellingsByCode.set(spellings, byCode);
  }
  let [listed, copied] = ['', 0];
  for (let k = 0; k < word.length; k++) {
    const spelling = byCode.get(word.charCodeAt(k));
    if (spelling !== undefined) [listed, copied] = [listed + word.slice(copied, k) + spelling, k + 1];
  }
  return listed + word.slice(copied);
}

/** Packs list words down to about this Zipf frequency, so anything rarer counts as this. */
export const RAREST_ZIPF = 2;

/** The base-10 logarithm of a folded word's uses in a billion words: 7 for `the`, 3 for `torque`, 0 if not listed. */
export function zipfOf({ words }: Pack, word: string): number {
  const row = rowOf(words, listedForm(words, word));
  return row < 0 ? 0 : words.zipfs[row] * ZIPF_STEP;
}

/** What the dictionary says of a folded word's class. Empty for a word that it lacks. */
function dictionaryClues({ words }: Pack, word: string): string[] {
  const row = rowOf(words, listedForm(words, word));
  return row < 0 ? [] : words.labels[words.values[row]].split(' ').filter(Boolean);
}

/** Whether the dictionary has a folded word as a noun, among other things. False where it gives no parts of speech. */
export const mayBeNoun = (pack: Pack, word: string): boolean => dictionaryClues(pack, word).includes('NOUN');

/** Whether a folded word is a form of one lemma, and another lemma itself: `summons`, with `summonses`. */
export const hasOwnForms = (pack: Pack, word: string): boolean => dictionaryClues(pack, word).includes('also');

/** Whether the dictionary has a folded word as a lemma with a verb's forms, and none of a noun's. */
export function isInfinitive(pack: Pack, word: string): boolean {
  const clues = dictionaryClues(pack, word);
  const has = (part: RegExp) => clues.some((clue) => part.test(clue));
  return clues.includes('lemma') && has(/^V\d/) && !has(/^N/);
}

/** Whether the dictionary has a folded word, and not as a name or only seldom so. */
export function isOrdinaryWord(pack: Pack, word: string): boolean {
  const clues = dictionaryClues(pack, word);
  const isName = clues.includes('capital') || (clues.includes('PROPN') && !clues.includes('+NOUN'));
  return clues.length > 0 && !isName;
}

/** Whether the dictionary has a folded word as something else than a name, whether or not it is one too. */
export const mayBeOrdinary = (pack: Pack, word: string): boolean =>
  dictionaryClues(pack, word).some((clue) => clue !== 'capital' && clue !== 'PROPN');

export const isOnlyName = (pack: Pack, word: string): boolean =>
  dictionaryClues(pack, word).length > 0 && !mayBeOrdinary(pack, word);

const ARRAY_TYPES = { Int8Array, Uint8Array, Uint16Array, Uint32Array };
const SIGNATURE = 0x31505754;
const PREAMBLE_BYTES = 12;

/** Where a typed array lies after the header. */
interface ArrayPlace {
  readonly array: keyof typeof ARRAY_TYPES;
  readonly offset: number;
  readonly length: number;
}

const padded = (length: number) => (length + 3) & ~3;

/** A signature, the lengths of the header and the file, the pack as JSON without its arrays, and then the arrays. */
export function encodePack(pack: Pack): Uint8Array {
  const arrays: { offset: number; bytes: Uint8Array }[] = [];
  let size = 0;
  const json = JSON.stringify(pack, (_, value: Uint8Array) => {
    if (!ArrayBuffer.isView(value)) return value;
    const place = { array: value.constructor.name, offset: size, length: value.length };
    arrays.push({ offset: size, bytes: new Uint8Array(value.buffer, value.byteOffset, value.byteLength) });
    size += padded(value.byteLength);
    return place;
  });
  const header = new TextEncoder().encode(json);
  const start = PREAMBLE_BYTES + padded(header.length);
  const file = new Uint8Array(start + size);
  new Uint32Array(file.buffer).set([SIGNATURE, header.length, file.length]);
  file.set(header, PREAMBLE_BYTES);
  for (const { offset, bytes } of arrays) file.set(bytes, start + offset);
  return file;
}

/** The arrays are views of the file. Undefined for a file that is cut short or is no pack. */
export function decodePack(file: Uint8Array): Pack | undefined {
  if (file.length < PREAMBLE_BYTES) return undefined;
  const { buffer } = file.length === file.buffer.byteLength ? file : new Uint8Array(file);
  const [signature, headerLength, length] = new Uint32Array(buffer, 0, 3);
  if (signature !== SIGNATURE || length !== file.length) return undefined;
  const start = PREAMBLE_BYTES + padded(headerLength);
  const json = new TextDecoder().decode(new Uint8Array(buffer, PREAMBLE_BYTES, headerLength));
  const withArrays = (value: object): object => {
    if (typeof value !== 'object' || Array.isArray(value)) return value;
    if (!('array' in value))
      return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, withArrays(part)]));
    const place = value as ArrayPlace;
    return new ARRAY_TYPES[place.array](buffer as ArrayBuffer, start + place.offset, place.length);
  };
  return withArrays(JSON.parse(json)) as Pack;
}
