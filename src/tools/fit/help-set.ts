/** Makes a folder for `npm run fit` from LibreOffice's help pages in two languages: their headings are the gold terms. */
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { DomUtils, parseDocument } from 'htmlparser2';
import type { Sides } from '../../engine/model/sides';

const LONGEST_TERM = 4;
/** A heading counts if its translation stands in this share of the paragraphs that have the heading's words. */
const MIN_CONSISTENCY = 0.6;

/** A page's paragraphs and headings by their ids, which are the same in every language. */
async function readPage(path: string): Promise<Map<string, string>> {
  const { children } = parseDocument(await readFile(path, 'utf8').catch(() => ''));
  const blocks = DomUtils.findAll(({ attribs }) => /^(par|hd)_id/.test(attribs.id ?? ''), children);
  return new Map(blocks.map((block) => [block.attribs.id, DomUtils.textContent(block).replace(/\s+/g, ' ').trim()]));
}

async function readBlocks(folders: Sides<string>): Promise<Map<string, Sides<string>>> {
  const blocks = new Map<string, Sides<string>>();
  for (const page of (await readdir(folders.source, { recursive: true }))
    .filter((name) => name.endsWith('.html'))
    .sort()) {
    const translations = await readPage(join(folders.target, page));
    for (const [id, source] of await readPage(join(folders.source, page))) {
      const target = translations.get(id);
      if (source && target && target !== source) blocks.set(`${id} ${source}`, { source, target });
    }
  }
  return blocks;
}

/** Finds a phrase whatever the endings of its words. */
function inAnyForm(phrase: string): RegExp {
  const stems = phrase.split(' ').map((word) => (word.length > 5 ? word.slice(0, -2) : word));
  return new RegExp(stems.join('\\p{L}* '), 'iu');
}

function goldLines(headings: readonly Sides<string>[], paragraphs: readonly Sides<string>[]): string[] {
  const gold = new Map<string, { frequency: number; translations: Set<string> }>();
  for (const { source, target } of headings) {
    if (!/^[\p{L}\p{M} '’-]+$/u.test(source + target) || source.split(' ').length > LONGEST_TERM) continue;
    const [term, translation] = [new RegExp(`\\b${source}\\b`, 'i'), inAnyForm(target)];
    const uses = paragraphs.filter((paragraph) => term.test(paragraph.source));
    const kept = uses.filter((paragraph) => translation.test(paragraph.target));
    if (uses.length < 2 || kept.length < MIN_CONSISTENCY * uses.length) continue;
    const entry = gold.get(source.toLowerCase()) ?? { frequency: uses.length, translations: new Set() };
    entry.translations.add(target.toLowerCase());
    gold.set(source.toLowerCase(), entry);
  }
  return [...gold].map(([term, { frequency, translations }]) => [term, frequency, ...translations].join('\t'));
}

const [source, target, out] = process.argv.slice(2);
if (!out) throw new Error('usage: node dist/tools/help-set.js ENGLISH_PAGES TRANSLATED_PAGES FOLDER');
const blocks = [...(await readBlocks({ source, target }))];
const ofKind = (kind: string) => blocks.filter(([id]) => id.startsWith(kind)).map(([, block]) => block);
const paragraphs = ofKind('par');
await mkdir(out, { recursive: true });
await writeFile(join(out, 'source.txt'), paragraphs.map((paragraph) => `${paragraph.source}\n`).join(''));
await writeFile(join(out, 'target.txt'), paragraphs.map((paragraph) => `${paragraph.target}\n`).join(''));
await writeFile(join(out, 'gold-terms.tsv'), `${goldLines(ofKind('hd'), paragraphs).join('\n')}\n`);
