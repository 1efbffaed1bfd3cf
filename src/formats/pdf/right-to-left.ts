import { groupsOf, RIGHT_TO_LEFT, spanning, WORD_GAP, type Run } from './page';

const MARKS = /^\p{M}+$/u;
const BRACKETS = ['()', '[]', '{}', '«»'];

/**
 * Each glyph is given a letter for its kind: Right-to-left, Left-to-right, Number, a separator within numbers, the
 * percent sign, a bracket, or anything else. These patterns then find the stretches that run against their line.
 */
const KINDS = [
  ['R', RIGHT_TO_LEFT],
  ['L', /\p{L}/u],
  ['N', /\p{N}/u],
  ['s', /^[.,:/٫٬-]$/],
  ['%', /^[%°]$/],
  ['b', /^[()[\]{}]$/],
] as const;
const LEFT_TO_RIGHT_STRETCH = /(?:N(?:s?N)*s?)?L(?:b[^Rb]*[LN]b|_b[^Rb]*[LN]b|[^RLN]*?[LN])*|N(?:s?N)*%?/g;
const RIGHT_TO_LEFT_STRETCH = /R(?:[^L]*R)?/g;

const kindsOf = (glyphs: readonly string[]) =>
  glyphs.map((glyph) => KINDS.find(([, pattern]) => pattern.test(glyph))?.[0] ?? '_').join('');

function changeStretches(glyphs: readonly string[], stretch: RegExp, change: (part: string[]) => string[]): string[] {
  const changed = [...glyphs];
  for (const { index, 0: found } of kindsOf(glyphs).matchAll(stretch))
    change(glyphs.slice(index, index + found.length)).forEach((glyph, k) => (changed[index + k] = glyph));
  return changed;
}

const fromTheRight = (glyphs: readonly string[]) =>
  changeStretches(glyphs, LEFT_TO_RIGHT_STRETCH, (part) => part.reverse()).reverse();

/** Programs differ in whether they store a bracket as it looks or as it is meant, so the spaces around it decide. */
function withBracketsFacing(text: string): string {
  let depth = 0;
  return text.replace(/[()[\]{}«»]/g, (bracket, at: number) => {
    const startsWord = /^[\s(]?$/.test(text.charAt(at - 1));
    const endsWord = /^[\s.,:;!?،؛؟]?$/.test(text.charAt(at + 1));
    const opens = startsWord === endsWord ? depth === 0 || /[\p{L}\p{N}]/u.test(text.charAt(at + 1)) : startsWord;
    depth = Math.max(0, depth + (opens ? 1 : -1));
    return BRACKETS.find((pair) => pair.includes(bracket))?.[opens ? 0 : 1] ?? bracket;
  });
}

/** Glyphs as they stand from left to right, in the order in which they are typed. */
export function inLogicalOrder(glyphs: readonly string[], isRightToLeft: boolean): string {
  const ordered = isRightToLeft ? fromTheRight(glyphs) : changeStretches(glyphs, RIGHT_TO_LEFT_STRETCH, fromTheRight);
  return withBracketsFacing(ordered.join(''));
}

const centreOf = ({ left, right }: Run) => (left + right) / 2;

/** From left to right, each letter with the vowel marks that are drawn over or under it. */
function lettersOf(glyphs: readonly Run[]): Run[] {
  const letters = glyphs
    .filter(({ text }) => !MARKS.test(text))
    .map((letter) => ({ ...letter }))
    .sort((a, b) => centreOf(a) - centreOf(b));
  const bases = letters.filter(({ text }) => text !== ' ');
  for (const mark of bases.length > 0 ? glyphs.filter(({ text }) => MARKS.test(text)) : []) {
    const distance = ({ left, right }: Run) => Math.max(left - centreOf(mark), centreOf(mark) - right);
    bases.reduce((nearest, base) => (distance(base) < distance(nearest) ? base : nearest)).text += mark.text;
  }
  return letters;
}

/** The glyphs of a row with right-to-left text in it, as one run for each column or cell. */
export function rightToLeftRuns(row: readonly Run[], isPageRightToLeft: boolean): Run[] {
  const gap = (a: Run, b: Run) => (b.left - a.right) / Math.max(a.size, b.size);
  const runs = groupsOf(lettersOf(row), (last, letter) => gap(last, letter) < WORD_GAP.max).map((letters) => {
    const glyphs = letters.flatMap((letter, k) =>
      k > 0 && gap(letters[k - 1], letter) > WORD_GAP.min ? [' ', letter.text] : [letter.text],
    );
    const kinds = kindsOf(glyphs);
    const count = (kind: string) => kinds.split(kind).length - 1;
    const isRightToLeft = isPageRightToLeft ? count('R') > 0 || /^[.,:]$/.test(glyphs[0]) : count('R') > count('L');
    const text = inLogicalOrder(glyphs, isRightToLeft).replace(/ +/g, ' ').trim();
    return spanning(
      letters,
      text,
      letters.reduce((largest, letter) => (letter.size > largest.size ? letter : largest)),
    );
  });
  return (isPageRightToLeft ? runs.reverse() : runs).filter(({ text }) => text);
}
