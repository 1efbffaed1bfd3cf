import { openPackage } from '../containers/package';
import { forEachElement, textOf, type XmlElement } from '../containers/xml';
import { refuse, type OpenFile } from '../file';
import { wordCounter } from '../limits';

const PARAGRAPHS = ['p', 'h'];
const SPACES = new Set(['s', 'tab', 'line-break']);
/** Deleted text, comments, note numbers, ruby readings, list labels and what describes or embeds a picture. */
const UNREAD = new Set([
  'tracked-changes',
  'annotation',
  'note-citation',
  'ruby-text',
  'number',
  'desc',
  'binary-data',
]);

/** A paragraph, followed by the notes and text boxes that it holds. */
function collect(paragraph: XmlElement, paragraphs: string[]): void {
  const place = paragraphs.push('') - 1;
  const replace = (inner: XmlElement): string | undefined => {
    if (UNREAD.has(inner.name)) return '';
    if (PARAGRAPHS.includes(inner.name)) collect(inner, paragraphs);
    else if (inner.name === 'note' || inner.name === 'frame') textOf(inner, replace);
    else return SPACES.has(inner.name) ? ' ' : undefined;
    return '';
  };
  paragraphs[place] = textOf(paragraph, replace);
}

export async function readParagraphs(file: OpenFile): Promise<string[]> {
  const odt = await openPackage(file);
  if (odt.has('META-INF/manifest.xml'))
    forEachElement(odt.xml('META-INF/manifest.xml'), ['encryption-data'], () => {
      throw refuse(file, 'is protected by a password; save a copy without one');
    });
  const paragraphs: string[] = [];
  const countWords = wordCounter(file.name);
  forEachElement(odt.xml('content.xml'), PARAGRAPHS, (paragraph, ancestors) => {
    if (ancestors.some(({ name }) => UNREAD.has(name))) return;
    const first = paragraphs.length;
    collect(paragraph, paragraphs);
    countWords(paragraphs[first]);
  });
  return paragraphs;
}
