import { SaxesParser } from 'saxes';
import { refuse } from '../file';
import { checkDepth } from '../limits';

/** Names are without their prefixes: `w:p` is `p`, and `xml:lang` is `lang`. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: XmlNode[];
}

export type XmlNode = XmlElement | string;

export interface XmlSource {
  /** The file, for messages. */
  readonly name: string;
  readonly text: string | Iterable<string>;
  /** What named entities stand for, beyond XML's own five. */
  readonly entities?: ReadonlyMap<string, string>;
}

/** Faults that other tools write and read without complaint, and that lose no text. */
const HARMLESS =
  /disallowed character\.$|malformed character entity|undefined entity|XML declaration must|in char data|malformed comment/;
const FORBIDDEN =
  // eslint-disable-next-line no-control-regex -- these are the characters that XML forbids
  /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|&#(?:x0*(?:[0-8bcef]|1[\da-f]|fff[ef])|0*(?:[0-8]|1[124-9]|2\d|3[01]));/gi;
const LINE_BREAK = /^(\v|\f|&#(x0*[bc]|0*1[12]);)$/i;
const ENTITY_DECLARATION = /<!ENTITY\s+([\w.-]+)\s+(?:"([^"&<]{0,100})")?/g;

const localName = (name: string) => name.slice(name.indexOf(':') + 1);

const repair = (xml: string) => xml.replace(FORBIDDEN, (found) => (LINE_BREAK.test(found) ? ' ' : ''));

function createParser(source: XmlSource): SaxesParser {
  const parser = new SaxesParser();
  parser.ENTITIES.nbsp = '\u00a0';
  for (const [name, value] of source.entities ?? []) parser.ENTITIES[name] ??= value;
  // Only short, literal entities are expanded. One that refers to a file or to other entities stands for nothing.
  parser.on('doctype', (doctype) => {
    for (const [, name, value] of doctype.matchAll(ENTITY_DECLARATION)) parser.ENTITIES[name] ??= value ?? '';
  });
  parser.on('error', ({ message }) => {
    if (HARMLESS.test(message)) return;
    const fault = message.replace(/^[\d:]+ |\.$/g, '').slice(0, 80);
    throw refuse(source, `is damaged or cut off: its XML breaks on line ${parser.line} (${fault})`);
  });
  return parser;
}

/**
 * Streams through XML and hands over each outermost element of the given names as a small tree,
 * so that memory holds one unit or paragraph at a time. The ancestors come without children, root first.
 */
export function forEachElement(
  source: XmlSource,
  names: readonly string[] | 'root',
  visit: (element: XmlElement, ancestors: readonly XmlElement[]) => void,
): void {
  const parser = createParser(source);
  const open: XmlElement[] = [];
  let wantedDepth = Infinity;
  const append = (node: XmlNode) => void (open.length > wantedDepth && open[open.length - 1].children.push(node));
  parser.on('opentag', (tag) => {
    checkDepth(source.name, open.length + 1);
    const attributes: Record<string, string> = {};
    // Of `id` and `r:id` on one element, the prefixed one is kept.
    for (const key in tag.attributes)
      if (key.includes(':') || !(key in attributes)) attributes[localName(key)] = tag.attributes[key];
    const element = { name: localName(tag.name), attributes, children: [] };
    append(element);
    if (wantedDepth === Infinity && (names === 'root' || names.includes(element.name))) wantedDepth = open.length;
    open.push(element);
  });
  parser.on('text', append);
  parser.on('cdata', append);
  parser.on('closetag', () => {
    const element = open.pop();
    if (!element || open.length !== wantedDepth) return;
    wantedDepth = Infinity;
    visit(element, open);
  });
  for (const chunk of typeof source.text === 'string' ? [source.text] : source.text) parser.write(repair(chunk));
  parser.close();
}

export const childrenNamed = ({ children }: XmlElement, name: string): XmlElement[] =>
  children.filter((child): child is XmlElement => typeof child !== 'string' && child.name === name);

export const childNamed = (element: XmlElement, name: string): XmlElement | undefined =>
  childrenNamed(element, name)[0];

/** The outermost descendants of these names, in order. */
export const descendantsNamed = ({ children }: XmlElement, ...names: string[]): XmlElement[] =>
  children.flatMap((child) =>
    typeof child === 'string' ? [] : names.includes(child.name) ? child : descendantsNamed(child, ...names),
  );

/** `replace` gives the text that stands for an element, or undefined to read what it holds. */
export function textOf(element: XmlElement | undefined, replace?: (inner: XmlElement) => string | undefined): string {
  let text = '';
  for (const child of element?.children ?? [])
    text += typeof child === 'string' ? child : (replace?.(child) ?? textOf(child, replace));
  return text;
}
