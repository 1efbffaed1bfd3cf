import { extensionOf, type InputFile } from '../../formats/file';
import { checkDocumentCount, checkSize } from '../../formats/limits';
import { INPUT_FORMATS } from '../../formats/readers';
import { recogniseBinary } from '../../formats/recognise';

/** A file that may still be inside an archive. */
export interface ListedFile {
  readonly name: string;
  readonly size: number;
  readonly load: () => Uint8Array;
  /** Of a picture: those that follow it in its folder. */
  readonly laterPages?: readonly ListedFile[];
}

/** What operating systems and office programs leave beside the user's files. */
const JUNK = /(^|[/\\])(__MACOSX[/\\]|\.(?!\.?[/\\])|~\$|(thumbs\.db|desktop\.ini)$)/i;
/** Illustrations and styling, which a folder of documents holds without anyone expecting them to be read. */
const NOT_DOCUMENTS = /^(gif|svg|webp|ico|bmp|css|js|woff2?|[ot]tf|mp[34])$/;

export const isJunk = (path: string): boolean => JUNK.test(path) || NOT_DOCUMENTS.test(extensionOf(path));

export const isPicture = (path: string): boolean => INPUT_FORMATS.picture.extensions.includes(extensionOf(path));

const folderOf = (path: string) => path.replace(/[^/\\]*$/, '');

/** The pictures in a folder or a ZIP are scanned pages if there is nothing else, and otherwise illustrations. */
export function documentsAmong<Item>(items: readonly Item[], pathOf: (item: Item) => string): Item[] {
  const kept = items.filter((item) => !isJunk(pathOf(item)));
  const isIllustration = (path: string) => isPicture(path) && folderOf(path) !== '';
  return kept.every((item) => isPicture(pathOf(item))) ? kept : kept.filter((item) => !isIllustration(pathOf(item)));
}

/** As one document, pages are recognised on all cores, and lose their running heads. */
function withPagesGathered(files: readonly ListedFile[]): ListedFile[] {
  const documents: (ListedFile & { laterPages: ListedFile[] })[] = [];
  for (const file of files) {
    const last = documents.at(-1);
    const isPage = last && isPicture(last.name) && isPicture(file.name) && folderOf(last.name) === folderOf(file.name);
    if (isPage) last.laterPages.push(file);
    else documents.push({ ...file, laterPages: [] });
  }
  return documents;
}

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
  const entries = documentsAmong([...(await openZip(archive)).values()], ({ path }) => `./${path}`);
  return entries.map((entry) => ({ name: prefix + entry.path, size: entry.size, load: () => bytesOf(entry) }));
}

/** The documents among files and inside ZIPs, in reading order. The limits are checked before anything is unpacked. */
export async function listFiles(name: string, files: readonly InputFile[]): Promise<ListedFile[]> {
  const isAlone = files.length === 1;
  const lists: ListedFile[][] = [];
  for (const file of isAlone ? files : documentsAmong(files, (candidate) => candidate.name)) {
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
  return withPagesGathered(inNaturalOrder(listed));
}
