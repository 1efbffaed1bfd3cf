import { openPackage, relatedParts } from '../containers/package';
import { descendantsNamed, forEachElement, textOf, type XmlElement } from '../containers/xml';
import type { OpenFile } from '../file';
import { BlockWriter, type Block } from './blocks';
import { readRelatedParts } from './docx-parts';
import { along, isOn, ownLook, readStyles, type Look } from './docx-styles';
import { fieldText, isContentsPage, symbolText, textInFont } from './word-codes';

/** Formatting, the second copy of each text box, and text that was moved and stands elsewhere. */
const NO_LOSS = new Set(['pPr', 'rPr', 'trPr', 'tcPr', 'sdtPr', 'Fallback', 'moveFrom']);
const LEFT_OUT = new Map(
  Object.entries({
    del: 'tracked deletion',
    rt: 'ruby reading',
    oMath: 'formula',
    commentReference: 'comment',
    chart: 'chart',
    OLEObject: 'embedded object',
  }),
);
const CHARACTERS = new Map(Object.entries({ tab: ' ', ptab: ' ', br: '\n', cr: '\n', noBreakHyphen: '-' }));
/** The styles in which CAT tools write inline tags and ids into a review table. */
const TAG_STYLE = /^(mqInternal|tw4win(Internal|External|Mark)|TransUnitID)$/;

interface Context {
  readonly file: OpenFile;
  readonly styles: ReadonlyMap<string | undefined, Look>;
  readonly related: ReadonlyMap<string, Block[]>;
  /** The instructions of the fields that are open, innermost last; undefined once a field's result has begun. */
  readonly fields: (string | undefined)[];
  readonly writer: BlockWriter;
  readonly look: Look;
}

function readChildren({ children }: XmlElement, context: Context): void {
  for (const child of children) if (typeof child !== 'string') readElement(child, context);
}

function readParagraph(paragraph: XmlElement, context: Context): void {
  const look = context.styles.get(along(paragraph, 'pPr', 'pStyle')?.attributes.val) ?? {};
  readChildren(paragraph, { ...context, look });
  // A drop cap is a paragraph of its own, and deleting a paragraph's mark joins it to the next.
  const isDropCap = /^(drop|margin)$/.test(along(paragraph, 'pPr', 'framePr')?.attributes.dropCap ?? '');
  if (isDropCap || isOn(along(paragraph, 'pPr', 'rPr', 'del'))) return;
  const isContents = descendantsNamed(paragraph, 'instrText').some((field) => isContentsPage(textOf(field)));
  context.writer.endParagraph((text) => (isContents ? text.replace(/ \d{1,5}$/, '') : text));
}

function readRun(run: XmlElement, context: Context): void {
  const style = along(run, 'rPr', 'rStyle')?.attributes.val;
  const look = { ...context.look, ...context.styles.get(style), ...ownLook(run) };
  const text = textOf(along(run, 't'));
  if (TAG_STYLE.test(style ?? '') || (style === 'Tag' && text.startsWith('<'))) return;
  if (look.isHidden) context.file.leaveOut('hidden passage', Number(/\S/.test(text)));
  else readChildren(run, { ...context, look });
}

function readFieldMark({ attributes }: XmlElement, { file, fields, writer }: Context): void {
  if (attributes.fldCharType === 'begin') return void fields.push('');
  const instruction = fields.pop();
  if (attributes.fldCharType === 'separate') fields.push(undefined);
  else if (instruction) writer.add(fieldText(file, instruction));
}

function readElement(element: XmlElement, context: Context): void {
  const { file, writer, fields, look } = context;
  const { name, attributes } = element;
  const loss = name === 'tr' && isOn(along(element, 'trPr', 'del')) ? 'tracked deletion' : LEFT_OUT.get(name);
  if (loss) return file.leaveOut(loss);
  if (NO_LOSS.has(name)) return;
  switch (name) {
    case 'p':
      return readParagraph(element, context);
    case 'r':
      return readRun(element, context);
    case 't':
      return writer.add(textInFont(file, look.font, textOf(element)), look.isRaised);
    case 'sym':
      return writer.add(symbolText(file, attributes.font, parseInt(attributes.char ?? '20', 16)));
    case 'fldChar':
      return readFieldMark(element, context);
    case 'instrText':
      if (fields.at(-1) !== undefined) fields[fields.length - 1] += textOf(element);
      return;
    case 'fldSimple':
      if (!along(element, 'r', 't')) writer.add(fieldText(file, attributes.instr ?? ''));
      break;
    case 'txbxContent':
      return readChildren(element, { ...context, writer: writer.aside(), fields: [] });
    case 'relIds':
    case 'altChunk': {
      const blocks = context.related.get(attributes.dm ?? attributes.id ?? '');
      if (!blocks) return file.leaveOut('embedded object');
      writer.insert(blocks);
      return name === 'altChunk' ? writer.endParagraph() : undefined;
    }
    case 'tr':
      writer.startRow();
  }
  writer.add(CHARACTERS.get(name) ?? '');
  readChildren(element, context);
  if (name === 'tc') writer.endCell();
  else if (name === 'tr') writer.endRow();
}

/** The body, then footnotes and endnotes. Running heads and reviewers' comments are not part of the text. */
export async function readParagraphs(file: OpenFile): Promise<Block[]> {
  const docx = await openPackage(file);
  const [body = 'word/document.xml'] = relatedParts(docx, '', 'officeDocument');
  const partOf = (type: string) => relatedParts(docx, body, type)[0] ?? `word/${type}.xml`;
  const styles = readStyles(docx, partOf('styles'));
  const writer = new BlockWriter(file);
  for (const part of [body, ...['footnotes', 'endnotes'].map(partOf).filter(docx.has)]) {
    const context = { file, styles, related: await readRelatedParts(file, docx, part), fields: [], writer, look: {} };
    forEachElement(docx.xml(part), ['p', 'tr', 'altChunk'], (element, ancestors) => {
      if (!ancestors.some(({ name }) => NO_LOSS.has(name) || LEFT_OUT.has(name))) readElement(element, context);
    });
    writer.endParagraph();
  }
  return writer.finish();
}
