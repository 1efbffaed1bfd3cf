import type { OpenFile } from '../file';
import { wordCounter } from '../limits';

/** A table's row: the paragraphs of each cell. */
export type Row = readonly (readonly string[])[];

/** A paragraph, or a row. */
export type Block = string | Row;

export const paragraphsIn = (blocks: readonly Block[]): string[] => blocks.flat(2);

const NOTE_MARK = /^[[(]?(?:\d{1,3}(?:[,–-] ?\d{1,3})*|[*†‡]+)[\])]?$/;
/** Units and variables, which take exponents, are shorter than this, and no punctuation comes before an exponent. */
const TAKES_NOTE = /(?:\p{L}{4}|\P{N}[.,:;]|[!?"”’»。，、」\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])$/u;
const [DIGITS, RAISED_DIGITS] = ['0123456789+-−', '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻'];

/** Gathers a document's text into paragraphs and rows, as its reader walks through it. */
export class BlockWriter {
  private readonly blocks: Block[] = [];
  private row: string[][] | undefined;
  private text = '';
  private raised = '';
  private asides: BlockWriter[] = [];

  constructor(
    private readonly file: Pick<OpenFile, 'name' | 'leaveOut'>,
    private readonly countWords = wordCounter(file.name),
  ) {}

  add(text: string, isRaised = false): void {
    if (isRaised) this.raised += text;
    else if (text) {
      this.settleRaised();
      this.text += text;
    }
  }

  /** A note mark would be glued to its word, and 10³ would read as 103. */
  private settleRaised(): void {
    const { raised } = this;
    if (!raised) return;
    this.raised = '';
    const mark = raised.trim();
    if (NOTE_MARK.test(mark) && (!/^\d/.test(mark) || TAKES_NOTE.test(this.text.slice(-4)))) {
      this.file.leaveOut('note mark');
      this.text += raised.replace(mark, '');
    } else if (/^[+−-]?\d+$/.test(mark)) this.text += raised.replace(/\S/g, (c) => RAISED_DIGITS[DIGITS.indexOf(c)]);
    else this.text += raised;
  }

  /** A writer for a note or a text box, whose paragraphs follow the current one. */
  aside(): BlockWriter {
    const writer = new BlockWriter(this.file, this.countWords);
    this.asides.push(writer);
    return writer;
  }

  /** Blocks that were read elsewhere, to follow the current paragraph. */
  insert(blocks: readonly Block[]): void {
    const writer = this.aside();
    for (const paragraph of paragraphsIn(blocks)) this.countWords(paragraph);
    for (const block of blocks) writer.blocks.push(block);
  }

  endParagraph(tidy?: (text: string) => string): void {
    this.settleRaised();
    this.countWords(this.text);
    const own = /\S/.test(this.text) ? [tidy?.(this.text) ?? this.text] : [];
    const blocks = [...own, ...this.asides.flatMap((aside) => aside.finish())];
    [this.text, this.asides] = ['', []];
    const cell = this.row?.at(-1);
    if (cell) for (const paragraph of paragraphsIn(blocks)) cell.push(paragraph);
    else for (const block of blocks) this.blocks.push(block);
  }

  /** Of tables inside one another, the innermost keeps its rows. */
  startRow(): void {
    this.endRow();
    this.row = [[]];
  }

  /** For formats that tell only at a paragraph's end that it stands in a table. */
  stayInRow(): void {
    this.row ??= [[]];
  }

  endCell(): void {
    this.endParagraph();
    this.row?.push([]);
  }

  endRow(): void {
    this.endParagraph();
    if (this.row?.at(-1)?.length === 0) this.row.pop();
    if (this.row) this.blocks.push(this.row);
    this.row = undefined;
  }

  finish(): Block[] {
    this.endRow();
    return this.blocks;
  }
}
