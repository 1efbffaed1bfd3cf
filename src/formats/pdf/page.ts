/** Text on one baseline without a wide gap: a line of one column or one table cell. In points, from the top left. */
export interface Line {
  readonly text: string;
  readonly left: number;
  readonly right: number;
  readonly baseline: number;
  /** Of the font: one em. */
  readonly size: number;
}

export interface Page {
  readonly height: number;
  /** In the order in which the file draws them. */
  readonly lines: readonly Line[];
}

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

export const runRightToLeft = (lines: readonly Line[]): boolean =>
  2 * lines.filter(({ text }) => /[\p{sc=Hebrew}\p{sc=Arabic}]/u.test(text)).length >= lines.length;
