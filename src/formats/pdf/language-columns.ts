import { median, spreadSample } from '../../engine/stats/sorted';
import { detectLanguage } from '../../engine/languages/detect';
import { widthOf, type Line, type Page } from './page';

/** Where the gutter is sought, as shares of the page's width: nearest the middle first. */
const GUTTERS = Array.from({ length: 61 }, (_, k) => 0.5 + (k % 2 ? 0.005 : -0.005) * Math.ceil(k / 2));
/** Titles may cross the gutter: at most this share of the lines. */
const MAX_CROSSING_SHARE = 0.15;
/** Each language fills at least this share of the lines' width. */
const MIN_SIDE_SHARE = 0.3;
/** Most lines of prose are this many ems wide. Shorter ones say too little about their language. */
const MIN_LINE_EMS = 8;
const PAGES_SAMPLED = 12;

export interface LanguageColumn {
  readonly language: string;
  readonly pages: readonly Page[];
}

const crosses = (gutter: number) => (line: Line) => line.left < gutter && line.right > gutter;

function gutterOf({ lines, width }: Page): number {
  const crossings = GUTTERS.map((share) => lines.filter(crosses(share * width)).length);
  return GUTTERS[crossings.indexOf(Math.min(...crossings))] * width;
}

/** What crosses the gutter goes with the left. */
function halves(pages: readonly Page[]): Page[][] {
  const gutters = pages.map(gutterOf);
  return [true, false].map((isLeft) =>
    pages.map((page, k) => ({
      ...page,
      lines: page.lines.filter(({ left }) => left < gutters[k] === isLeft),
      turned: isLeft ? page.turned : [],
    })),
  );
}

const linesOf = (pages: readonly Page[]) => pages.flatMap(({ lines }) => lines);
const totalWidth = (lines: readonly Line[]) => lines.reduce((sum, line) => sum + widthOf(line), 0);

/** The left and the right column of a document that sets two languages side by side; undefined for any other. */
export async function languageColumns(pages: readonly Page[]): Promise<LanguageColumn[] | undefined> {
  const sample = spreadSample(pages, PAGES_SAMPLED);
  const all = linesOf(sample);
  const crossing = sample.flatMap((page) => page.lines.filter(crosses(gutterOf(page))));
  const sides = halves(sample).map(linesOf);
  const isProse = (lines: readonly Line[]) =>
    totalWidth(lines) >= MIN_SIDE_SHARE * totalWidth(all) &&
    median(lines.map((line) => widthOf(line) / line.size)) >= MIN_LINE_EMS;
  if (crossing.length > MAX_CROSSING_SHARE * all.length || !sides.every(isProse)) return undefined;
  const languages = await Promise.all(sides.map((lines) => detectLanguage(lines.map(({ text }) => text).join(' '))));
  if (languages[0] === languages[1] || languages.includes('und')) return undefined;
  return halves(pages).map((half, k) => ({ language: languages[k], pages: half }));
}
