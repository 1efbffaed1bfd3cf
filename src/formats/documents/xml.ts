import { forEachElement, textOf, type XmlElement } from '../containers/xml';
import type { OpenFile } from '../file';

const holdsText = ({ children }: XmlElement) => children.some((child) => typeof child === 'string' && /\S/.test(child));

const paragraphsIn = (element: XmlElement): string[] =>
  holdsText(element)
    ? [textOf(element)]
    : element.children.flatMap((child) => (typeof child === 'string' ? [] : paragraphsIn(child)));

/** XML of any other kind, such as DITA or DocBook: each outermost element with text of its own is a paragraph. */
export function readParagraphs(file: OpenFile): string[] {
  let paragraphs: string[] = [];
  forEachElement(file, 'root', (root) => (paragraphs = paragraphsIn(root)));
  return paragraphs;
}
