import { fold, withoutAccents } from '../model/characters';

/** Letters of other scripts by the consonant that they sound like. Voicing marks are applied apart. */
const CONSONANTS: Record<string, string> = {
  k: 'カキクケコᄏᄁᆨкκχ',
  g: 'ガギグゲゴᄀгγ',
  s: 'サシスセソザジズゼゾᄉᄊᄌсзшщжцσςζ',
  t: 'タチツテトᄐᄄᄎᆺтчτθ',
  d: 'ダデドᄃдδ',
  n: 'ナニヌネノンマミムメモᄂᆫᄆᆷᆼнмνμ',
  h: 'ハヒヘホᄒх',
  p: 'フパピプペポᄑᆸпфπφ',
  b: 'バビブベボヴᄇбвβ',
  r: 'ラリルレロᄅᆯрлρλ',
};
const CONSONANT_OF = new Map(
  Object.entries(CONSONANTS).flatMap(([sound, letters]) => Array.from(letters, (letter) => [letter, sound] as const)),
);

/** Latin spellings by the same consonants, as English is mostly heard. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/ph|f/g, 'p'],
  [/[st]ion|ti(?=al)/g, 'sn'],
  [/t?ch/g, 't'],
  [/[st]h|c(?=[eiy])|d?g(?=e)|[jz]/g, 's'],
  [/x/g, 'ks'],
  [/[cq]/g, 'k'],
  [/gh|(?<=w)h|(?<=[aeiou])r(?![aeiouyr])|re$/g, ''],
  [/l/g, 'r'],
  [/m/g, 'n'],
  [/v/g, 'b'],
];

/** Loanwords are written by ear in these scripts. */
const WRITTEN_BY_EAR = /^[\p{sc=Katakana}ー・\p{sc=Hangul}\p{sc=Cyrillic}\p{sc=Greek}\s-]+$/u;

/** What a borrowed word keeps in any script: its consonants, roughly. Empty for a word in Chinese characters. */
export function consonantsOf(phrase: string): string {
  const word = fold(phrase);
  let sounds = '';
  if (WRITTEN_BY_EAR.test(word)) {
    const letters = /\p{sc=Katakana}/u.test(word) ? word : word.normalize('NFD');
    sounds = Array.from(letters, (letter) => CONSONANT_OF.get(letter) ?? '').join('');
  } else if (/^[\p{sc=Latin}\s-]+$/u.test(word)) {
    sounds = SPELLINGS.reduce((rest, [spelling, sound]) => rest.replace(spelling, sound), withoutAccents(word));
  }
  return sounds.replace(/[^kgstdnhpbr]/g, '').replace(/(.)\1+/g, '$1');
}

function editDistance(a: string, b: string): number {
  const row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    let diagonal = row[0]++;
    for (let j = 0; j < b.length; j++) {
      const cost = Math.min(diagonal + Number(a[i] !== b[j]), row[j] + 1, row[j + 1] + 1);
      diagonal = row[j + 1];
      row[j + 1] = cost;
    }
  }
  return row[b.length];
}

/** This many agreeing consonants make a loanword certain, and each disagreeing one undoes this many. */
const CERTAIN_AT = 4;
const COST_OF_EDIT = 3;

/** From 0 to 1: how far two strings of consonants suggest that one word is borrowed from the other. */
export function soundLikeness(a: string, b: string): number {
  const longer = Math.max(a.length, b.length);
  if (longer <= COST_OF_EDIT * Math.abs(a.length - b.length)) return 0;
  const edits = a === b ? 0 : editDistance(a, b);
  return Math.max(0, Math.min(longer, CERTAIN_AT + edits * 2) - COST_OF_EDIT * edits) / CERTAIN_AT;
}
