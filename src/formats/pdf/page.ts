/** Text on one baseline without a wide gap: a line of one column or one table cell. In points, from the top left. */
export interface Line {
  readonly text: string;
  readonly left: number;
  readonly right: number;
  readonly baseline: number;
  /** Of the font: one em. */
  readonly size: number;
  /** From end to end. */
  readonly isBold?: boolean;
  /** Dots led from it to a page number, so it is the end of an entry in a table of contents. */
  readonly hadLeader?: boolean;
}

/** A piece of a line in one size: a glyph, a word or more. */
export interface Run extends Line {
  /** A space stands before it, however narrow the gap. */
  readonly isSpaced?: boolean;
}

/** Turned so that most of its text runs across it. */
export interface Page {
  readonly width: number;
  readonly height: number;
  /** In the order in which the file draws them. */
  readonly lines: readonly Line[];
  /** Text at other angles, such as turned column heads: a list for each angle, with the page turned to suit it. */
  readonly turned?: readonly (readonly Line[])[];
}

/** In ems. A narrower gap is kerning, and a wider one lies between columns or cells. */
export const WORD_GAP = { min: 0.15, max: 0.95 };

export const RIGHT_TO_LEFT = /[\u0590-\u065f\u066e-\u06ef\u06fa-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

export const widthOf = ({ left, right }: Line): number => right - left;

export const shareBaseline = (a: Line, b: Line): boolean =>
  Math.abs(a.baseline - b.baseline) < 0.5 * Math.max(a.size, b.size);

export const overlapSideways = (a: Line, b: Line): boolean => a.left < b.right && b.left < a.right;

/** The value of the greatest total weight; the first of equals. */
export function commonest<Item>(
  items: readonly Item[],
  valueOf: (item: Item) => number,
  weightOf: (item: Item) => number = () => 1,
): number {
  const weights = new Map<number, number>();
  for (const item of items) weights.set(valueOf(item), (weights.get(valueOf(item)) ?? 0) + weightOf(item));
  return [...weights].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 0;
}

/** The size that most of the text is set in. */
export const mainSize = (lines: readonly Line[]): number =>
  commonest(
    lines,
    ({ size }) => Math.round(10 * size) / 10,
    ({ text }) => text.length,
  );

export const bodySize = (pages: readonly Page[]): number => mainSize(pages.flatMap(({ lines }) => lines));

/** Right-to-left text quotes Latin names and formulas, so this share of the letters is enough. */
const MIN_RIGHT_TO_LEFT_SHARE = 0.35;

export function runRightToLeft(lines: readonly Line[]): boolean {
  if (!lines.some(({ text }) => RIGHT_TO_LEFT.test(text))) return false;
  const letters = lines.flatMap(({ text }) => text.match(/\p{L}/gu) ?? []);
  return letters.filter((letter) => RIGHT_TO_LEFT.test(letter)).length >= MIN_RIGHT_TO_LEFT_SHARE * letters.length;
}

/** In a mirror, right-to-left text has the margins, indents and columns of left-to-right text. */
export const mirrored = (line: Line): Line => ({ ...line, left: -line.right, right: -line.left });

/** The text as one line or run, in the place that the pieces cover. */
export function spanning(
  pieces: readonly Line[],
  text: string,
  { baseline, size }: Pick<Line, 'baseline' | 'size'>,
): Line {
  let [left, right, isBold] = [Infinity, -Infinity, true];
  for (const piece of pieces) {
    left = Math.min(left, piece.left);
    right = Math.max(right, piece.right);
    isBold &&= piece.isBold === true;
  }
  return { text, left, right, baseline, size, isBold };
}

/** Cuts a list wherever an item does not go on from the group before it. */
export function groupsOf<Item>(
  items: readonly Item[],
  goesOn: (last: Item, item: Item, group: Item[]) => boolean,
): Item[][] {
  const groups: Item[][] = [];
  let group: Item[] | undefined;
  for (const item of items) {
    if (group && goesOn(group[group.length - 1], item, group)) group.push(item);
    else groups.push((group = [item]));
  }
  return groups;
}
