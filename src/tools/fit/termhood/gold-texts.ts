/** Texts whose terms are known, for fitting termhood. */
import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Side } from '../../../engine/model/sides';
import type { InputText, TokenizedText } from '../../../engine/model/text';
import { tokenize } from '../../../engine/text/tokenize';
import { loadPacksFor } from '../../../jobs/packs';
import { readRows } from '../../evaluate/gold';
import { readSetFile } from '../../evaluate/set-folder';

export interface GoldText {
  /** Texts of one name are measured together. */
  readonly name: string;
  /** Folders whose names agree up to the first hyphen are about one subject, and are held out together. */
  readonly subject: string;
  readonly text: TokenizedText;
  /** Of a source that is measured. */
  readonly translation?: InputText;
  /** Each term in the wordings that count as it. */
  readonly gold: readonly (readonly string[])[];
  /** All its terms and names are marked. A glossary holds only some. */
  readonly isComplete: boolean;
  /** The rows of the list in which a glossary's terms should stand. */
  readonly listLength?: number;
  /** A translation has only the terms of its source's glossary, and a stretch repeats part of a text. */
  readonly origin: Side | 'stretch';
}

/** Most jobs are far shorter than the annotated texts, so stretches of these many characters are learned from too. */
const STRETCHES = [400, 6000, 1500, 10_000, 400, 10_000, 1500, 70_000, 25_000];

/** Of a text whose list is not measured, more characters take long and teach little. */
const LONGEST_TEXT = 300_000;

async function tokenized(content: string, language: string): Promise<TokenizedText> {
  const text = await tokenize({ name: language, content, language });
  await loadPacksFor(text);
  return text;
}

async function* stretchesOf(whole: GoldText): AsyncGenerator<GoldText> {
  const { content, language } = whole.text;
  for (const [k, length] of STRETCHES.entries()) {
    const from = content.indexOf('\n', (k * content.length) / STRETCHES.length);
    if (from < 0 || 3 * length > content.length) continue;
    yield { ...whole, origin: 'stretch', text: await tokenized(content.slice(from, from + length), language) };
  }
}

/**
 * A folder holds set.json with the languages, source.txt, and either gold-source-terms.txt with all its terms, or
 * target.txt and gold-terms.tsv, whose lines have a term, its frequency and its translations. Or it holds such folders.
 */
export async function* readGoldTexts(folder: string, name = basename(folder)): AsyncGenerator<GoldText> {
  if (!existsSync(join(folder, 'source.txt'))) {
    for (const entry of await readdir(folder, { withFileTypes: true }))
      if (entry.isDirectory()) yield* readGoldTexts(join(folder, entry.name), name);
    return;
  }
  const set = await readSetFile(folder);
  const isComplete = existsSync(join(folder, 'gold-source-terms.txt'));
  const isMeasured = (side: Side) => side === 'source' && (isComplete || set.rows !== undefined);
  const textOf = async (side: Side) =>
    tokenized(
      (await readFile(join(folder, `${side}.txt`), 'utf8')).slice(0, isMeasured(side) ? undefined : LONGEST_TEXT),
      set[side] ?? '',
    );
  const lines = await readRows(join(folder, isComplete ? 'gold-source-terms.txt' : 'gold-terms.tsv'));
  const common = { subject: name.split('-')[0], isComplete, listLength: set.rows };
  const source: GoldText = {
    ...common,
    name,
    origin: 'source',
    text: await textOf('source'),
    gold: lines.map(([term]) => [term]),
  };
  const hasTranslation = set.target !== undefined && isMeasured('source');
  const content = hasTranslation ? await readFile(join(folder, 'target.txt'), 'utf8') : '';
  yield { ...source, translation: hasTranslation ? { name, content, language: set.target } : undefined };
  if (isComplete) return yield* stretchesOf(source);
  const gold = lines.map(([, , ...translations]) => translations);
  yield { ...common, name: `${name}, target`, origin: 'target', text: await textOf('target'), gold };
}
