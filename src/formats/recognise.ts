import { headOf } from './encoding/marks';
import { extensionOf, refuse, type InputFile } from './file';
import { INPUT_FORMATS, type InputFormatId } from './readers';

/** Enough of a text to get past the licence comment at its top. */
const HEAD_LENGTH = 20_000;

/** Files that people bring and that cannot be read, with the way forward. */
const UNREADABLE: readonly (readonly [RegExp, string])[] = [
  [
    /^(GIF8[79]a|RIFF....WEBP|....ftyp(hei|mif|avif))/s,
    'is a picture of a kind that is not read; save it as PNG or JPEG',
  ],
  [/^(Rar!|7z\xbc\xaf|.\x8b[\b]|\xfd7zXZ)/s, 'is an archive of a kind other than ZIP; unpack it first'],
  // eslint-disable-next-line no-control-regex -- A signature is bytes.
  [/^\x06\x06\xed\xf5/, 'is an InDesign document; export it as IDML'],
];

const BINARY_SIGNATURES: readonly (readonly [RegExp, InputFormatId])[] = [
  [/^(\xef\xbb\xbf)?\s*\{\\rtf/, 'rtf'],
  [/^SQLite format 3/, 'sdltm'],
  [/^.{4}Standard (Jet|ACE) DB/s, 'sdltb'],
];

/** A part that gives away what a ZIP really is. */
const PACKAGE_PARTS: readonly (readonly [RegExp, InputFormatId])[] = [
  [/^word\/document\d*\.xml$/, 'docx'],
  [/^ppt\/presentation\.xml$/, 'pptx'],
  [/^xl\/workbook\.xml$/, 'xlsx'],
  [/^designmap\.xml$/, 'idml'],
  [/^[^/]+\.sdlproj$/i, 'sdlppx'],
  [/^META-INF\/container\.xml$/, 'epub'],
];

const XML_ROOTS = new Map<string, InputFormatId>(
  Object.entries({
    tmx: 'tmx',
    xliff: 'xliff',
    martif: 'tbx',
    tbx: 'tbx',
    mtf: 'multiterm',
    resources: 'android',
  } as const),
);
const XML_PROLOGUE = /^(?:\s|<\?[^>]*>|<!--(?:[^-]|-(?!->))*-->|<!DOCTYPE[^>[]*(?:\[[^\]]*\]\s*)?>)*/i;

const SIGNATURES: readonly (readonly [RegExp, InputFormatId])[] = [
  [/^WEBVTT\b/, 'vtt'],
  [/^\s*\d+[ \t]*\n\d+:\d\d:\d\d[,.]\d+ *-->/, 'srt'],
  [/^(?:[ \t]*(?:#.*)?\n)*(?:msgctxt|msgid)\s+".*\n(?:\s*(?:"|msgid).*\n)*\s*msgstr/, 'po'],
  [/^\s*\[Script Info\]/i, 'ass'],
  [/^"?%[^\t\n]*\t[^\n]*(%Wordfast|\t%TU=)|^\d{8}~\d{6}\t([^\t\n]*\t){2}[A-Za-z]{2}[\w-]*\t/, 'wordfast'],
  [/^\s*\{\s*"sourceLanguage"\s*:|^\s*\{[^]*"terms"\s*:\s*\[\s*(\]|\{[^]*"(term|candidates)"\s*:)/, 'json'],
  [/^\s*\{\s*"[^"\n]*"\s*:\s*["{[]/, 'strings'],
];

/** Formats without a signature, or whose signature may be missing or lie far into the file. */
const BY_EXTENSION: readonly InputFormatId[] = [
  'html',
  'markdown',
  'csv',
  'tsv',
  'strings',
  'properties',
  'ass',
  'po',
  'srt',
  'vtt',
  'tmx',
  'xliff',
  'tbx',
];

async function recognisePackage(file: InputFile): Promise<InputFormatId> {
  const { openZip } = await import('./containers/zip');
  const entries = await openZip(file);
  if (entries.has('content.xml') && (entries.has('mimetype') || entries.has('META-INF/manifest.xml'))) {
    const [type] = entries.get('mimetype')?.chunks() ?? [];
    return (type ? headOf(type).includes('spreadsheet') : extensionOf(file.name) === 'ods') ? 'ods' : 'odt';
  }
  const paths = [...entries.keys()];
  return PACKAGE_PARTS.find(([part]) => paths.some((path) => part.test(path)))?.[1] ?? 'zip';
}

async function recogniseCompoundFile(file: InputFile): Promise<InputFormatId> {
  const streams = (await import('./containers/compound-file')).openCompoundFile(file);
  if (streams.has('WordDocument')) return 'doc';
  if (streams.has('Workbook') || streams.has('Book')) return 'xls';
  if (streams.has('EncryptedPackage')) throw refuse(file, 'is protected by a password; save a copy without one');
  throw refuse(file, 'is an old Office file that is neither DOC nor XLS; save it as PPTX, DOCX or PDF');
}

/** Undefined for what may be text. */
export async function recogniseBinary(file: InputFile): Promise<InputFormatId | undefined> {
  const head = headOf(file.bytes, 1024);
  if (head.startsWith('PK\x03\x04') || head.startsWith('PK\x05\x06')) return recognisePackage(file);
  if (head.startsWith('%PDF-') || (extensionOf(file.name) === 'pdf' && head.includes('%PDF-'))) return 'pdf';
  if (/^(\x89PNG|\xff\xd8\xff|II\*\0|MM\0\*)/.test(head)) return 'picture';
  if (head.startsWith('\xd0\xcf\x11\xe0')) return recogniseCompoundFile(file);
  const cause = UNREADABLE.find(([signature]) => signature.test(head))?.[1];
  if (cause) throw refuse(file, cause);
  return BINARY_SIGNATURES.find(([signature]) => signature.test(head))?.[1];
}

function recogniseMarkup(head: string, extension: string): InputFormatId | undefined {
  const prologue = XML_PROLOGUE.exec(head)?.[0] ?? '';
  const root = /^<(?:\w+:)?([\w-]+)[\s/>]/.exec(head.slice(prologue.length))?.[1].toLowerCase();
  if (!root) return undefined;
  // A .txt file is plain text even when it quotes HTML, and Markdown may begin with a tag.
  if (XML_ROOTS.has(root) || ['txt', ...INPUT_FORMATS.markdown.extensions].includes(extension))
    return XML_ROOTS.get(root);
  if (/^(html|head|body|meta|p|div|h1)$/.test(root) || /<!DOCTYPE html/i.test(prologue)) return 'html';
  if (root === 'root' && /<(resheader|data) name=/.test(head)) return 'resx';
  return INPUT_FORMATS.xml.extensions.includes(extension) || /<\?xml|<!DOCTYPE/.test(prologue) ? 'xml' : undefined;
}

export function recogniseText(name: string, text: string): InputFormatId {
  const [head, extension] = [text.slice(0, HEAD_LENGTH), extensionOf(name)];
  return (
    recogniseMarkup(head, extension) ??
    SIGNATURES.find(([signature]) => signature.test(head))?.[1] ??
    BY_EXTENSION.find((id) => INPUT_FORMATS[id].extensions.includes(extension)) ??
    'text'
  );
}
