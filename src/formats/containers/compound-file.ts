import { parse } from 'cfb';
import { refuse, type InputFile } from '../file';

const SECTOR_BYTES = 512;

/** The streams at the top of an old Office file, by name. Those of embedded objects lie deeper. */
export function openCompoundFile(file: InputFile): Map<string, Uint8Array> {
  const damaged = refuse(file, 'is damaged or cut off: it is not a whole Office file');
  if (file.bytes.length < 3 * SECTOR_BYTES) throw damaged;
  try {
    // The library adds methods to the array that it is given.
    const { FileIndex, FullPaths } = parse(file.bytes.subarray(0));
    const streams = FileIndex.filter(({ content }, k) => content && FullPaths[k].split('/').length === 2);
    if (streams.some(({ content, size }) => content.length < size)) throw damaged;
    return new Map(streams.map(({ name, content }) => [name, Uint8Array.from(content)]));
  } catch {
    throw damaged;
  }
}
