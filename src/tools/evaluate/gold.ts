/** Terms with their published translations: which of them a text can be asked about, and when an answer is right. */
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fold } from '../../engine/model/characters';
import type { Sides } from '../../engine/model/sides';
import { differByEnding } from '../../engine/text/lemmas';

export interface GoldTerm {
  readonly term: string;
  readonly translations: readonly string[];
  readonly frequency: number;
}

const MOST_WORDS = 4;
const MIN_PARAGRAPHS = 2;
/** The share of the paragraphs with a term that must have its translation opposite. */
export const MIN_CONSISTENCY = 0.6;
const PLAIN_WORDS = /^[\p{L}\p{M} '’-]+$/u;

/** Finds a phrase whatever the endings of its words. */
function inAnyForm(phrase: string): RegExp {
  const stems = phrase.split(' ').map((word) => (word.length > 5 ? word.slice(0, -2) : word));
  return new RegExp(stems.join('\\p{L}* '), 'iu');
}

/** Keeps the pairs that the text bears out, since no method can find a translation that the translator did not use. */
export function attestedTerms(pairs: readonly Sides<string>[], paragraphs: readonly Sides<string>[]): GoldTerm[] {
  const gold = new Map<string, GoldTerm>();
  const lowered = paragraphs.map(({ source, target }) => ({ source: source.toLowerCase(), target }));
  for (const { source, target } of pairs) {
    if (!PLAIN_WORDS.test(source) || !PLAIN_WORDS.test(target) || source.split(' ').length > MOST_WORDS) continue;
    const term = source.toLowerCase();
    const asWholeWords = new RegExp(`\\b${term}\\b`);
    const uses = lowered.filter((paragraph) => paragraph.source.includes(term) && asWholeWords.test(paragraph.source));
    if (uses.length < MIN_PARAGRAPHS || gold.get(term)?.translations.includes(target.toLowerCase())) continue;
    const translation = inAnyForm(target);
    if (uses.filter((paragraph) => translation.test(paragraph.target)).length < MIN_CONSISTENCY * uses.length) continue;
    const translations = [...(gold.get(term)?.translations ?? []), target.toLowerCase()];
    gold.set(term, { term, translations, frequency: uses.length });
  }
  return [...gold.values()];
}

const wordsOf = (phrase: string): string[] => fold(phrase).match(/[\p{L}\p{N}]+/gu) ?? [];

/** Equal but for case, spacing and punctuation, and in an alphabet with capitals also for endings. */
export function isSamePhrase(first: string, second: string): boolean {
  const [a, b] = [wordsOf(first), wordsOf(second)];
  const isForm = (word: string, k: number) => word === b[k] || (/^\p{LC}+$/u.test(word) && differByEnding(word, b[k]));
  return a.join('') === b.join('') || (a.length === b.length && a.every(isForm));
}

export async function readRows(path: string): Promise<string[][]> {
  const lines = (await readFile(path, 'utf8')).trimEnd().split('\n');
  return lines.map((line) => line.split('\t'));
}

/** A line of gold-terms.tsv has a term, its frequency and each right translation. */
export async function readGold(folder: string): Promise<GoldTerm[]> {
  const rows = await readRows(join(folder, 'gold-terms.tsv'));
  return rows.map(([term, frequency, ...translations]) => ({ term, translations, frequency: Number(frequency) }));
}
