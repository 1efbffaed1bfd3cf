import { textOf, type XmlElement } from '../containers/xml';

/** In TMX, XLIFF and TBX these hold or stand for the original file's markup. Others, such as `hi` and `g`, hold text. */
const CODES = new Set(['bpt', 'ept', 'it', 'ph', 'ut', 'x', 'bx', 'ex', 'sc', 'ec']);
/** A line break or a tab, as a code's type or as the markup of HTML, Word, OpenDocument, RTF or memoQ. */
const PARTS_WORDS =
  /^(x-)?(lb|br|tab)$|^xlf:lb$|<(\w+:)?(br|cr|tab|line-break|softbreak)\b|^(\\[nt]|\s+)$|^\{?\\(line|tab|par)\b|<mq:ch val="(\s|&#)|displaytext="(&lt;)?br\b/i;

/** The markup that a file keeps apart from its segments, by the id that a code refers to it with. */
export type Markup = (id: string) => string | undefined;

export const partsWords = (markup: string | undefined): boolean => PARTS_WORDS.test(markup ?? '');

function replaceInline(inline: XmlElement, markup?: Markup): string | undefined {
  const { id = '', dataRef = id, type, ctype, subType, equiv, mtype, tctype, hex } = inline.attributes;
  if (mtype === 'x-sdl-deleted' || tctype === 'del') return '';
  if (inline.name === 'cp') return parseInt(hex ?? '', 16) < 0x20 ? ' ' : '';
  if (!CODES.has(inline.name)) return undefined;
  const hints = [type, ctype, subType, equiv, inline.attributes['equiv-text'], textOf(inline), markup?.(dataRef)];
  return hints.some(partsWords) ? ' ' : '';
}

/** A segment's text without its inline codes and tracked deletions. A code for a line break or a tab leaves a space. */
export const segmentText = (segment: XmlElement | undefined, markup?: Markup): string =>
  textOf(segment, (inline) => replaceInline(inline, markup));
