import { loadCodePages } from '../encoding/decode';
import type { OpenFile } from '../file';
import { BlockWriter, type Block } from './blocks';
import { openWordFile, STORIES, type Properties, type WordFile } from './doc-structures';
import { fieldText, isContentsPage, symbolText, textInFont } from './word-codes';

const PROPERTY = { deleted: 0x0800, hidden: 0x083c, position: 0x2a48, font: 0x4a4f, symbol: 0x6a09 };
const PARAGRAPH_PROPERTY = { inTable: 0x2416, endsRow: 0x2417 };
const MARK = { comment: '\x05', cell: '\x07', fieldStart: '\x13', fieldResult: '\x14', fieldEnd: '\x15' };
const CHARACTERS = new Map(Object.entries({ '\t': ' ', '\v': '\n', '\x0e': '\n', '\x1e': '-' }));

/** Some text of one look, or one control character. */
interface Run {
  readonly text: string;
  readonly story: (typeof STORIES)[number] | undefined;
  readonly offset: number;
  readonly properties: Properties;
}

/** 0x81 reverses what the style says, which is nearly always "off". */
const isOn = (properties: Properties, code: number) => ((properties.get(code) ?? 0) & 1) === 1;

function* runsOf(word: WordFile, decode: (bytes: Uint8Array, width: number) => string): Iterable<Run> {
  let [story, left] = [0, word.storyLengths[0]];
  for (const { bytes, offset, width } of word.pieces) {
    const text = decode(bytes, width);
    for (let from = 0, to = 1; from < text.length; from = to++) {
      while (left <= 0) left = word.storyLengths[++story] ?? Infinity;
      const properties = word.characterProperties(offset + width * from);
      const goesOn = () => text[to] >= ' ' && word.characterProperties(offset + width * to) === properties;
      while (text[from] >= ' ' && to - from < left && goesOn()) to++;
      left -= to - from;
      yield { text: text.slice(from, to), story: STORIES.at(story), offset: offset + width * from, properties };
    }
  }
}

function shownText(file: OpenFile, { fonts }: WordFile, { text, properties }: Run): string {
  if (text < ' ') return CHARACTERS.get(text) ?? '';
  const symbol = properties.get(PROPERTY.symbol);
  if (symbol !== undefined) return symbolText(file, fonts[symbol & 0xffff], symbol >>> 16).repeat(text.length);
  return textInFont(file, fonts[properties.get(PROPERTY.font) ?? -1], text);
}

function endParagraph(writer: BlockWriter, mark: string, properties: Properties): void {
  if (isOn(properties, PARAGRAPH_PROPERTY.endsRow)) return writer.endRow();
  if (mark === MARK.cell || isOn(properties, PARAGRAPH_PROPERTY.inTable)) writer.stayInRow();
  if (mark === MARK.cell) writer.endCell();
  else writer.endParagraph();
}

/** Word 97–2003: the body, then notes and text boxes. */
export async function readParagraphs(file: OpenFile): Promise<Block[]> {
  const word = openWordFile(file);
  const decodeWith = await loadCodePages();
  const utf16 = new TextDecoder('utf-16le', { ignoreBOM: true });
  const decode = (bytes: Uint8Array, width: number) =>
    width === 1 ? decodeWith(bytes, 'windows-1252') : utf16.decode(bytes);
  const writer = new BlockWriter(file);
  const fields: { instruction: string; hasResult: boolean }[] = [];
  let heads = '';
  for (const run of runsOf(word, decode)) {
    const { text, story, offset, properties } = run;
    const field = fields.findLast(({ hasResult, instruction }) => !hasResult || isContentsPage(instruction));
    if (story === 'heads' || story === 'headBoxes') heads += text;
    else if (story === 'comments') file.leaveOut('comment', Number(text === MARK.comment));
    else if (text === MARK.fieldStart) fields.push({ instruction: '', hasResult: false });
    else if (text === MARK.fieldResult && fields.length > 0) fields[fields.length - 1].hasResult = true;
    else if (text === MARK.fieldEnd) {
      const ended = fields.pop();
      if (ended && !ended.hasResult) writer.add(fieldText(file, ended.instruction));
    } else if (field) field.instruction += text;
    else if (isOn(properties, PROPERTY.deleted) && text !== MARK.cell) file.leaveOut('tracked deletion');
    else if (['\r', '\f', MARK.cell].includes(text)) endParagraph(writer, text, word.paragraphProperties(offset));
    else if (isOn(properties, PROPERTY.hidden)) file.leaveOut('hidden passage');
    else writer.add(shownText(file, word, run), properties.get(PROPERTY.position) === 1);
  }
  file.leaveOut('running head', heads.split('\r').filter((head) => /\p{Ll}|\p{Lo}/u.test(head)).length);
  return writer.finish();
}
