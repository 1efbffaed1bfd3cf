import { counted, refuse } from './file';

const MEGABYTE = 1024 * 1024;

/** Of one file, before or after unpacking, and of all the files of one side. */
export const MAX_BYTES = 500 * MEGABYTE;
export const MAX_DOCUMENTS = 10_000;
const MAX_WORDS = 5_000_000;
export const MAX_XML_DEPTH = 200;

/** Call it with a file's size before reading the file, so that the refusal costs no memory. */
export function checkSize(name: string, size: number, state: 'is' | 'unpacks to' = 'is'): void {
  if (size > MAX_BYTES) throw refuse({ name }, `${state} more than the limit of ${MAX_BYTES / MEGABYTE} MB`, 'limit');
}

export function checkDocumentCount(name: string, count: number): void {
  if (count > MAX_DOCUMENTS)
    throw refuse({ name }, `holds more than the limit of ${counted(MAX_DOCUMENTS, 'document')}`, 'limit');
}

export function checkDepth(name: string, depth: number): void {
  if (depth > MAX_XML_DEPTH)
    throw refuse({ name }, `is nested deeper than the limit of ${MAX_XML_DEPTH} levels`, 'limit');
}

/** Words are counted by their spaces. Without those, two Chinese characters are a word, and so is a run of katakana. */
const WORD =
  /\p{sc=Han}{1,2}|[\p{sc=Katakana}ー]{1,20}|\p{sc=Hiragana}{4}|[^\P{L}\u3000-\u9fff][^\s\u3000-\u9fff]{0,99}|\p{N}[^\s\u3000-\u9fff]{0,99}/gu;

const tooManyWords = (name: string) =>
  refuse({ name }, 'has more than 5 million words, the limit for one side', 'limit');

/** Takes a file's text piece by piece. A file in several languages names the side of each piece. */
export type WordCounter = (text: string, side?: string | number) => void;

/** Refuses as soon as a side passes the limit, so that the rest need not be read. */
export function wordCounter(name: string): WordCounter {
  const counts = new Map<string | number, number>();
  return (text, side = '') => {
    let count = counts.get(side) ?? 0;
    for (WORD.lastIndex = 0; WORD.test(text);) if (++count > MAX_WORDS) throw tooManyWords(name);
    counts.set(side, count);
  };
}

/** A sample of this many pages shows a file to be too long when it passes the limit by this many standard errors. */
const ESTIMATE = { minPages: 50, errors: 4 };

/** Takes a file's pages in scattered order, and refuses as soon as they show that all of them will pass the limit. */
export function wordEstimator(name: string, pageCount: number): (page: string) => void {
  let [pages, sum, squares] = [0, 0, 0];
  return (page) => {
    const words = page.match(WORD)?.length ?? 0;
    [pages, sum, squares] = [pages + 1, sum + words, squares + words ** 2];
    const mean = sum / pages;
    const error = Math.sqrt(Math.max(0, squares / pages - mean ** 2) / pages);
    const unread = pages < ESTIMATE.minPages ? 0 : (pageCount - pages) * Math.max(0, mean - ESTIMATE.errors * error);
    if (sum + unread > MAX_WORDS) throw tooManyWords(name);
  };
}

/** An A2 sheet at 400 dpi has about 62 million. */
const MAX_PIXELS = 70_000_000;

export function checkPixels(name: string, width: number, height: number): void {
  if (width * height > MAX_PIXELS)
    throw refuse({ name }, `has more than the limit of ${MAX_PIXELS / 1e6} million pixels`, 'limit');
}

export function checkWordCount(name: string, text: string): void {
  if (text.length >= 2 * MAX_WORDS) wordCounter(name)(text);
}
