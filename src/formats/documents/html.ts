import { Parser } from 'htmlparser2';
import { refuse, type OpenFile } from '../file';

const words = (list: string) => new Set(list.split(' '));

/** Not prose: programs, blocks of code, ruby readings, menus and drawings. */
const UNREAD = words('script style noscript template pre rt rp nav svg math iframe object select textarea');
const BLOCKS = words(
  'address article aside blockquote body button caption center dd details div dl dt fieldset figcaption figure footer ' +
    'form h1 h2 h3 h4 h5 h6 header hr legend li main nav ol p pre section summary table td th title tr ul',
);
/** Old pages never close their `font` tags, so HTML may nest deeper than XML. The parser slows down with depth. */
const MAX_DEPTH = 5000;

const isUnread = (tag: string, attributes: Record<string, string>) =>
  UNREAD.has(tag) ||
  'hidden' in attributes ||
  /display:\s*none/i.test(attributes.style ?? '') ||
  /noteref|pagebreak/.test(attributes['epub:type'] ?? attributes.role ?? '');

export function htmlParagraphs(file: { readonly name: string }, html: string, alsoUnread?: string): string[] {
  const paragraphs = [''];
  const add = (text: string) => (paragraphs[paragraphs.length - 1] += text);
  const endParagraph = () => paragraphs[paragraphs.length - 1] && paragraphs.push('');
  let followsBreak = false;
  let depth = 0;
  let unreadFrom = Infinity;
  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        if (++depth > MAX_DEPTH) throw refuse(file, `is nested deeper than the limit of ${MAX_DEPTH} levels`, 'limit');
        if (tag === alsoUnread || isUnread(tag, attributes)) unreadFrom = Math.min(unreadFrom, depth);
        // One line break may only wrap a sentence; two in a row part paragraphs.
        if (BLOCKS.has(tag) || (tag === 'br' && followsBreak)) endParagraph();
        else if (tag === 'br') add('\n');
        followsBreak = tag === 'br';
      },
      ontext(text) {
        if (depth < unreadFrom) add(text);
        followsBreak &&= !text.trim();
      },
      onclosetag(tag) {
        if (depth-- === unreadFrom) unreadFrom = Infinity;
        if (BLOCKS.has(tag)) endParagraph();
      },
    },
    { recognizeSelfClosing: true },
  );
  parser.end(html);
  return paragraphs;
}

export const readParagraphs = (file: OpenFile): string[] => htmlParagraphs(file, file.text);
