import { loadCodePages, type CodePageDecoder } from '../encoding/decode';
import { findEncoding, type Encoding } from '../encoding/encodings';
import { refuse, type OpenFile } from '../file';
import { checkDepth } from '../limits';
import { BlockWriter, type Block } from './blocks';
import { rtfTokens } from './rtf-tokens';
import { fieldText, isContentsPage, isSymbolFont, textInFont } from './word-codes';

const CHARACTERS = new Map(
  Object.entries({
    ...{ tab: ' ', line: '\n', emspace: ' ', enspace: ' ', qmspace: ' ', '~': '\u00a0', _: '-', zwj: '\u200d' },
    ...{
      zwnj: '\u200c',
      emdash: '—',
      endash: '–',
      bullet: '•',
      lquote: '‘',
      rquote: '’',
      ldblquote: '“',
      rdblquote: '”',
    },
  }),
);
/** Groups without text of the document's own. So is every unknown one that starts with `\*`. */
const NO_LOSS = /^(colortbl|stylesheet|info|pict|listtext|pntext|nonshppict|shprslt|nonesttables|sp|xe|tc|revtbl)$/;
const LEFT_OUT: readonly (readonly [RegExp, string])[] = [
  [/^(header|footer)[lrf]?$/, 'running head'],
  [/^annotation$/, 'comment'],
  [/^object$/, 'embedded object'],
  [/^moMath$/, 'formula'],
];
const ASIDES = /^(footnote|shptxt|dptxbxtext)$/;
const STARRED_WITH_TEXT = /^(footnote|shpinst|do|fldinst|ud)$/;
const CODE_PAGE_OF_CHARSET: Readonly<Record<number, number>> = {
  ...{ 0: 1252, 128: 932, 129: 949, 134: 936, 136: 950, 161: 1253, 162: 1254 },
  ...{ 163: 1258, 177: 1255, 178: 1256, 186: 1257, 204: 1251, 222: 874, 238: 1250 },
};

interface Font {
  name: string;
  encoding?: Encoding;
}

/** What a group inherits from the one around it. */
interface Group {
  writer: BlockWriter;
  destination: 'text' | 'fonts' | 'instruction' | 'nowhere';
  /** How many characters stand in for each `\u`, for programs that do not know it. */
  standIns: number;
  field?: { instruction: string; hasResult?: boolean };
  font?: number;
  isHidden?: boolean;
  isDeleted?: boolean;
  isRaised?: boolean;
  isInTable?: boolean;
}

/** The control words that change the rest of their group. */
const SETTINGS: Readonly<Record<string, (value?: number) => Partial<Group>>> = {
  fonttbl: () => ({ destination: 'fonts' }),
  f: (font) => ({ font }),
  uc: (count = 1) => ({ standIns: Math.max(0, count) }),
  field: () => ({ field: { instruction: '' } }),
  fldinst: () => ({ destination: 'instruction' }),
  v: (flag) => ({ isHidden: flag !== 0 }),
  deleted: (flag) => ({ isDeleted: flag !== 0 }),
  super: () => ({ isRaised: true }),
  sub: () => ({ isRaised: false }),
  nosupersub: () => ({ isRaised: false }),
  intbl: () => ({ isInTable: true }),
  pard: () => ({ isInTable: false }),
  plain: () => ({ font: undefined, isHidden: false, isDeleted: false, isRaised: false }),
};

class RtfReader {
  private readonly outer: Group[] = [];
  private readonly fonts = new Map<number | undefined, Font>();
  private group: Group;
  private encoding: Encoding = 'windows-1252';
  private defaultFont: number | undefined;
  /** A character may be two bytes, each with an escape of its own. */
  private pending: number[] = [];
  private toSkip = 0;
  private isStarred = false;

  constructor(
    private readonly file: OpenFile,
    private readonly decodeWith: CodePageDecoder,
  ) {
    this.group = { writer: new BlockWriter(file), destination: 'text', standIns: 1 };
  }

