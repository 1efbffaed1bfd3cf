import { openOpenDocument, SPACES } from '../containers/open-document';
import { childNamed, forEachElement, type XmlElement } from '../containers/xml';
import type { OpenFile } from '../file';
import { BlockWriter, type Block } from './blocks';
import { textInFont } from './word-codes';

/** Note numbers, list labels, and the data of a picture. */
const NO_LOSS = new Set(['note-citation', 'number', 'binary-data']);
const LEFT_OUT = new Map(
  Object.entries({
    deletion: 'tracked deletion',
    annotation: 'comment',
    'ruby-text': 'ruby reading',
    'hidden-text': 'hidden passage',
    desc: 'picture description',
    object: 'embedded object',
  }),
);
/** Whatever is drawn has this attribute or one of these names. Its text is no part of the sentence that anchors it. */
const isAside = ({ name, attributes }: XmlElement) =>
  /^(note|frame|custom-shape|rect|ellipse|line|connector|g)$/.test(name) || 'anchor-type' in attributes;

type TextProperties = XmlElement['attributes'];

interface Context {
  readonly file: OpenFile;
  readonly styles: ReadonlyMap<string | undefined, TextProperties>;
  readonly writer: BlockWriter;
  readonly look: TextProperties;
}

function readElement(element: XmlElement, outer: Context, parent?: XmlElement): void {
  const { name, attributes } = element;
  const { file, styles } = outer;
  const look = { ...outer.look, ...styles.get(attributes['style-name']) };
  // A shape's title and a field that shows the document's title have one name.
  const isShapeTitle = name === 'title' && parent !== undefined && isAside(parent);
  const isHidden = look.display === 'none' || attributes.display === 'none';
  const loss = isShapeTitle ? 'picture description' : isHidden ? 'hidden passage' : LEFT_OUT.get(name);
  if (loss) return file.leaveOut(loss);
  if (NO_LOSS.has(name)) return;
  const context = isAside(element) ? { ...outer, writer: outer.writer.aside(), look: {} } : { ...outer, look };
  const { writer } = context;
  const isRaised = /^(super|[1-9])/.test(context.look['text-position'] ?? '');
  if (name === 'table-row') writer.startRow();
  writer.add(SPACES.get(name) ?? '');
  for (const child of element.children)
    if (typeof child === 'string') writer.add(textInFont(file, context.look['font-name'], child), isRaised);
    else readElement(child, context, element);
  if (name === 'p' || name === 'h') writer.endParagraph();
  else if (name.endsWith('table-cell')) writer.endCell();
  else if (name === 'table-row') writer.endRow();
}

export async function readParagraphs(file: OpenFile): Promise<Block[]> {
  const odt = await openOpenDocument(file);
  const styles = new Map<string | undefined, TextProperties>();
  const addStyle = (style: XmlElement) => {
    const inherited = styles.get(style.attributes['parent-style-name']);
    styles.set(style.attributes.name ?? '', { ...inherited, ...childNamed(style, 'text-properties')?.attributes });
  };
  if (odt.has('styles.xml'))
    forEachElement(odt.xml('styles.xml'), ['style', 'header', 'footer'], (element) =>
      element.name === 'style' ? addStyle(element) : file.leaveOut('running head', Number(element.children.length > 0)),
    );
  const context = { file, styles, writer: new BlockWriter(file), look: {} };
  forEachElement(odt.xml('content.xml'), ['style', 'p', 'h', 'table-row', ...LEFT_OUT.keys()], (element, ancestors) => {
    if (element.name === 'style') addStyle(element);
    else if (ancestors.some(({ attributes }) => attributes.display === 'none')) file.leaveOut('hidden passage');
    else readElement(element, context);
  });
  return context.writer.finish();
}
