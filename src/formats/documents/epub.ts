import { openPackage, resolvePath, type Package } from '../containers/package';
import { forEachElement } from '../containers/xml';
import { bytesOf } from '../containers/zip';
import { decode } from '../encoding/decode';
import { refuse, type OpenFile } from '../file';
import { wordCounter } from '../limits';
import { paragraphsIn, type Block } from './blocks';
import { htmlBlocks } from './html';

function attributeValues(epub: Package, path: string, element: string, attribute: string): string[] {
  const values: string[] = [];
  forEachElement(epub.xml(path), [element], ({ attributes }) => values.push(attributes[attribute] ?? ''));
  return values;
}

function chapterPaths(epub: Package): string[] {
  const [index = ''] = attributeValues(epub, 'META-INF/container.xml', 'rootfile', 'full-path');
  const pages = new Map<string | undefined, string>();
  forEachElement(epub.xml(index), ['item'], ({ attributes: { id, href = '', properties = '' } }) => {
    if (!/\bnav\b/.test(properties)) pages.set(id, resolvePath(index, href));
  });
  return [...new Set(attributeValues(epub, index, 'itemref', 'idref'))].flatMap((id) => pages.get(id) ?? []);
}

/** Chapters in the order of the spine. */
export async function readParagraphs(file: OpenFile): Promise<Block[]> {
  const epub = await openPackage(file);
  const locks = 'META-INF/encryption.xml';
  const locked = epub.has(locks)
    ? attributeValues(epub, locks, 'CipherReference', 'URI').map((uri) => resolvePath('', uri))
    : [];
  const chapters: Block[][] = [];
  const countWords = wordCounter(file.name);
  for (const path of chapterPaths(epub)) {
    if (locked.includes(path)) throw refuse(file, 'is copy-protected (DRM), so its text cannot be read');
    const { text } = await decode({ name: file.name, bytes: bytesOf(epub.entry(path)) }, file.warn);
    // Every chapter's head repeats a title.
    const chapter = htmlBlocks(file, text, 'head');
    for (const paragraph of paragraphsIn(chapter)) countWords(paragraph);
    chapters.push(chapter);
  }
  return chapters.flat();
}
