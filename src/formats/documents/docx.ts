import { openPackage, relatedParts } from '../containers/package';
import { childNamed, descendantsNamed, forEachElement, textOf, type XmlElement } from '../containers/xml';
import type { OpenFile } from '../file';
import { wordCounter } from '../limits';

/** Tracked deletions, the second copy of each text box, ruby readings, formulas and formatting. */
const UNREAD = new Set(['del', 'moveFrom', 'Fallback', 'rt', 'oMath', 'pPr', 'rPr']);
const CHARACTERS = new Map([
  ...['tab', 'ptab', 'br', 'cr'].map((name) => [name, ' '] as const),
  ['noBreakHyphen', '-'],
]);

/** Whether an element's properties, found along `path`, hold a mark such as `del`. */
function isMarked(element: XmlElement, ...path: string[]): boolean {
  const mark = path.reduce<XmlElement | undefined>((inner, name) => inner && childNamed(inner, name), element);
  return mark !== undefined && !['0', 'false', 'off'].includes(mark.attributes.val ?? '');
}

const isUnread = (element: XmlElement) =>
  UNREAD.has(element.name) ||
  (element.name === 'r' && isMarked(element, 'rPr', 'vanish')) ||
  (element.name === 'tr' && isMarked(element, 'trPr', 'del'));

/** Word's own table of contents repeats each heading with a page number, which is not text. */
function withoutPageNumber(paragraph: XmlElement, text: string): string {
  const isContents = descendantsNamed(paragraph, 'instrText').some((field) => textOf(field).includes('PAGEREF _Toc'));
  return isContents ? text.replace(/ \d{1,5}$/, '') : text;
}

/** Adds the paragraphs in an element to `paragraphs`, and returns the text that belongs to the paragraph around it. */
function collect(element: XmlElement, paragraphs: string[]): string {
  if (isUnread(element)) return '';
  if (element.name === 't') return textOf(element);
  // A paragraph takes its place first, so that its text boxes follow it.
  const place = element.name === 'p' ? paragraphs.push('') - 1 : -1;
  let text = CHARACTERS.get(element.name) ?? '';
  for (const child of element.children) if (typeof child !== 'string') text += collect(child, paragraphs);
  if (place < 0) return text;
  paragraphs[place] = withoutPageNumber(element, text);
  return '';
}

/** The body, then footnotes and endnotes. Running heads and reviewers' comments are not part of the text. */
export async function readParagraphs(file: OpenFile): Promise<string[]> {
  const docx = await openPackage(file);
  const [body = 'word/document.xml'] = relatedParts(docx, '', 'officeDocument');
  const notes = ['footnotes', 'endnotes'].map((type) => relatedParts(docx, body, type)[0] ?? `word/${type}.xml`);
  const paragraphs: string[] = [];
  const countWords = wordCounter(file.name);
  for (const part of [body, ...notes.filter(docx.has)]) {
    let runsOn = false;
    forEachElement(docx.xml(part), ['p', 'tr'], (element, ancestors) => {
      if (ancestors.some(isUnread)) return;
      const first = paragraphs.length;
      collect(element, paragraphs);
      for (const text of paragraphs.slice(first)) countWords(text);
      // Deleting a paragraph mark joins two paragraphs.
      if (runsOn && element.name === 'p') paragraphs.splice(first - 1, 2, paragraphs[first - 1] + paragraphs[first]);
      runsOn = isMarked(element, 'pPr', 'rPr', 'del');
    });
  }
  return paragraphs;
}
