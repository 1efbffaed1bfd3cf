import { hasLetters } from '../../engine/model/characters';
import type { Package } from '../containers/package';
import { descendantsNamed, forEachElement, textOf } from '../containers/xml';
import { bytesOf } from '../containers/zip';
import { latin1 } from '../encoding/decode';
import type { InputFile, OpenFile } from '../file';
import { openFile } from '../open';
import { inputFormat } from '../readers';
import type { Block } from './blocks';

/** The page in a web archive (MHT), which is how web applications put HTML into a Word file. */
function withoutMimeWrapper(part: InputFile): InputFile {
  if (!/\.mht(ml)?$/i.test(part.name)) return part;
  const page = /Content-Type: *text\/html[^]*?\r?\n\r?\n([^]*?)(?:\r?\n--\S+\s*(?:Content-|$)|$)/i.exec(
    latin1(part.bytes),
  );
  const [whole = '', body = ''] = page ?? [];
  const unquoted = body.replace(/=(?:\r?\n|([\dA-F]{2}))/g, (_, hex) =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : '',
  );
  const html = /Encoding: *base64/i.test(whole) ? atob(body) : unquoted;
  return { name: `${part.name}.html`, bytes: Uint8Array.from(html, (byte) => byte.charCodeAt(0)) };
}

async function readEmbedded(file: OpenFile, part: InputFile): Promise<Block[]> {
  const opened = { ...(await openFile(withoutMimeWrapper(part), [])), leaveOut: file.leaveOut, isEmbedded: true };
  const read = (await inputFormat(opened.format).load?.())?.readParagraphs;
  return read ? read(opened) : opened.text.split('\n');
}

function readDiagram(docx: Package, path: string): string[] {
  const paragraphs: string[] = [];
  forEachElement(docx.xml(path), ['p'], (paragraph) => {
    const runs = descendantsNamed(paragraph, 't', 'br');
    paragraphs.push(runs.map((run) => (run.name === 'br' ? ' ' : textOf(run))).join(''));
  });
  return paragraphs;
}

function holdsWords(docx: Package, path: string): boolean {
  let found = false;
  forEachElement(docx.xml(path), ['t'], (text) => (found ||= hasLetters(textOf(text))));
  return found;
}

/** The text of the diagrams and embedded documents that a part refers to, by id. Counts its running heads. */
export async function readRelatedParts(file: OpenFile, docx: Package, part: string): Promise<Map<string, Block[]>> {
  const texts = new Map<string, Block[]>();
  for (const [id, { type, path }] of docx.relationships(part)) {
    if (!docx.has(path)) continue;
    if (type === 'diagramData') texts.set(id, readDiagram(docx, path));
    else if (type === 'aFChunk' && !file.isEmbedded && docx.entry(path).size > 0)
      texts.set(id, await readEmbedded(file, { name: `${file.name}/${path}`, bytes: bytesOf(docx.entry(path)) }));
    else if ((type === 'header' || type === 'footer') && holdsWords(docx, path)) file.leaveOut('running head');
  }
  return texts;
}
