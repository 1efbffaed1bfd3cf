import { marked } from 'marked';
import type { OpenFile } from '../file';
import { htmlParagraphs } from './html';

const FRONT_MATTER = /^(---|\+\+\+)[ \t]*\n(?=[\w#"'[])[^]*?\n(?:\1|\.\.\.)[ \t]*(?:\n|$)/;

/** What site generators add to Markdown, and what stands for each. */
const EXTENSIONS: readonly (readonly [RegExp, string])[] = [
  [/^(?:import .{1,200} from |import )['"].*$/gm, ''], // MDX imports
  [/^[ \t]*:{3,}[ \t]*[\w-]*(.*)$/gm, '\n$1\n'], // ":::tip Title"
  [/^> ?\[![A-Z]+\]/gm, '>'], // "> [!NOTE]"
  [/\{#[\w-]+\}|\{\{[<%][^\n{}]*[>%]\}\}|\{%[^\n{}]*%\}/g, ''], // heading ids and template tags
  [/^\[\^[\w-]+\]:|\[\^[\w-]+\]/gm, ''], // footnote labels
  [/^(#{1,6}|[*>-])\u00a0/gm, '$1 '], // a no-break space after a marker, as pasted from a page
];

export function readParagraphs(file: OpenFile): string[] {
  const markdown = EXTENSIONS.reduce(
    (text, [pattern, plain]) => text.replace(pattern, plain),
    file.text.replace(FRONT_MATTER, ''),
  );
  let html: string;
  try {
    html = marked.parse(markdown, { async: false });
  } catch {
    // Any text is valid Markdown, but a paragraph of megabytes overflows the parser's stack.
    file.warn('is too long in one paragraph to be read as Markdown, so its markup was kept');
    return markdown.split('\n\n');
  }
  return htmlParagraphs(file, html);
}
