import { openPackage, type Package } from '../containers/package';
import { forEachElement, textOf, type XmlElement } from '../containers/xml';
import type { OpenFile } from '../file';
import { BlockWriter, type Block } from './blocks';

const LEFT_OUT = new Map(Object.entries({ Note: 'comment', HiddenText: 'hidden passage' }));

function readElement(file: OpenFile, element: XmlElement, outer: BlockWriter, isRaised: boolean): void {
  const { name, attributes, children } = element;
  const loss = attributes.ChangeType === 'DeletedText' ? 'tracked deletion' : LEFT_OUT.get(name);
  if (loss) return file.leaveOut(loss);
  if (name === 'Content')
    return outer.add(textOf(element).replaceAll('\ufeff', '').replaceAll('\u2028', '\n'), isRaised);
  if (name === 'Br') return outer.endParagraph();
  const writer = name === 'Footnote' || name === 'Table' ? outer.aside() : outer;
  // A cell is named by its column and its row.
  if (name === 'Cell' && attributes.Name?.startsWith('0:')) writer.startRow();
  const raises = name === 'CharacterStyleRange' ? attributes.Position?.endsWith('Superscript') : isRaised;
  for (const child of children) if (typeof child !== 'string') readElement(file, child, writer, raises ?? false);
  if (name === 'Cell') writer.endCell();
}

/** The stories that the frames of these spreads show, in order. */
function storiesOn(idml: Package, spreads: readonly string[]): string[] {
  const stories: string[] = [];
  for (const spread of spreads)
    forEachElement(idml.xml(spread), ['TextFrame', 'TextPath'], ({ attributes }) =>
      stories.push(attributes.ParentStory ?? ''),
    );
  return stories;
}

/** InDesign's stories, in the order in which they first appear. Those of master pages are running heads. */
export async function readParagraphs(file: OpenFile): Promise<Block[]> {
  const idml = await openPackage(file);
  const parts: Record<string, string[]> = { Spread: [], MasterSpread: [], Story: [] };
  forEachElement(idml.xml('designmap.xml'), Object.keys(parts), ({ name, attributes }) =>
    parts[name].push(attributes.src ?? ''),
  );
  const pathOf = (story: string) => `Stories/Story_${story}.xml`;
  const onPages = storiesOn(idml, parts.Spread).map(pathOf).filter(idml.has);
  const onMasters = new Set(storiesOn(idml, parts.MasterSpread).map(pathOf));
  file.leaveOut('running head', onMasters.size);
  const writer = new BlockWriter(file);
  for (const path of new Set([...onPages, ...parts.Story.filter((story) => !onMasters.has(story))])) {
    forEachElement(idml.xml(path), 'root', (story) => readElement(file, story, writer, false));
    writer.endRow();
  }
  return writer.finish();
}
