import { marked } from 'marked';
import type { OpenFile } from '../file';
import type { Block } from './blocks';
import { htmlBlocks } from './html';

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

/** MkDocs's `!!! warning "Title"`, its folded `???` and its tabs, `=== "Title"`. */
const BOX = /^(\s*)(?:(?:!!!|\?\?\?\+?) +[\w -]+?|===[!+]* +(?="))(?: *"(.*)")? *$/;
const FENCE = /^\s*(```|~~~)/;

/** The body of a box is indented, and would pass for code. */
function unpackBoxes(markdown: string): string {
  if (!/^[ \t]*(!!!|\?\?\?|===)/m.test(markdown)) return markdown;
  const bodyIndents: number[] = [];
  let isInCode = false;
  const unpack = (given: string) => {
    const line = given.replace(/^\t+/, (tabs) => '    '.repeat(tabs.length));
    const indent = line.search(/\S/);
    while (indent >= 0 && indent < (bodyIndents.at(-1) ?? 0) && !isInCode) bodyIndents.pop();
    if (FENCE.test(line)) isInCode = !isInCode;
    const box = isInCode ? null : BOX.exec(line);
    if (!box) return line.slice(Math.max(0, Math.min(indent, bodyIndents.at(-1) ?? 0)));
    bodyIndents.push(indent + 4);
    return `\n${box[2] ?? ''}\n`;
  };
  return markdown.split('\n').map(unpack).join('\n');
}

export function readParagraphs(file: OpenFile): Block[] {
  file.leaveOut('front matter block', Number(FRONT_MATTER.test(file.text)));
  const markdown = EXTENSIONS.reduce(
    (text, [pattern, plain]) => text.replace(pattern, plain),
    unpackBoxes(file.text.replace(FRONT_MATTER, '')),
  );
  let html: string;
  try {
    html = marked.parse(markdown, { async: false });
  } catch {
    // Any text is valid Markdown, but a paragraph of megabytes overflows the parser's stack.
    file.warn('is too long in one paragraph to be read as Markdown, so its markup was kept');
    return markdown.split('\n\n');
  }
  return htmlBlocks(file, html);
}
