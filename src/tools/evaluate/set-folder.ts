/** A set on disk, as `npm run fit` and `npm run fit:terms` read it too: see docs/evaluation.md. */
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Sides } from '../../engine/model/sides';
import type { Span } from '../../engine/model/span';
import type { GoldTerm } from './gold';

/** The contents of set.json. */
export interface SetFile {
  readonly source: string;
  readonly target?: string;
  /** How far down the extracted list a glossary's terms are looked for. */
  readonly rows?: number;
}

export const readSetFile = async (folder: string): Promise<SetFile> =>
  JSON.parse(await readFile(join(folder, 'set.json'), 'utf8')) as SetFile;

export interface SetContents {
  readonly set: SetFile;
  readonly source: string;
  readonly target?: string;
  readonly gold?: readonly GoldTerm[];
  /** Every term and name of a text that was annotated in full. */
  readonly sourceTerms?: readonly string[];
  /** Each paragraph that both texts have. */
  readonly links?: readonly Sides<Span>[];
}

export const asLines = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join('');

const asRows = (rows: readonly (string | number)[][]) => asLines(rows.map((row) => row.join('\t')));

export async function writeSet(folder: string, contents: SetContents): Promise<void> {
  const { set, source, target, gold, sourceTerms, links } = contents;
  const files = {
    'source.txt': source,
    'target.txt': target,
    'terms.txt': gold && asLines(gold.map(({ term }) => term)),
    'gold-terms.tsv': gold && asRows(gold.map((one) => [one.term, one.frequency, ...one.translations])),
    'gold-source-terms.txt': sourceTerms && asLines(sourceTerms),
    'gold-links.tsv':
      links && asRows(links.map((one) => [one.source.from, one.source.to, one.target.from, one.target.to])),
    // Written last, since it marks the set as whole.
    'set.json': asLines([JSON.stringify(set)]),
  };
  await mkdir(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) if (content) await writeFile(join(folder, name), content);
}
