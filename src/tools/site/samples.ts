import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { marked, type Token, type Tokens } from 'marked';
import { mapSides, type Sides } from '../../engine/model/sides.ts';
import { cutOut, damage } from './damage.ts';

/** Shares of each side that are cut out, so that the plot shows how the alignment gets over a missing passage. */
const LEFT_OUT = { source: { from: 0.24, to: 0.3 }, target: { from: 0.58, to: 0.66 } };
const MANUAL = 'node_modules/@modern-js/builder-doc/docs';

async function compilerMessages(locale: string): Promise<Sides<string[]>> {
  const typescript = (await import('typescript')).default as unknown as {
    Diagnostics: Record<string, { key: string; message: string }>;
  };
  const file = `node_modules/typescript/lib/${locale}/diagnosticMessages.generated.json`;
  const translations = JSON.parse(await readFile(file, 'utf8')) as Record<string, string>;
  const messages = Object.values(typescript.Diagnostics).filter(({ key }) => key in translations);
  return { source: messages.map(({ message }) => message), target: messages.map(({ key }) => translations[key]) };
}

function proseOf(token: Token): string {
  if (token.type === 'code' || token.type === 'html' || token.type === 'table') return '';
  if (token.type === 'list') return (token as Tokens.List).items.map((item) => `${proseOf(item)}\n`).join('');
  const inner =
    'tokens' in token && token.tokens ? token.tokens.map(proseOf).join('') : 'text' in token ? token.text : '';
  return token.type === 'paragraph' || token.type === 'heading' ? `${inner}\n` : inner;
}

async function manualPages(language: string, pages: readonly string[]): Promise<string[]> {
  const markdown = await Promise.all(pages.map((page) => readFile(join(MANUAL, language, 'config', page), 'utf8')));
  const withoutDirectives = markdown.join('\n\n').replace(/^(:::|import .* from ).*$/gm, '');
  return marked
    .lexer(withoutDirectives)
    .map(proseOf)
    .join('')
    .split('\n')
    .filter((line) => line.trim());
}

async function manual(): Promise<Sides<string[]>> {
  const files = await readdir(join(MANUAL, 'en', 'config'), { recursive: true });
  const pages = files.filter((file) => file.endsWith('.md')).sort();
  return { source: await manualPages('en', pages), target: await manualPages('zh', pages) };
}

const PARAGRAPHS = {
  ja: () => compilerMessages('ja'),
  zh: manual,
  de: () => compilerMessages('de'),
  damaged: () => compilerMessages('ja'),
};

export type SampleId = keyof typeof PARAGRAPHS;
export const SAMPLE_IDS = Object.keys(PARAGRAPHS) as SampleId[];

/** An English text and its translation, made from the documentation and messages of two dependencies. */
export async function buildSample(id: SampleId): Promise<Sides<string>> {
  return mapSides(await PARAGRAPHS[id](), (paragraphs, side) => {
    const kept = id === 'damaged' ? damage(paragraphs, side) : cutOut(paragraphs, LEFT_OUT[side]);
    return `${kept.join('\n\n')}\n`.replaceAll('\r', '').normalize('NFC');
  });
}
