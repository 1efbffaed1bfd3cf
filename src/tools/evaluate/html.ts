import { existsSync, readFileSync } from 'node:fs';
import { DomUtils, parseDocument } from 'htmlparser2';

type Element = ReturnType<typeof DomUtils.findAll>[number];

export interface Block {
  readonly tag: string;
  readonly id: string;
  readonly text: string;
}

/** The text of each wanted element of a page. A page that is missing has none. */
export function readBlocks(path: string, isWanted: (element: Element) => boolean): Block[] {
  if (!existsSync(path)) return [];
  return DomUtils.findAll(isWanted, parseDocument(readFileSync(path, 'utf8')).children)
    .map((element) => ({
      tag: element.name,
      id: element.attribs.id ?? '',
      text: DomUtils.textContent(element).replace(/\s+/g, ' ').trim(),
    }))
    .filter(({ text }) => text);
}
