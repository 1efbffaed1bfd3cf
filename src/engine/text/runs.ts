import { IntList } from '../stats/arrays';
import { fold, isDigitCode, isUnspacedKind, isWordKind, Kind, kindAt } from '../model/characters';
import { endOfMarkedWord } from './marked-words';
import { StretchIndex } from './stretch-index';
import { startsJapanesePhrase } from '../languages/scripts/kana';

/** A distinct stretch of characters of one kind: a word, or in Chinese everything between two marks. */
export interface Run {
  /** Folded. */
  readonly text: string;
  readonly kind: number;
  count: number;
}

/** A text as runs: one row an occurrence. */
export interface ScannedText {
  readonly runs: readonly Run[];
  readonly run: Uint32Array;
  readonly from: Uint32Array;
  readonly to: Uint32Array;
}

/** Longer runs are cut, so that a text without any spaces or marks stays quick to segment. */
const MAX_RUN_LENGTH = 400;
/** A raised digit after a longer word is a note's number, and no power as in `km²`. */
const LONGEST_UNIT = 3;
const [NEWLINE, SOFT_HYPHEN] = [10, 0xad];

const isSuperscript = (code: number) =>
  code >= 0xb2 && (code <= 0xb3 || code === 0xb9 || code === 0x2070 || (code >= 0x2074 && code <= 0x2079));

/** In Ukrainian and Belarusian an apostrophe is part of a word's spelling, and parts nothing: `комп’ютер`. */
const SPELLING_APOSTROPHE = /^\p{sc=Cyrl}['’][еєёіїюя]$/iu;

/** A word is one word with any of the apostrophes that keyboards give. */
export const withPlainApostrophes = (word: string): string => word.replace(/[’ʼ]/g, "'");

/** Where a run goes on after a character that is not of its kind, or 0 if it ends there. */
function resumeAt(content: string, offset: number, kind: number, wraps: ReadonlySet<number>): number {
  const code = content.charCodeAt(offset);
  if (code === NEWLINE) {
    const splitsWord = isUnspacedKind(kind) || content.charCodeAt(offset - 1) === SOFT_HYPHEN;
    return splitsWord && wraps.has(offset) && kindAt(content, offset + 1) === kind ? offset + 1 : 0;
  }
  if (code === 39 || code === 0x2019)
    return SPELLING_APOSTROPHE.test(content.slice(offset - 1, offset + 2)) ? offset + 1 : 0;
  const isSeparator = code === 44 || code === 46;
  const isInNumber =
    isSeparator && isDigitCode(content.charCodeAt(offset - 1)) && isDigitCode(content.charCodeAt(offset + 1));
  return isInNumber ? offset + 1 : 0;
}

function endOfRun(content: string, from: number, kind: number, wraps: ReadonlySet<number>): number {
  const limit = Math.min(content.length, from + MAX_RUN_LENGTH);
  let offset = from + 1;
  while (offset < limit) {
    const next = kindAt(content, offset);
    const resumed = next === kind || next === Kind.Attached ? offset + 1 : resumeAt(content, offset, kind, wraps);
    if (!resumed || (next === Kind.Han && startsJapanesePhrase(content, offset))) break;
    offset = resumed;
  }
  let word = offset;
  while (isSuperscript(content.charCodeAt(word - 1))) word--;
  if (word < offset && word - from > LONGEST_UNIT) return word;
  const code = content.charCodeAt(offset);
  if (code >= 0xdc00 && code <= 0xdfff) return offset + 1;
  return kind === Kind.Letter ? endOfMarkedWord(content, from, offset) : offset;
}

/** `wraps` are the offsets of the line ends that do not close a paragraph. */
export function scanRuns(content: string, wraps: ReadonlySet<number>): ScannedText {
  const runs: Run[] = [];
  const written = new StretchIndex(content);
  const idOfWritten: number[] = [];
  const idOfFolded = new Map<string, number>();
  const [run, from, to] = [0, 1, 2].map(() => new IntList(content.length >> 2));

  function learn(stretch: string, kind: number): number {
    const folded = fold(stretch.includes('\n') ? stretch.replaceAll('\n', '') : stretch);
    const text = kind === Kind.Letter ? withPlainApostrophes(folded) : folded;
    let id = idOfFolded.get(text);
    if (id === undefined) idOfFolded.set(text, (id = runs.push({ text, kind, count: 0 }) - 1));
    return id;
  }

  function add(start: number, end: number, kind: number): void {
    const number = written.numberOf(start, end);
    if (number === idOfWritten.length) idOfWritten.push(learn(content.slice(start, end), kind));
    const id = idOfWritten[number];
    runs[id].count++;
    run.push(id);
    from.push(start);
    to.push(end);
  }

  // A line of nothing but marks becomes one token, so that it has a place in the alignment.
  let [marksFrom, marksTo, lineHasWords] = [-1, -1, false];
  for (let offset = 0; offset <= content.length;) {
    const kind = kindAt(content, offset);
    if (isWordKind(kind)) {
      const end = endOfRun(content, offset, kind, wraps);
      add(offset, end, kind);
      lineHasWords = true;
      offset = end;
      continue;
    }
    if (kind === Kind.Punctuation) {
      if (marksFrom < 0) marksFrom = offset;
      marksTo = offset + 1;
    } else if (offset === content.length || (content.charCodeAt(offset) === NEWLINE && !wraps.has(offset))) {
      if (!lineHasWords && marksFrom >= 0) add(marksFrom, marksTo, Kind.Punctuation);
      [marksFrom, lineHasWords] = [-1, false];
    }
    offset++;
  }
  return { runs, run: run.toArray(), from: from.toArray(), to: to.toArray() };
}
