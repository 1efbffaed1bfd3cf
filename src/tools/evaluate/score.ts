/** Runs the built command on a set, and measures whatever the set has gold answers for. */
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readGold, readRows } from './gold';
import { alignmentF1, type ListedTerm, measureAnswers, measureList, precisionAt } from './measures';
import type { SetFile } from './set-folder';

const COMMAND = 'dist/node/termwarp.js';
const MOST_OUTPUT_BYTES = 1 << 28;

export const termwarp = (...args: string[]): string =>
  execFileSync(process.execPath, [COMMAND, ...args], { encoding: 'utf8', stdio: 'pipe', maxBuffer: MOST_OUTPUT_BYTES });

/** By the headings that they are printed under. */
export type Figures = Record<string, string | number>;

const percent = (share: number) => (100 * share).toFixed(1);

interface SetRun {
  readonly folder: string;
  readonly set: SetFile;
  readonly run: <Output>(command: string, ...flags: string[]) => Output;
}

interface TermsOutput {
  readonly usedModel: boolean;
  readonly terms: ListedTerm[];
}

async function scoreTranslations({ folder, set, run }: SetRun): Promise<Figures> {
  const gold = await readGold(folder);
  const { terms, usedModel } = run<TermsOutput>('terms', '--terms', join(folder, 'terms.txt'));
  const { first, top5 } = measureAnswers(gold, terms);
  const given = { Model: usedModel ? 'yes' : 'no', Terms: gold.length, First: percent(first), 'Top 5': percent(top5) };
  if (!set.rows) return given;
  const { listed, found } = measureList(gold, run<TermsOutput>('terms', '--limit', `${set.rows}`).terms);
  return { ...given, Listed: percent(listed), Found: percent(found) };
}

async function scoreExtraction({ folder, run }: SetRun): Promise<Figures> {
  const annotated = (await readRows(join(folder, 'gold-source-terms.txt'))).map(([term]) => term);
  const { terms } = run<TermsOutput>('terms', '--limit', '500');
  const at = (rows: number) => percent(precisionAt(rows, annotated, terms));
  return { Terms: annotated.length, 'Of 100': at(100), 'Of 500': at(500) };
}

async function scoreAlignment({ folder, run }: SetRun): Promise<Figures> {
  type Ends = readonly (string | number)[];
  const spanOf = ([from, to]: Ends) => ({ from: Number(from), to: Number(to) });
  const links = (await readRows(join(folder, 'gold-links.tsv'))).map((row) => ({
    source: spanOf(row),
    target: spanOf(row.slice(2)),
  }));
  const pairs = run<{ pairs: { source: Ends | null; target: Ends | null }[] }>('align').pairs.flatMap(
    ({ source, target }) => (source && target ? [{ source: spanOf(source), target: spanOf(target) }] : []),
  );
  return { Alignment: percent(alignmentF1(readFileSync(join(folder, 'source.txt'), 'utf8'), links, pairs)) };
}

const SCORERS = {
  'gold-terms.tsv': scoreTranslations,
  'gold-source-terms.txt': scoreExtraction,
  'gold-links.tsv': scoreAlignment,
};

export async function scoreSet(folder: string): Promise<Figures> {
  const set = JSON.parse(readFileSync(join(folder, 'set.json'), 'utf8')) as SetFile;
  const texts = [join(folder, 'source.txt'), '--source-lang', set.source];
  if (set.target) texts.push(join(folder, 'target.txt'), '--target-lang', set.target);
  const run = (command: string, ...flags: string[]) => JSON.parse(termwarp(command, ...texts, ...flags, '--json'));
  const figures: Figures = {};
  for (const [goldFile, score] of Object.entries(SCORERS))
    if (existsSync(join(folder, goldFile))) Object.assign(figures, await score({ folder, set, run }));
  return figures;
}
