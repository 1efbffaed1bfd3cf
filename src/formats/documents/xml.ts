import { forEachElement, type XmlElement } from '../containers/xml';
import type { OpenFile } from '../file';
import { BlockWriter, type Block } from './blocks';
import { withoutMarkup } from './html';

const names = (list: string) => new Set(list.split(' '));
const each = (list: string, loss: string) => list.split(' ').map((name) => [name, loss] as const);

/** The names are DITA's and DocBook's. Other vocabularies are read by where their text stands. */
const LEFT_OUT = new Map([
  ...each('indexterm index-base', 'index term'),
  ...each('draft-comment required-cleanup remark', 'comment'),
  ...each('codeblock programlisting screen', 'code block'),
  ...each('alt textobject', 'picture description'),
]);
const PARAGRAPHS = names(
  'p para simpara title shortdesc cmd li sli listitem member dt dd entry stentry note lq blockquote caption',
);
const LISTS = names('ul ol sl dl itemizedlist orderedlist variablelist simplelist table informaltable fig figure');
const NOTES = names('fn footnote');
/** What stands between the parts of a menu path or a key combination. */
const JOINTS = new Map(Object.entries({ menucascade: ' > ', menuchoice: ' > ', keycombo: '+' }));

/** An entity is a name or a phrase. A longer one could multiply the file's size. */
const DECLARATION = /<!ENTITY\s+([\w.-]+)\s+(["'])((?:(?!\2)[^]){0,300})\2/g;
const REFERENCE = /&(?!(?:amp|lt|gt|quot|apos);)([a-z][\w.-]*);/gi;
const MAX_ENTITY_LENGTH = 300;

/** The file's own declarations, and HTML's names, which are those of the DTDs. No DTD is fetched. */
function entitiesOf(file: OpenFile): Map<string, string> {
  const entities = new Map<string, string>();
  for (const [, name, , value] of file.text.matchAll(DECLARATION)) {
    const expanded = value.replace(REFERENCE, (reference, inner: string) => entities.get(inner) ?? reference);
    entities.set(name, withoutMarkup(expanded).slice(0, MAX_ENTITY_LENGTH));
  }
  for (const [reference, name] of file.text.matchAll(REFERENCE)) {
    // HTML would also find `&reg` in `&region;`.
    if (!entities.has(name)) entities.set(name, withoutMarkup(reference).replace(/^.+;$/, ''));
    if (!entities.get(name)) file.leaveOut('unresolved reference');
  }
  return entities;
}

const holdsText = ({ children }: XmlElement) => children.some((child) => typeof child === 'string' && /\S/.test(child));

function readElement(file: OpenFile, element: XmlElement, outer: BlockWriter, isInText: boolean): void {
  const { name, attributes, children } = element;
  const isReference = children.length === 0 && ['conref', 'conkeyref', 'keyref'].some((key) => key in attributes);
  const loss = isReference ? 'unresolved reference' : LEFT_OUT.get(name);
  const isApart = !isInText || PARAGRAPHS.has(name) || LISTS.has(name) || loss === 'code block';
  const writer = NOTES.has(name) ? outer.aside() : outer;
  if (isApart) writer.endParagraph();
  if (loss) return file.leaveOut(loss);
  const joint = JOINTS.get(name);
  const isText = holdsText(element) || PARAGRAPHS.has(name) || (isInText && !LISTS.has(name)) || joint !== undefined;
  (joint ? children.filter((child) => typeof child !== 'string') : children).forEach((child, k) => {
    if (joint && k > 0) writer.add(joint);
    if (typeof child === 'string') writer.add(child, name === 'sup' || name === 'superscript');
    else readElement(file, child, writer, isText);
  });
  if (isApart) writer.endParagraph();
}

/** XML of any other kind: each outermost element with text of its own is a paragraph. */
export function readParagraphs(file: OpenFile): Block[] {
  const writer = new BlockWriter(file);
  forEachElement({ ...file, entities: entitiesOf(file) }, 'root', (root) => readElement(file, root, writer, false));
  return writer.finish();
}
