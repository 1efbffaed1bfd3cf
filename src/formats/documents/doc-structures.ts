/** The structures of a Word 97–2003 file that its text depends on. Names and offsets are those of [MS-DOC]. */
import { lowerBound } from '../../engine/stats/sorted';
import { openCompoundFile } from '../containers/compound-file';
import { refuse, type InputFile } from '../file';

const FIB = { version: 0x02, flags: 0x0a, storyLengths: 0x4c, chpx: 0xfa, papx: 0x102, fonts: 0x112, clx: 0x1a2 };
const FLAGS = { encrypted: 0x100, secondTable: 0x200 };
const WORD_97 = 0xc0;
const PAGE_BYTES = 512;
const COMPRESSED = 0x40000000;
/** By the top three bits of a property's code. The seventh kind starts with its own length. */
const OPERAND_BYTES = [1, 1, 2, 4, 2, 2, 0, 3];
const TABLE_DEFINITION = 0xd608;

/** In the order in which they follow each other in the text. */
export const STORIES = ['body', 'footnotes', 'heads', 'macros', 'comments', 'endnotes', 'boxes', 'headBoxes'] as const;

/** A stretch of text, in one byte a character or in UTF-16. */
export interface Piece {
  readonly offset: number;
  readonly bytes: Uint8Array;
  readonly width: 1 | 2;
}

/** The operands of the properties that are set, by their codes. */
export type Properties = ReadonlyMap<number, number>;

export interface WordFile {
  readonly pieces: readonly Piece[];
  readonly storyLengths: readonly number[];
  readonly fonts: readonly string[];
  /** By a character's offset in the file. */
  readonly characterProperties: (offset: number) => Properties;
  readonly paragraphProperties: (offset: number) => Properties;
}

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const u16 = (bytes: Uint8Array, at: number) => viewOf(bytes).getUint16(at, true);
const u32 = (bytes: Uint8Array, at: number) => viewOf(bytes).getUint32(at, true);

function readProperties(list: Uint8Array): Properties {
  const properties = new Map<number, number>();
  for (let at = 0; at + 2 < list.length;) {
    const code = u16(list, at);
    const size =
      code === TABLE_DEFINITION ? list[at + 2] + 256 * list[at + 3] + 1 : OPERAND_BYTES[code >> 13] || list[at + 2] + 1;
    properties.set(
      code,
      list.subarray(at + 2, at + 2 + Math.min(size, 4)).reduceRight((sum, byte) => 256 * sum + byte, 0),
    );
    at += 2 + size;
  }
  return properties;
}

const NONE: Properties = new Map();

/** Properties lie in pages of the main stream, each of which covers some ranges of offsets. */
function propertyFinder(main: Uint8Array, index: Uint8Array, isParagraph: boolean): (offset: number) => Properties {
  const runs: { end: number; properties: Properties }[] = [];
  const pageCount = Math.floor((index.length - 4) / 8);
  for (let k = 0; k < pageCount; k++) {
    const page = main.subarray((u32(index, 4 * (pageCount + 1 + k)) & 0x3fffff) * PAGE_BYTES).subarray(0, PAGE_BYTES);
    const count = page[PAGE_BYTES - 1];
    for (let run = 0; run < count; run++) {
      const at = 2 * page[4 * (count + 1) + run * (isParagraph ? 13 : 1)];
      // A paragraph's length is in pairs of bytes, in one of two places, and its style comes first.
      const [start, length] = !isParagraph
        ? [at + 1, page[at]]
        : page[at]
          ? [at + 3, 2 * page[at] - 3]
          : [at + 4, 2 * page[at + 1] - 2];
      runs.push({
        end: u32(page, 4 * (run + 1)),
        properties: at ? readProperties(page.subarray(start, start + length)) : NONE,
      });
    }
  }
  const ends = runs.map(({ end }) => end);
  return (offset) => runs[lowerBound(ends, offset + 1)]?.properties ?? NONE;
}

function readPieces(main: Uint8Array, clx: Uint8Array): Piece[] {
  let at = 0;
  while (clx[at] === 1) at += 3 + u16(clx, at + 1);
  const table = clx.subarray(at + 5);
  const count = (u32(clx, at + 1) - 4) / 12;
  const pieces: Piece[] = [];
  for (let k = 0, total = 0; k < count; k++) {
    const place = u32(table, 4 * (count + 1) + 8 * k + 2);
    const [width, offset] = place & COMPRESSED ? ([1, (place - COMPRESSED) / 2] as const) : ([2, place] as const);
    const length = width * (u32(table, 4 * k + 4) - u32(table, 4 * k));
    total += length;
    if (length < 0 || Math.max(offset + length, total) > main.length) throw new RangeError('A piece is missing');
    pieces.push({ offset, width, bytes: main.subarray(offset, offset + length) });
  }
  return pieces;
}

function readFontNames(table: Uint8Array): string[] {
  const names: string[] = [];
  for (let at = 4; at < table.length; at += table[at] + 1)
    names.push(new TextDecoder('utf-16le').decode(table.subarray(at + 40, at + 1 + table[at])).split('\0')[0]);
  return names;
}

export function openWordFile(file: InputFile): WordFile {
  const streams = openCompoundFile(file);
  const main = streams.get('WordDocument') ?? new Uint8Array();
  const flags = u16(main, FIB.flags);
  if (flags & FLAGS.encrypted) throw refuse(file, 'is protected by a password; save a copy without one');
  if (u16(main, FIB.version) < WORD_97) throw refuse(file, 'is from Word 95 or earlier; save it as DOCX');
  const table = streams.get(flags & FLAGS.secondTable ? '1Table' : '0Table') ?? new Uint8Array();
  const structure = (field: number) => table.subarray(u32(main, field)).subarray(0, u32(main, field + 4));
  return {
    pieces: readPieces(main, structure(FIB.clx)),
    storyLengths: STORIES.map((_, k) => u32(main, FIB.storyLengths + 4 * k)),
    fonts: readFontNames(structure(FIB.fonts)),
    characterProperties: propertyFinder(main, structure(FIB.chpx), false),
    paragraphProperties: propertyFinder(main, structure(FIB.papx), true),
  };
}