  read(): Block[] {
    for (const token of rtfTokens(this.file.bytes)) {
      if (token.kind === 'bytes') {
        if (this.group.destination !== 'nowhere')
          for (const byte of token.bytes.subarray(this.toSkip)) this.pending.push(byte);
        this.toSkip = Math.max(0, this.toSkip - token.bytes.length);
        continue;
      }
      this.flush();
      if (token.kind === 'word') this.obey(token.word, token.value);
      else if (token.kind === 'open') this.openGroup();
      else if (this.closeGroup()) return this.group.writer.finish();
    }
    throw refuse(this.file, 'is damaged or cut off: its RTF ends too early');
  }

  private openGroup(): void {
    checkDepth(this.file.name, this.outer.push(this.group));
    this.group = { ...this.group };
  }

  /** Says whether the document ends here. */
  private closeGroup(): boolean {
    const { field } = this.group;
    this.group = this.outer.pop() ?? this.group;
    if (field && field !== this.group.field && !field.hasResult) this.write(fieldText(this.file, field.instruction));
    return this.outer.length === 0;
  }

  private get font(): Font | undefined {
    return this.fonts.get(this.group.font ?? this.defaultFont);
  }

  private flush(): void {
    this.toSkip = 0;
    if (this.pending.length === 0) return;
    const { font, group } = this;
    const isDrawn = group.destination === 'text' && isSymbolFont(font?.name);
    const text = isDrawn
      ? this.pending.map((byte) => String.fromCharCode(byte)).join('')
      : this.decodeWith(Uint8Array.from(this.pending), font?.encoding ?? this.encoding);
    this.pending = [];
    this.write(isDrawn ? textInFont(this.file, font?.name, text) : text);
  }

  private write(text: string): void {
    const { destination, field, writer, isHidden, isDeleted, isRaised } = this.group;
    if (destination === 'fonts' && this.font) this.font.name += text.replace(/;.*/, '');
    else if (destination === 'instruction' && field) field.instruction += text;
    if (destination !== 'text' || !text) return;
    if (field) field.hasResult = true;
    if (isDeleted || isHidden) this.file.leaveOut(isDeleted ? 'tracked deletion' : 'hidden passage');
    else writer.add(text, isRaised);
  }

  private obey(word: string, value: number | undefined): void {
    const { group, isStarred } = this;
    this.isStarred = word === '*';
    if (group.destination === 'nowhere') return;
    const loss = LEFT_OUT.find(([names]) => names.test(word))?.[1];
    if (loss) this.file.leaveOut(loss);
    if (loss || NO_LOSS.test(word) || (isStarred && !STARRED_WITH_TEXT.test(word))) group.destination = 'nowhere';
    else if (ASIDES.test(word))
      Object.assign(group, { writer: group.writer.aside(), isInTable: false, isRaised: false });
    else if (CHARACTERS.has(word)) this.write(CHARACTERS.get(word) ?? '');
    else if (word === 'u') {
      const character = String.fromCharCode((value ?? 0) & 0xffff);
      this.write(textInFont(this.file, /[\uf000-\uf0ff]/.test(character) ? this.font?.name : undefined, character));
      this.toSkip = group.standIns;
    } else if (/^(par|sect|page|(nest)?cell|row)$/.test(word)) this.endBlock(word);
    else this.set(word, value);
  }

  private endBlock(word: string): void {
    const { writer, destination, isInTable, isDeleted } = this.group;
    if (destination !== 'text' || (word === 'par' && isDeleted)) return;
    if (isInTable || word === 'cell') writer.stayInRow();
    if (word === 'cell') writer.endCell();
    else if (word === 'row') writer.endRow();
    else writer.endParagraph();
  }

  private set(word: string, value: number | undefined): void {
    const { group, font } = this;
    if (word === 'ansicpg') this.encoding = findEncoding(`cp${value}`) ?? this.encoding;
    else if (word === 'deff') this.defaultFont = value;
    else if (word === 'f' && group.destination === 'fonts') this.fonts.set(value, { name: '' });
    else if (word === 'fcharset' && font) font.encoding = findEncoding(`cp${CODE_PAGE_OF_CHARSET[value ?? -1]}`);
    else if (word === 'fldrslt' && isContentsPage(group.field?.instruction ?? '')) group.destination = 'nowhere';
    if (Object.hasOwn(SETTINGS, word)) Object.assign(group, SETTINGS[word](value));
  }
}

export const readParagraphs = async (file: OpenFile): Promise<Block[]> =>
  new RtfReader(file, await loadCodePages()).read();
