import { utils, write } from '@e965/xlsx';
import CFB from 'cfb';
import { utf8 } from './text-files';

export function compoundFileOf(streams) {
  const container = CFB.utils.cfb_new();
  for (const [name, bytes] of Object.entries(streams)) CFB.utils.cfb_add(container, name, bytes);
  return new Uint8Array(CFB.write(container, { type: 'buffer' }));
}

/** `bookType` is `biff8` for Excel 97, and `biff5` for Excel 95. */
export const buildXls = (rows, bookType = 'biff8') =>
  new Uint8Array(write(utils.book_new(utils.aoa_to_sheet(rows), 'Terms'), { type: 'array', bookType }));

const uint32s = (...values) => Buffer.from(Uint32Array.from(values).buffer);
const [TEXT_OFFSET, PAGE] = [2048, 512];

/** A page of character or paragraph properties, with an entry for each run. */
function propertyPage(offsets, lists, entryBytes) {
  const page = Buffer.alloc(PAGE);
  uint32s(...offsets).copy(page);
  page[PAGE - 1] = lists.length;
  lists.forEach((list, k) => {
    if (!list) return;
    const at = PAGE - 16 * (k + 1);
    page[4 * offsets.length + k * entryBytes] = at / 2;
    page.set(entryBytes === 1 ? [list.length, ...list] : [Math.ceil((list.length + 3) / 2), 0, 0, ...list], at);
  });
  return page;
}

/** A Word 97 file of up to 15 runs: `{ text, character, paragraph }`, whose properties are lists of bytes. */
export function docOf(runs, flags = 0) {
  const text = Buffer.from(runs.map((run) => run.text).join(''), 'utf16le');
  const offsets = [TEXT_OFFSET];
  for (const run of runs) offsets.push(offsets.at(-1) + 2 * run.text.length);
  const main = Buffer.concat([
    Buffer.alloc(2 * PAGE),
    propertyPage(
      offsets,
      runs.map((run) => run.character),
      1,
    ),
    propertyPage(
      offsets,
      runs.map((run) => run.paragraph),
      13,
    ),
    text,
  ]);
  const structures = [
    [0xfa, uint32s(TEXT_OFFSET, offsets.at(-1), 2)],
    [0x102, uint32s(TEXT_OFFSET, offsets.at(-1), 3)],
    [
      0x1a2,
      Buffer.concat([
        Buffer.of(2),
        uint32s(16, 0, text.length / 2),
        Buffer.alloc(2),
        uint32s(TEXT_OFFSET),
        Buffer.alloc(2),
      ]),
    ],
  ];
  main.set([0xec, 0xa5, 0xc1]);
  main.writeUInt16LE(flags, 0x0a);
  main.writeUInt32LE(text.length / 2, 0x4c);
  let at = 0;
  for (const [field, bytes] of structures) {
    uint32s(at, bytes.length).copy(main, field);
    at += bytes.length;
  }
  return compoundFileOf({ WordDocument: main, '0Table': Buffer.concat(structures.map(([, bytes]) => bytes)) });
}

export const buildDoc = (paragraphs) => docOf([{ text: `${paragraphs.join('\r')}\r` }]);

const rtfText = (text) => text.replace(/[^ -~]/g, (unit) => `\\u${(unit.charCodeAt(0) << 16) >> 16}?`);

export const buildRtf = (paragraphs) => utf8(`{\\rtf1\\ansi ${paragraphs.map(rtfText).join('\\par\n')}}`);
