import type { DrawnGlyph } from './glyphs';
import { groupsOf, RIGHT_TO_LEFT, runRightToLeft, shareBaseline, spanning, widthOf, WORD_GAP, type Run } from './page';
import { rightToLeftRuns } from './right-to-left';

/** A shadow, or the second stroke of false bold, lies at most this many ems from its letter. */
const MAX_SHADOW = 0.25;
/** This many glyphs in a row that fall on their likes are a copy, wherever the original was drawn. */
const MIN_COPY = 3;
/** Glyphs are looked up by squares of this many points, in a table of this many slots. */
const CELL = 24;
const SLOTS = 1 << 13;
/** A glyph that is raised or lowered by more than this many ems starts a run of its own. */
const MAX_BASELINE_SHIFT = 0.15;
/** A vowel mark may be drawn this many ems above or below its letter's baseline. */
const MAX_MARK_SHIFT = 0.8;
/** A run is letter-spaced when a gap follows this share of its glyphs. */
const LETTER_SPACED_SHARE = 0.8;

/** Accents that older programs draw apart from their letters, with the combining mark of each. */
const ACCENTS = new Map(
  [...'`´ˆ˜¯˘˙¨˚˝ˇ¸'].map((accent, k) => [
    accent,
    '\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327'[k],
  ]),
);
const LAM_ALEF = /^ل[اأإآ]$/;
const ALEF_LAM = /^[اأإآ]ل$/;
/** Ligatures and positional forms, which stand for ordinary letters. */
const PRESENTATION_FORMS = /[\ufb00-\ufdff\ufe70-\ufefc]+/g;

/**
 * PDFium reverses right-to-left text letter by letter, even within one glyph, unless the font calls that glyph a
 * ligature. The lam-alef, which cannot be written the other way round, shows which kind of font a page has.
 */
function spellingOf(glyphs: readonly DrawnGlyph[]): (glyph: DrawnGlyph) => string {
  const isLigature = ({ text, isSpelledOut }: DrawnGlyph) =>
    text.length > 1 && !isSpelledOut && RIGHT_TO_LEFT.test(text);
  const ligatures = glyphs.filter(isLigature).map(({ text }) => text);
  const count = (pattern: RegExp) => ligatures.filter((text) => pattern.test(text)).length;
  const areReversed = count(ALEF_LAM) >= count(LAM_ALEF);
  return (glyph) => {
    const { text } = glyph;
    if (text.length === 1 && text < '\ufb00') return text;
    const isReversed =
      isLigature(glyph) && (ALEF_LAM.test(text) || (areReversed && !/^ل[اأإآ]$|^\p{L}\p{M}+$|^ا?لله$/u.test(text)));
    return (isReversed ? [...text].reverse().join('') : text).replace(PRESENTATION_FORMS, (forms) =>
      forms.normalize('NFKC'),
    );
  };
}

/** A doubled letter stands a whole width from its twin, and on the same baseline. */
function isCopy(first: Run, second: Run): boolean {
  if (first.text !== second.text || first.size !== second.size) return false;
  const [across, down] = [Math.abs(first.left - second.left), Math.abs(first.baseline - second.baseline)];
  return Math.max(across, down) <= MAX_SHADOW * first.size && (across < widthOf(first) / 2 || down > 0.02 * first.size);
}

/** For each glyph, how many glyphs back the same one was drawn in its place; zero if none was. */
function stepsToOriginals(glyphs: readonly Run[]): number[] {
  // By letter and square: the last original drawn there. Each original leads to the one before it.
  const last = new Int32Array(SLOTS).fill(-1);
  const before = new Int32Array(glyphs.length);
  const cellOf = (points: number) => Math.floor(points / CELL);
  const slotOf = ({ text }: Run, column: number, row: number) =>
    (977 * text.charCodeAt(0) + 61 * row + column) & (SLOTS - 1);
  return glyphs.map((glyph, index) => {
    const { left, baseline } = glyph;
    const reach = Math.min(CELL, MAX_SHADOW * glyph.size);
    for (let row = cellOf(baseline - reach); row <= cellOf(baseline + reach); row++)
      for (let column = cellOf(left - reach); column <= cellOf(left + reach); column++)
        for (let other = last[slotOf(glyph, column, row)]; other >= 0; other = before[other])
          if (isCopy(glyphs[other], glyph)) return index - other;
    const slot = slotOf(glyph, cellOf(left), cellOf(baseline));
    before[index] = last[slot];
    last[slot] = index;
    return 0;
  });
}

