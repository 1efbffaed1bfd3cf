/** Sets from LilyPond's manuals on music engraving, with its Music Glossary as the gold. The glossary is not in the texts. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Side, Sides } from '../../engine/model/sides';
import { attestedTerms } from './gold';
import { type Block, readBlocks } from './html';
import { asLines, type SetContents } from './set-folder';
import type { Sources } from './sources';

const MANUALS = ['learning', 'notation'];
/** What the glossary writes before each language's translations. */
const GLOSSARY_LABELS = { de: 'D', es: 'ES', fr: 'F', it: 'I' };
type Language = keyof typeof GLOSSARY_LABELS;

/** A glossary holds only some of a text's terms, so the list that is searched for them is this many times as long. */
const ROWS_PER_ENTRY = 5;
/** The glossary also lists the names of notes, and its A is not the text's "a". */
const MIN_TERM_LETTERS = 3;

const documentation = (sources: Sources, name: string) =>
  join(sources.debianPackage(name), 'usr/share/doc/lilypond/html/Documentation');

const readPage = (path: string) =>
  readBlocks(path, ({ name, attribs }) => /^(p|h[1-4])$/.test(name) && !/^(footer|toc)/.test(attribs.class ?? ''));

/** "barra (de corcheas), viga" is three translations. */
export const alternatives = (written: string): string[] =>
  written
    .split(/[,;]/)
    .flatMap((one) => [one.replace(/\(.*?\)/g, ''), one.replace(/[()]/g, '')])
    .map((one) =>
      one
        .replace(/\s+/g, ' ')
        .replace(/\.\s*$/, '')
        .trim(),
    )
    .filter((one, k, all) => /\p{L}/u.test(one) && all.indexOf(one) === k);

/** An entry is a page: a numbered heading, and then a paragraph such as "ES: barra, I: coda, F: ligature, D: Balken". */
function readGlossary(folder: string, language: Language): Sides<string>[] {
  const translationsPattern = new RegExp(`\\b${GLOSSARY_LABELS[language]}: (.*?)(?=\\b[A-Z]{1,2}:|$)`);
  return readdirSync(folder)
    .filter((name) => name.endsWith('.html'))
    .sort()
    .flatMap((name) => {
      const blocks = readPage(join(folder, name));
      const source = blocks.find(({ tag }) => tag === 'h2')?.text.replace(/^[\d.]+ /, '') ?? '';
      const written = blocks.find(({ text }) => text.startsWith('ES:'))?.text.match(translationsPattern)?.[1] ?? '';
      return alternatives(written).map((target) => ({ source, target }));
    })
    .filter(({ source, target }) => Math.min(source.length, target.length) >= MIN_TERM_LETTERS);
}

/** A translation may lag behind, so only a page with the same blocks in both languages is taken to match block by block. */
function matchingParagraphs({ source, target }: Sides<readonly Block[]>): Sides<string>[] {
  if (source.length !== target.length || source.some(({ tag }, k) => tag !== target[k].tag)) return [];
  return source
    .map(({ text }, k) => ({ source: text, target: target[k].text }))
    .filter((paragraph) => paragraph.source !== paragraph.target);
}

/** The texts are every page as published, so passages that are outdated or untranslated stay in. */
export function musicSet(sources: Sources, language: Language): SetContents {
  const english = documentation(sources, 'lilypond-doc-html');
  const translated = documentation(sources, `lilypond-doc-html-${language}`);
  const pages = MANUALS.flatMap((manual) =>
    readdirSync(join(english, manual))
      .filter((name) => name.endsWith('.html'))
      .sort()
      .map((name) => ({
        source: readPage(join(english, manual, name)),
        target: readPage(join(translated, manual, name.replace(/html$/, `${language}.html`))),
      })),
  );
  const textOf = (side: Side) => asLines(pages.flatMap((page) => page[side].map(({ text }) => `${text}\n`)));
  const glossary = readGlossary(join(english, 'music-glossary'), language);
  const gold = attestedTerms(glossary, pages.flatMap(matchingParagraphs));
  return {
    set: { source: 'en', target: language, rows: ROWS_PER_ENTRY * gold.length },
    source: textOf('source'),
    target: textOf('target'),
    gold,
  };
}
