import { textOf, type XmlElement } from '../containers/xml';

/** In TMX, XLIFF and TBX these hold or stand for the original file's markup. Others, such as `hi` and `g`, hold text. */
const CODES = new Set(['bpt', 'ept', 'it', 'ph', 'ut', 'x', 'bx', 'ex', 'sc', 'ec']);
const PARTS_WORDS = /^(x-)?(lb|br|tab)$|^xlf:lb$|<(w:)?(br|tab)\b|^(\\[nt]|\s+)$/i;

function replaceInline(inline: XmlElement): string | undefined {
  const { type = '', ctype = '', subType = '', mtype, hex } = inline.attributes;
  if (mtype === 'x-sdl-deleted') return '';
  if (inline.name === 'cp') return parseInt(hex ?? '', 16) < 0x20 ? ' ' : '';
  if (!CODES.has(inline.name)) return undefined;
  return [type, ctype, subType, textOf(inline)].some((hint) => PARTS_WORDS.test(hint)) ? ' ' : '';
}

/** A segment's text without its inline codes. A code for a line break or a tab leaves a space. */
export const segmentText = (segment: XmlElement | undefined): string => textOf(segment, replaceInline);
