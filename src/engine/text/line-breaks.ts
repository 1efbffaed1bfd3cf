import { quantile } from '../stats/sorted';
import { isWideCode } from '../model/characters';

/** Lines are not wrapped at fewer or more columns than these. */
const WRAP_COLUMNS = { min: 30, max: 200 };
/** A text is hard-wrapped when this share of its lines runs to the margin and stops in mid-sentence. */
const MIN_WRAPPED_SHARE = 0.2;
/** A line this full, with the next word added, has reached the margin. */
const FULL_LINE = 0.8;

const ENDS_SENTENCE = /[.!?:。！？：｡؟۔।։።။។]["'”’»」』）)\]]*$/u;
/** The items of a statute's lists end so, and the next one starts in lower case. */
const ENDS_LIST_ITEM = /;(?: \p{Ll}{1,4})?$/u;
const ENDS_OPEN = /[,、，､]$/u;
const ENDS_IN_HYPHEN = /\p{L}[-‐]$/u;
const STARTS_IN_LOWER_CASE = /^\s*\p{Ll}+(?![\p{L}.)])/u;
const STARTS_LIST_ITEM = /^\s*(?:[•●▪‣]|[-*+]\s|#+\s)/u;

const isComplete = (line: string) => ENDS_SENTENCE.test(line.slice(-4)) || ENDS_LIST_ITEM.test(line.slice(-6));

function columnsOf(line: string): number {
  let columns = line.length;
  for (let k = 0; k < line.length; k++) if (isWideCode(line.charCodeAt(k))) columns++;
  return columns;
}

function firstWordColumns(line: string): number {
  if (isWideCode(line.charCodeAt(0))) return 2;
  const space = line.indexOf(' ');
  return 1 + Math.min(40, space < 0 ? line.length : space);
}

/** The column at which the lines are wrapped, or Infinity if each is a paragraph. */
function findMargin(lines: readonly string[], columns: readonly number[]): number {
  const filled = columns.filter((count) => count > 0);
  const margin = quantile(filled, 0.85);
  if (!(margin >= WRAP_COLUMNS.min && margin <= WRAP_COLUMNS.max)) return Infinity;
  const isCutOff = (line: string, k: number) =>
    Math.abs(columns[k] - margin) <= (1 - FULL_LINE) * margin && columns[k + 1] > 0 && !isComplete(line);
  return lines.filter(isCutOff).length >= MIN_WRAPPED_SHARE * filled.length ? margin : Infinity;
}

/** The offsets of the line ends that only wrap a paragraph. Every other line end closes one. */
export function findWraps(content: string): Set<number> {
  const rawLines = content.split('\n');
  const lines = rawLines.map((line) => line.trimEnd());
  const columns = lines.map(columnsOf);
  const margin = findMargin(lines, columns);
  const wraps = new Set<number>();
  for (let k = 0, offset = -1; k + 1 < lines.length; k++) {
    offset += rawLines[k].length + 1;
    const [ending, next] = [lines[k].slice(-4), lines[k + 1]];
    if (!ending || !next || STARTS_LIST_ITEM.test(next)) continue;
    const reachesMargin = columns[k] + firstWordColumns(next) >= FULL_LINE * margin && columns[k] < 1.5 * margin;
    const couldBeCutOff = () =>
      columns[k] >= WRAP_COLUMNS.min && columns[k] <= WRAP_COLUMNS.max && !isComplete(lines[k]);
    const goesOn = () =>
      ENDS_OPEN.test(ending) ||
      (ENDS_IN_HYPHEN.test(ending) && STARTS_IN_LOWER_CASE.test(next)) ||
      (STARTS_IN_LOWER_CASE.test(next) && couldBeCutOff());
    if (reachesMargin || goesOn()) wraps.add(offset);
  }
  return wraps;
}
