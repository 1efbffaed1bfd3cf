import { median } from '../../engine/stats/sorted';
import type { OpenFile } from '../file';
import { wrapJoint } from '../lines';
import { groupsOf, mainSize, runRightToLeft, shareBaseline, spanning, WORD_GAP, type Line, type Run } from './page';

/** How far a bullet or a number may hang before its text, in ems. */
const MAX_LABEL_GAP = 4;
/** Raised or lowered text is at most this share of its line's size. */
const SCRIPT_SIZE = 0.85;

/** The gaps of a justified line, how much they differ, and the distance to its neighbour, in ems. */
const JUSTIFIED = { minWords: 3, maxGap: 5, slack: 0.08, maxLeading: 2 };
const MIN_EVEN_SHARE = 0.7;

const LABEL = /^([•◦▪‣●○■□・*–\uf0a7\uf0b7-]|\(?[\da-z]{1,2}[.)]|([A-Z]|\d+)(\.\d+)+\.?)$/u;
const NOTE_MARK = /^(?=.)[*†‡]?\d{0,3}$/;
/** The dots that lead to a page number in a table of contents, and that number. */
const LEADER = /(?: ?[.·…・]){5,200} ?[\divxlc]*$/;

/** Justified Chinese and Japanese is stretched between its characters, which looks like spaces. */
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

function toLine(drawn: readonly Run[], noteMarks: ReadonlySet<string>, leaveOut: OpenFile['leaveOut']): Line {
  const size = mainSize(drawn);
  const runs = runRightToLeft(drawn) ? drawn.toSorted((a, b) => b.left - a.left) : drawn;
  const { baseline } = runs.find((run) => run.size > SCRIPT_SIZE * size) ?? runs[0];
  const pieces = runs.map((run, k) => {
    const isNoteMark = run.size <= SCRIPT_SIZE * size && run.baseline < baseline && noteMarks.has(run.text);
    if (isNoteMark) leaveOut('note mark');
    const isSpaced = k > 0 && (run.isSpaced || gapBetween(runs[k - 1], run) > WORD_GAP.min);
    return (isSpaced ? wrapJoint(runs[k - 1].text.slice(-2), run.text) : '') + (isNoteMark ? '' : run.text);
  });
  const joined = pieces.join('');
  const entry = joined.replace(LEADER, '');
  const hadLeader = entry !== joined;
  if (hadLeader) leaveOut('dotted leader');
  const text = entry
    .replace(VERTICAL_FORMS, (mark) => mark.normalize('NFKC'))
    .replace(LETTER_SPACING, '')
    .replace(/[\p{Cc}\p{Co}]/gu, '')
    .trim();
  return Object.assign(spanning(runs, text, { baseline, size }), { hadLeader });
}

/** Words of several lengths at even distances, but for a few after commas. In a table, the distances vary with the words. */
function isSpreadEvenly(row: readonly Line[]): boolean {
  if (row.length < JUSTIFIED.minWords) return false;
  const gaps = row.slice(1).map((word, k) => gapBetween(row[k], word));
  const usual = median(gaps);
  const even = [...gaps.keys()].filter((k) => Math.abs(gaps[k] - usual) < JUSTIFIED.slack);
  const lengthsVary = (side: number) => new Set(even.map((k) => row[k + side].text.length)).size > 1;
  return (
    gaps.every((gap) => gap < JUSTIFIED.maxGap) &&
    even.length > MIN_EVEN_SHARE * gaps.length &&
    lengthsVary(0) &&
    lengthsVary(1)
  );
}

/** A justified line may be stretched until its words stand as far apart as cells. */
function withJustifiedLinesJoined(lines: readonly Line[]): Line[] {
  const rows = groupsOf(lines, shareBaseline);
  return rows.flatMap((row, k) => {
    const sharesMargin = ([other]: readonly Line[] = []) =>
      other !== undefined &&
      Math.abs(other.baseline - row[0].baseline) < JUSTIFIED.maxLeading * other.size &&
      Math.min(Math.abs(other.left - row[0].left), Math.abs(other.right - row[0].right)) < other.size;
    return [rows[k - 1], rows[k + 1]].some(sharesMargin) && isSpreadEvenly(row)
      ? spanning(row, row.map(({ text }) => text).join(' '), row[0])
      : row;
  });
}

/** Joins the runs that a file draws one after another into lines. */
export function joinRuns(runs: readonly Run[], leaveOut: OpenFile['leaveOut']): Line[] {
  const groups = groupsOf(runs, (last, run, { length }) => follows(last, run, length === 1));
  // A raised number is a footnote's mark, not an exponent, when a line of the page begins with it.
  const noteMarks = new Set(
    groups
      .filter((group) => group.length > 1)
      .map(([{ text }]) => text)
      .filter((text) => NOTE_MARK.test(text)),
  );
  const lines = groups.map((group) => toLine(group, noteMarks, leaveOut)).filter(({ text }) => text);
  return withJustifiedLinesJoined(lines);
}
