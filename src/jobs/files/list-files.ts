import { extensionOf, type InputFile } from '../../formats/file';
import { checkDocumentCount, checkSize } from '../../formats/limits';
import { recogniseBinary } from '../../formats/recognise';

/** A file that may still be inside an archive. */
export interface ListedFile {
  readonly name: string;
  readonly size: number;
  readonly load: () => Uint8Array;
}

/** What operating systems and office programs leave beside the user's files. */
const JUNK = /(^|[/\\])(__MACOSX[/\\]|\.(?!\.?[/\\])|~\$|(thumbs\.db|desktop\.ini)$)/i;
/** Illustrations and styling, which a folder of documents holds without anyone expecting them to be read. */
const NOT_DOCUMENTS = /^(png|jpe?g|gif|svg|webp|ico|bmp|tiff?|css|js|woff2?|[ot]tf|mp[34])$/;

export const isJunk = (path: string): boolean => JUNK.test(path) || NOT_DOCUMENTS.test(extensionOf(path));

/** Pads numbers, so that "2" sorts before "10" whatever the machine's locale. */
const sortKey = (path: string) =>
  path
    .toLowerCase()
    .replace(/\d+/g, (digits) => digits.padStart(20, '0'))
    .replace(/[/\\]/g, '\0');

function inNaturalOrder(files: readonly ListedFile[]): ListedFile[] {
  const keyed = files.map((file) => ({ file, key: `${sortKey(file.name)}\0${file.name}` }));
  return keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key)).map(({ file }) => file);
}

/** A file that cannot even be recognised is refused later, when it is read. */
const isArchive = async (file: InputFile) => (await recogniseBinary(file).catch(() => undefined)) === 'zip';

async function listArchive(archive: InputFile, prefix: string): Promise<ListedFile[]> {
  const { openZip, bytesOf } = await import('../../formats/containers/zip');
  const entries = [...(await openZip(archive)).values()].filter(({ path }) => !isJunk(path));
  return entries.map((entry) => ({ name: prefix + entry.path, size: entry.size, load: () => bytesOf(entry) }));
}

/** The documents among files and inside ZIPs, in reading order. The limits are checked before anything is unpacked. */
export async function listFiles(name: string, files: readonly InputFile[]): Promise<ListedFile[]> {
  const isAlone = files.length === 1;
  const lists: ListedFile[][] = [];
  for (const file of isAlone ? files : files.filter((candidate) => !isJunk(candidate.name))) {
    checkSize(file.name, file.bytes.length);
    if (await isArchive(file)) lists.push(await listArchive(file, isAlone ? '' : `${file.name}/`));
    else lists.push([{ name: file.name, size: file.bytes.length, load: () => file.bytes }]);
  }
  const listed = lists.flat();
  checkDocumentCount(name, listed.length);
  checkSize(
    name,
    listed.reduce((sum, { size }) => sum + size, 0),
  );
  return inNaturalOrder(listed);
}
