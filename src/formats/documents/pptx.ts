import { openPackage, relatedParts, type Package } from '../containers/package';
import { descendantsNamed, forEachElement, textOf, type XmlElement } from '../containers/xml';
import type { OpenFile } from '../file';
import { wordCounter, type WordCounter } from '../limits';

/** Placeholders for the slide number, date, header and footer. */
const FURNITURE = new Set(['sldNum', 'dt', 'hdr', 'ftr']);

const isFurniture = (shape: XmlElement) =>
  descendantsNamed(shape, 'ph').some(({ attributes }) => FURNITURE.has(attributes.type ?? ''));

const paragraphText = (paragraph: XmlElement) =>
  descendantsNamed(paragraph, 't', 'br')
    .map((run) => (run.name === 'br' ? ' ' : textOf(run)))
    .join('');

function readPart(file: OpenFile, pptx: Package, path: string, countWords: WordCounter): string[] {
  const shapes: string[][] = [];
  forEachElement(pptx.xml(path), ['sp', 'tc', 'pt'], (shape, ancestors) => {
    if (ancestors.some(({ name }) => name === 'Fallback')) return;
    if (isFurniture(shape)) return file.leaveOut('running head');
    const paragraphs = descendantsNamed(shape, 'p').map(paragraphText);
    file.leaveOut('formula', descendantsNamed(shape, 'oMath').length);
    for (const paragraph of paragraphs) countWords(paragraph);
    shapes.push(paragraphs);
  });
  return shapes.flat();
}

/** Slides in the order of the show, each followed by its diagrams and its speaker's notes. */
export async function readParagraphs(file: OpenFile): Promise<string[]> {
  const pptx = await openPackage(file);
  const [show = 'ppt/presentation.xml'] = relatedParts(pptx, '', 'officeDocument');
  const related = pptx.relationships(show);
  const slides = new Set<string>();
  forEachElement(pptx.xml(show), ['sldId'], ({ attributes }) => {
    const slide = related.get(attributes.id ?? '');
    if (slide) slides.add(slide.path);
  });
  const countWords = wordCounter(file.name);
  for (const slide of slides) {
    file.leaveOut('chart', relatedParts(pptx, slide, 'chart').length);
    file.leaveOut('comment thread', relatedParts(pptx, slide, 'comments').length);
  }
  return [...slides]
    .flatMap((slide) => [
      slide,
      ...relatedParts(pptx, slide, 'diagramData'),
      ...relatedParts(pptx, slide, 'notesSlide'),
    ])
    .flatMap((part) => readPart(file, pptx, part, countWords));
}
