/** Sets from LibreOffice's help pages. Their headings are the gold terms, and are left out of the texts. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { mapSides, type Side, type Sides } from '../../engine/model/sides';
import type { Span } from '../../engine/model/span';
import { rearrange } from '../site/damage';
import { attestedTerms } from './gold';
import { readBlocks } from './html';
import { asLines, type SetContents } from './set-folder';
import type { Sources } from './sources';

/** A paragraph or heading has the same id in every language. */
const readPage = (path: string) =>
  new Map(readBlocks(path, ({ attribs }) => /^(par|hd)_id/.test(attribs.id ?? '')).map(({ id, text }) => [id, text]));

function readHelp(sources: Sources, language: string, part: string) {
  const folders = mapSides({ source: 'en-US', target: language }, (tag) =>
    join(sources.debianPackage(`libreoffice-help-${tag.toLowerCase()}`), 'usr/share/libreoffice/help', tag, part),
  );
  const pages = readdirSync(folders.source, { recursive: true, encoding: 'utf8' });
  const blocks = new Map<string, Sides<string>>();
  for (const page of pages.filter((name) => name.endsWith('.html')).sort()) {
    const translations = readPage(join(folders.target, page));
    for (const [id, source] of readPage(join(folders.source, page))) {
      const target = translations.get(id);
      if (target && target !== source) blocks.set(`${id} ${source}`, { source, target });
    }
  }
  const ofKind = (kind: string) => [...blocks].filter(([id]) => id.startsWith(kind)).map(([, block]) => block);
  return { headings: ofKind('hd'), paragraphs: ofKind('par') };
}

/** A paragraph a line, each opposite its translation. */
export function helpSet(sources: Sources, language: string, part: string): SetContents {
  const { headings, paragraphs } = readHelp(sources, language, part);
  const textOf = (side: Side) => asLines(paragraphs.map((paragraph) => paragraph[side]));
  return {
    set: { source: 'en', target: language },
    source: textOf('source'),
    target: textOf('target'),
    gold: attestedTerms(headings, paragraphs),
  };
}

function runTogether(paragraphs: readonly Sides<string>[], side: Side) {
  const spans = new Map<Sides<string>, Span>();
  let text = '';
  for (const paragraph of paragraphs) {
    spans.set(paragraph, { from: text.length, to: text.length + paragraph[side].length });
    text += `${paragraph[side]} `;
  }
  return { text, spans };
}

/** Each side lacks a passage, a section is moved, and nothing shows where a paragraph ends. */
export function rearrangedHelpSet(sources: Sources, language: string, part: string): SetContents {
  const { headings, paragraphs } = readHelp(sources, language, part);
  const [source, target] = (['source', 'target'] as const).map((side) =>
    runTogether(rearrange(paragraphs, side), side),
  );
  const links = [...source.spans].flatMap(([paragraph, span]) => {
    const opposite = target.spans.get(paragraph);
    return opposite ? [{ source: span, target: opposite }] : [];
  });
  const inBoth = paragraphs.filter((paragraph) => source.spans.has(paragraph) && target.spans.has(paragraph));
  return {
    set: { source: 'en', target: language },
    source: source.text,
    target: target.text,
    gold: attestedTerms(headings, inBoth),
    links,
  };
}
