import { wrapJoint } from '../lines';
import { mainSize, runRightToLeft, shareBaseline, type Line } from './page';

/** In ems. A narrower gap is kerning, and a wider one lies between columns or cells. */
const WORD_GAP = { min: 0.15, max: 0.95 };
/** How far a bullet or a number may hang before its text, in ems. */
const MAX_LABEL_GAP = 4;
/** Raised or lowered text is at most this share of its line's size. */
const SCRIPT_SIZE = 0.85;

const LABEL = /^([•◦▪‣●○■□・*–\uf0a7\uf0b7-]|\(?[\da-z]{1,2}[.)]|([A-Z]|\d+)(\.\d+)+\.?)$/u;
const NOTE_MARK = /^[*†‡]?\d{0,3}$/;
/** The dots that lead to a page number in a table of contents, and that number. */
const LEADER = /(?: ?[.·…・]){5,200} ?[\divxlc]*$/;

/** Justified Chinese and Japanese is stretched between its characters, which PDF.js takes for spaces. */
const LETTER_SPACING = /(?<=[\u3001-\u9fff\uff01-\uff60]) (?=[\u3001-\u9fff\uff01-\uff60])/g;
/** Punctuation as it is turned for vertical writing. */
const VERTICAL_FORMS = /[\ufe10-\ufe19\ufe30-\ufe48]/g;

const gapBetween = (a: Line, b: Line) => Math.max(b.left - a.right, a.left - b.right) / Math.max(a.size, b.size);

function follows(previous: Line, run: Line, isFirst: boolean): boolean {
  if (!shareBaseline(previous, run)) return false;
  if (run.right < previous.left && !runRightToLeft([previous, run])) return false;
  if (isFirst && LABEL.test(previous.text.trim())) return gapBetween(previous, run) < MAX_LABEL_GAP;
  return gapBetween(previous, run) < WORD_GAP.max;
}

function toLine(drawn: readonly Line[], noteMarks: ReadonlySet<string>): Line {
  const size = mainSize(drawn);
  const runs = runRightToLeft(drawn) ? drawn.toSorted((a, b) => b.left - a.left) : drawn;
  const { baseline } = runs.find((run) => run.size > SCRIPT_SIZE * size) ?? runs[0];
  const isNoteMark = (run: Line) =>
    run.size <= SCRIPT_SIZE * size && run.baseline < baseline && noteMarks.has(run.text);
  const pieces = runs.map((run, k) => {
    const isSpaced = k > 0 && gapBetween(runs[k - 1], run) > WORD_GAP.min;
    return (isSpaced ? wrapJoint(runs[k - 1].text.slice(-2), run.text) : '') + (isNoteMark(run) ? '' : run.text);
  });
  return {
    text: pieces
      .join('')
      .replace(VERTICAL_FORMS, (mark) => mark.normalize('NFKC'))
      .replace(LEADER, '')
      .replace(LETTER_SPACING, '')
      .replace(/[\p{Cc}\p{Co}]/gu, '')
      .trim(),
    left: runs.reduce((least, { left }) => Math.min(least, left), Infinity),
    right: runs.reduce((most, { right }) => Math.max(most, right), -Infinity),
    baseline,
    size,
  };
}

/** Joins the runs that a file draws one after another into lines. */
export function joinRuns(runs: readonly Line[]): Line[] {
  const groups: Line[][] = [];
  for (const run of runs) {
    const group = groups.at(-1);
    if (group && follows(group[group.length - 1], run, group.length === 1)) group.push(run);
    else groups.push([run]);
  }
  // A raised number is a footnote's mark, not an exponent, when a line of the page begins with it.
  const noteMarks = new Set(
    groups
      .filter((group) => group.length > 1)
      .map(([{ text }]) => text)
      .filter((text) => NOTE_MARK.test(text)),
  );
  return groups.map((group) => toLine(group, noteMarks)).filter(({ text }) => text);
}
