import { encodingByMark } from '../encoding/marks';
import { refuse, type InputFile } from '../file';
import { wordCounter } from '../limits';
import { forEachElement, type XmlSource } from './xml';
import { openZip, type ZipEntry } from './zip';

export interface Relationship {
  /** The last word of its URI, such as "footnotes". */
  readonly type: string;
  readonly path: string;
}

/** A ZIP of XML parts: DOCX, PPTX, XLSX, ODT or EPUB. */
export interface Package {
  readonly has: (path: string) => boolean;
  readonly entry: (path: string) => ZipEntry;
  readonly xml: (path: string) => XmlSource;
  /** What an Office part refers to, by id. The package's own are those of the empty path. */
  readonly relationships: (path: string) => Map<string, Relationship>;
}

function* decodeChunks(file: InputFile, entry: ZipEntry): Iterable<string> {
  const countWords = wordCounter(file.name);
  let decoder: TextDecoder | undefined;
  for (const chunk of entry.chunks()) {
    decoder ??= new TextDecoder(encodingByMark(chunk) ?? 'UTF-8');
    const text = decoder.decode(chunk, { stream: true });
    // A reader counts words paragraph by paragraph, which is too late for one that never ends.
    if (!text.includes('<')) countWords(text);
    yield text;
  }
}

/** Where a link in the part at `base` leads. */
export function resolvePath(base: string, link: string): string {
  const steps = link.startsWith('/') ? [] : base.split('/').slice(0, -1);
  for (const step of link.split('#')[0].split('/')) {
    if (step === '..') steps.pop();
    else if (step && step !== '.') steps.push(step.replace(/(%[\da-f]{2})+/gi, decodeURIComponent));
  }
  return steps.join('/').normalize('NFC');
}

export async function openPackage(file: InputFile): Promise<Package> {
  const entries = await openZip(file);
  const has = (path: string) => entries.has(path);
  const entry = (path: string) => {
    const found = entries.get(path);
    if (!found) throw refuse(file, `is damaged: its part ${path} is missing`);
    return found;
  };
  const xml = (path: string) => ({ name: file.name, text: decodeChunks(file, entry(path)) });
  const relationships = (path: string) => {
    const found = new Map<string, Relationship>();
    const list = path.replace(/[^/]*$/, '_rels/$&.rels');
    if (has(list))
      forEachElement(xml(list), ['Relationship'], ({ attributes: { Id = '', Type = '', Target = '', TargetMode } }) => {
        if (TargetMode !== 'External')
          found.set(Id, { type: Type.slice(Type.lastIndexOf('/') + 1), path: resolvePath(path, Target) });
      });
    return found;
  };
  return { has, entry, xml, relationships };
}

export const relatedParts = (office: Package, path: string, type: string): string[] =>
  [...office.relationships(path).values()].filter((related) => related.type === type).map((related) => related.path);
