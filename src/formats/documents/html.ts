import { Parser } from 'htmlparser2';
import { refuse, type OpenFile } from '../file';
import { BlockWriter, type Block } from './blocks';

const words = (list: string) => new Set(list.split(' '));

/** Programs, drawings and controls, which hold no prose. */
const NO_LOSS = words('script style noscript template rp svg iframe object select textarea');
const LEFT_OUT = new Map(Object.entries({ pre: 'code block', rt: 'ruby reading', nav: 'menu', math: 'formula' }));
const BLOCKS = words(
  'address article aside blockquote body button caption center dd details div dl dt fieldset figcaption figure footer ' +
    'form h1 h2 h3 h4 h5 h6 header hr legend li main nav ol p pre section summary table title ul',
);
/** Old pages never close their `font` tags, so HTML may nest deeper than XML. The parser slows down with depth. */
const MAX_DEPTH = 5000;
/** How EPUB, ARIA, Word, MediaWiki and the usual Markdown tools mark the link to a note, and the link back. */
const NOTE_LINK = /noteref|backlink|footnote-(ref|back)|footnote(anc|reference)|fnref|cite_ref|#_(ftn|edn)/i;

type Attributes = Readonly<Record<string, string | undefined>>;

function lossOf(tag: string, attributes: Attributes): string | undefined {
  const { style = '', role, href, id, class: classes } = attributes;
  const kind = [attributes['epub:type'], role].join(' ');
  if ('hidden' in attributes || /display:\s*none/i.test(style)) return 'hidden passage';
  if (kind.includes('pagebreak')) return 'page number';
  const names = tag === 'a' || tag === 'sup' ? [kind, href, id, classes].join(' ') : kind;
  return NOTE_LINK.test(names) ? 'note mark' : LEFT_OUT.get(tag);
}

export function htmlBlocks(file: Pick<OpenFile, 'name' | 'leaveOut'>, html: string, alsoUnread?: string): Block[] {
  const writer = new BlockWriter(file);
  const open: { isUnread: boolean; isRaised: boolean; isLink: boolean }[] = [];
  let followsBreak = false;
  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        if (open.length >= MAX_DEPTH)
          throw refuse(file, `is nested deeper than the limit of ${MAX_DEPTH} levels`, 'limit');
        const { isUnread = false, isRaised = false, isLink = false } = open.at(-1) ?? {};
        const loss = lossOf(tag, attributes);
        if (loss && !isUnread) file.leaveOut(loss);
        open.push({
          isUnread: isUnread || loss !== undefined || tag === alsoUnread || NO_LOSS.has(tag),
          isRaised: isRaised || tag === 'sup' || /vertical-align:\s*super/i.test(attributes.style ?? ''),
          isLink: isLink || (tag === 'a' && 'href' in attributes && attributes.href.includes('#')),
        });
        // One line break may only wrap a sentence; two in a row part paragraphs.
        if (tag === 'tr') writer.startRow();
        else if (BLOCKS.has(tag) || (tag === 'br' && followsBreak)) writer.endParagraph();
        else if (tag === 'br') writer.add('\n');
        followsBreak = tag === 'br';
      },
      ontext(text) {
        const { isUnread, isRaised, isLink } = open.at(-1) ?? {};
        followsBreak &&= !text.trim();
        if (isUnread) return;
        if (isLink && (isRaised ? /^\s*\S{1,5}\s*$/ : /^\[\d+\]$/).test(text)) file.leaveOut('note mark');
        else writer.add(text, isRaised);
      },
      onclosetag(tag) {
        open.pop();
        if (tag === 'td' || tag === 'th') writer.endCell();
        else if (tag === 'tr') writer.endRow();
        else if (BLOCKS.has(tag)) writer.endParagraph();
      },
    },
    { recognizeSelfClosing: true },
  );
  parser.end(html);
  return writer.finish();
}

/** A snippet without its tags, and with its named characters resolved. */
export function withoutMarkup(html: string): string {
  let text = '';
  const onopentag = (tag: string) => (text += tag === 'br' || BLOCKS.has(tag) ? '\n' : '');
  new Parser({ onopentag, ontext: (piece) => (text += piece) }).end(html);
  return text;
}

export const readParagraphs = (file: OpenFile): Block[] => htmlBlocks(file, file.text);
