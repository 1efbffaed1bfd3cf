import { detectLanguage } from '../../engine/languages/detect';
import { scriptFamilyOf } from '../../engine/languages/scripts/script-of';
import { groupBy } from '../../engine/stats/groups';
import { spreadSample } from '../../engine/stats/sorted';
import { baseLanguage } from '../records/language-tags';
import { sum } from '../../engine/stats/arrays';
import { matchingShare, sizeOf } from './measure';

/** This much from the middle of a long text shows whether the whole is worth sorting. */
const SAMPLE = { lines: 60, lineLength: 400 };
/** A shorter line says too little to name one of the two languages. */
const MIN_TELLING_SIZE = 15;
/** The second language has at least this share of the text. */
const MIN_SECOND_SHARE = 0.25;
/** Sure signs of a translation: so many turns, and so much of the text in turns of matching size. */
const SURE = { turns: 3, matchingShare: 0.75 };
const ENDS_SENTENCE = /[.!?:。！？]["'”’»」)\]]*\s*$/u;

interface Line {
  readonly text: string;
  readonly paragraph: number;
}

interface JudgedLine extends Line {
  readonly size: number;
  readonly language: string;
}

async function judge(lines: readonly Line[]): Promise<JudgedLine[]> {
  const judged: JudgedLine[] = [];
  for (const line of lines) {
    const language = baseLanguage(await detectLanguage(line.text.slice(0, SAMPLE.lineLength)));
    judged.push({ ...line, size: sizeOf(line.text), language });
  }
  return judged;
}

function twoLanguagesOf(lines: readonly JudgedLine[]): string[] | undefined {
  const telling = lines.filter(({ size, language }) => size >= MIN_TELLING_SIZE && language !== 'und');
  const ranked = [...groupBy(telling, ({ language }) => language)]
    .map(([language, own]) => ({ language, size: sum(own.map(({ size }) => size)) }))
    .sort((a, b) => b.size - a.size);
  const hasSecond = ranked.length > 1 && ranked[1].size >= MIN_SECOND_SHARE * sum(ranked.map(({ size }) => size));
  return hasSecond ? [ranked[0].language, ranked[1].language] : undefined;
}

/** For each line, 0 or 1 if its script or its words show which of the two languages it is in, and else -1. */
function shownHalves(lines: readonly JudgedLine[], languages: readonly string[]): number[] {
  const scripts = languages.map(scriptFamilyOf);
  return lines.map(({ language, size }) => {
    if (language === 'und') return -1;
    if (scripts[0] !== scripts[1]) return scripts.indexOf(scriptFamilyOf(language));
    return size < MIN_TELLING_SIZE ? -1 : languages.indexOf(language);
  });
}

const continues = (line: Line, before: Line) =>
  before.paragraph === line.paragraph && !ENDS_SENTENCE.test(before.text.slice(-9)) && /^\s*\p{Ll}/u.test(line.text);

/** A line that does not show its language is judged by its place. */
function assignLines(lines: readonly JudgedLine[], languages: readonly string[]): number[] {
  const shown = shownHalves(lines, languages);
  const changes = shown.slice(1).flatMap((half, k) => (half < 0 || shown[k] < 0 ? [] : Number(half !== shown[k])));
  const takeTurns = 2 * sum(changes) > changes.length;
  const firstShown = shown.findIndex((half) => half >= 0);
  const halves: number[] = [];
  function judgeByPlace(line: JudgedLine, k: number): number {
    if (k === 0) return shown[firstShown] ^ (takeTurns ? firstShown % 2 : 0);
    if (continues(line, lines[k - 1])) return halves[k - 1];
    if (takeTurns) return 1 - halves[k - 1];
    return languages.includes(line.language) ? languages.indexOf(line.language) : halves[k - 1];
  }
  lines.forEach((line, k) => halves.push(shown[k] >= 0 ? shown[k] : judgeByPlace(line, k)));
  return halves;
}

/** The sizes of neighbouring stretches in one language: paired from the first stretch on, and from the second. */
function turnsOf(lines: readonly JudgedLine[], halves: readonly number[]): [number, number][][] {
  const sizes: number[] = [];
  lines.forEach(({ size }, k) => (halves[k] === halves[k - 1] ? (sizes[sizes.length - 1] += size) : sizes.push(size)));
  return [0, 1].map((first) =>
    sizes.slice(1).flatMap((next, k): [number, number][] => (k % 2 === first ? [[sizes[k], next]] : [])),
  );
}

const mismatchOf = (turns: readonly [number, number][]) =>
  turns.length === 0 ? Infinity : 1 - sum(turns.map((turn) => 2 * Math.min(...turn))) / sum(turns.flat());

/**
 * The paragraphs of each language, the leading one first, of a text in which two take turns by line or by paragraph.
 * Undefined for any other text. If the user has said that it holds a translation, any order of the two will do.
 */
export async function sortByLanguage(
  paragraphs: readonly string[],
  isVouchedFor = false,
): Promise<[string[], string[]] | undefined> {
  const all = paragraphs.flatMap((text, paragraph) =>
    text.split('\n').flatMap((line) => (line.trim() ? { text: line, paragraph } : [])),
  );
  const middle = Math.max(0, (all.length - SAMPLE.lines) >> 1);
  const sample = isVouchedFor ? spreadSample(all, 2 * SAMPLE.lines + 1) : [];
  const isMixed = async (some: readonly Line[]) => twoLanguagesOf(await judge(some)) !== undefined;
  if (!(await isMixed(all.slice(middle, middle + SAMPLE.lines))) && !(await isMixed(sample))) return undefined;

  const lines = await judge(all);
  const languages = twoLanguagesOf(lines);
  if (!languages) return undefined;
  const halves = assignLines(lines, languages);
  const [fromFirst, fromSecond] = turnsOf(lines, halves);
  // A title in the second language may come before the first pair.
  const startsLate = mismatchOf(fromSecond) < mismatchOf(fromFirst) / 2;
  const turns = startsLate ? fromSecond : fromFirst;
  if (!isVouchedFor && (turns.length < SURE.turns || matchingShare(turns) < SURE.matchingShare)) return undefined;
  const textOf = (half: number) =>
    [
      ...groupBy(
        lines.filter((_, k) => halves[k] === half),
        ({ paragraph }) => paragraph,
      ).values(),
    ].map((own) => own.map(({ text }) => text).join('\n'));
  const leading = halves[0] ^ Number(startsLate);
  return [textOf(leading), textOf(1 - leading)];
}