/** Where one text runs over another, a letter may fall on its like by chance. A copy is longer, or follows at once. */
function withoutOverprint(glyphs: readonly Run[]): Run[] {
  const steps = stepsToOriginals(glyphs);
  return glyphs.filter((_, index) => {
    if (steps[index] === 0) return true;
    let [from, to] = [index, index + 1];
    while (steps[from - 1] > 0 && to - from < MIN_COPY) from--;
    while (steps[to] > 0 && to - from < MIN_COPY) to++;
    return to - from < MIN_COPY && steps[from] > to - from;
  });
}

function withAccentsPlaced(glyphs: Run[]): Run[] {
  if (!glyphs.some(({ text }) => ACCENTS.has(text))) return glyphs;
  const placed: Run[] = [];
  for (const glyph of glyphs) {
    const last = placed.at(-1);
    const [accent, letter] = last && ACCENTS.has(last.text) ? [last, glyph] : [glyph, last];
    const [mark, middle] = [ACCENTS.get(accent.text), (accent.left + accent.right) / 2];
    if (mark && letter && letter.left < middle && middle < letter.right && /^\p{L}$/u.test(letter.text))
      placed[placed.length - 1] = { ...letter, text: letter.text.replace('ı', 'i') + mark, isSpaced: last?.isSpaced };
    else placed.push(glyph);
  }
  return placed;
}

function toRun(glyphs: readonly Run[]): Run {
  const words = [''];
  let end = -Infinity;
  for (const { text, left, right, size, isSpaced } of glyphs) {
    if (words[0] && (isSpaced || left - end > WORD_GAP.min * size)) words.push(text);
    else words[words.length - 1] += text;
    end = Math.max(end, right);
  }
  // In letter-spaced text, only the spaces that are drawn part words.
  const isLetterSpaced = words.length > LETTER_SPACED_SHARE * glyphs.length && words.some((word) => word.includes(' '));
  const ink = glyphs.filter((glyph) => glyph.text !== ' ');
  const joined = words.join(isLetterSpaced && /\p{L}{3}/u.test(words.join('')) ? '' : ' ');
  return Object.assign(spanning(ink, joined.replace(/ {2,}/g, ' '), glyphs[0]), { isSpaced: glyphs[0].isSpaced });
}

const isMark = ({ text }: Run) => /^\p{M}/u.test(text);

function goesOn(last: Run, glyph: Run): boolean {
  if (glyph.size !== last.size || Math.abs(glyph.baseline - last.baseline) > MAX_BASELINE_SHIFT * last.size)
    return isMark(glyph);
  return glyph.left - last.right < WORD_GAP.max * last.size && glyph.left > last.left - last.size;
}

/** A space at either end of a run becomes a mark on the run after it. */
function trimmed(runs: readonly Run[]): Run[] {
  return runs
    .map((run, k) => ({
      ...run,
      text: run.text.trim(),
      isSpaced: run.isSpaced || run.text.startsWith(' ') || runs[k - 1]?.text.endsWith(' '),
    }))
    .filter(({ text }) => text);
}

/** `place` gives a glyph's left edge and baseline, on the page turned so that the glyphs run across it. */
export function runsOf(
  drawn: readonly DrawnGlyph[],
  place: (x: number, y: number) => readonly [number, number],
): Run[] {
  const spell = spellingOf(drawn);
  const placed = drawn.map((glyph): Run => {
    const [left, baseline] = place(glyph.x, glyph.y);
    return {
      text: spell(glyph),
      left,
      right: left + glyph.width,
      baseline,
      size: glyph.size,
      isBold: glyph.isBold,
      isSpaced: glyph.isSpaced,
    };
  });
  const glyphs = withAccentsPlaced(withoutOverprint(placed));
  const leftToRight = (row: readonly Run[]) => trimmed(groupsOf(row, goesOn).map(toRun));
  if (!glyphs.some(({ text }) => RIGHT_TO_LEFT.test(text))) return leftToRight(glyphs);
  const isPageRightToLeft = runRightToLeft(glyphs);
  const rows = groupsOf(glyphs, (_, glyph, row) => {
    const letter = row.find((other) => !isMark(other)) ?? row[0];
    const isRaised = isMark(glyph) || isMark(letter);
    return isRaised
      ? Math.abs(glyph.baseline - letter.baseline) < MAX_MARK_SHIFT * glyph.size
      : shareBaseline(letter, glyph);
  });
  return rows.flatMap((row) =>
    isPageRightToLeft || row.some(({ text }) => RIGHT_TO_LEFT.test(text))
      ? rightToLeftRuns(row, isPageRightToLeft)
      : leftToRight(row),
  );
}
