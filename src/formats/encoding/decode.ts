import { counted, extensionOf, refuse, type InputFile } from '../file';
import { findEncoding, type Encoding } from './encodings';
import { declaredEncoding, encodingByMark, headOf, unmarkedUtf16 } from './marks';

/** Damaged text is still UTF-8 while it has this many sound characters beyond ASCII for each broken one. */
const SOUND_PER_BROKEN = 4;
/** With more control characters than this share, a file is not text. */
const MAX_CONTROL_SHARE = 0.03;
/** How many characters these two judgements look at. */
const SAMPLE_LENGTH = 200_000;
/** With fewer bytes beyond ASCII than this, a guessed encoding is worth a warning. */
const SURE_EVIDENCE = 40;

// eslint-disable-next-line no-control-regex -- finding them is the point
const CONTROLS = /[\0-\x08\x0e-\x1a]/g;
const BROKEN = /\ufffd/g;

export interface Decoded {
  readonly text: string;
  readonly encoding: Encoding;
}

function count(text: string, pattern: RegExp): number {
  let found = 0;
  for (pattern.lastIndex = 0; pattern.test(text);) found++;
  return found;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const characters = Array.from({ length: bytes.length >> 2 }, (_, k) => {
    const code = view.getUint32(4 * k, littleEndian);
    return String.fromCodePoint(code > 0x10ffff ? 0xfffd : code);
  });
  return characters.join('');
}

/** One character a byte. */
export function latin1(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) text += headOf(bytes.subarray(at), 8192);
  return text;
}

export type CodePageDecoder = (bytes: Uint8Array, encoding: Encoding) => string;

/** Node 20 reads windows-1252 as Latin-1 and gets extended Korean and Big5 wrong. Browsers need no help. */
export async function loadCodePages(): Promise<CodePageDecoder> {
  if (!import.meta.env.SSR) return (bytes, encoding) => new TextDecoder(encoding).decode(bytes);
  const { default: iconv } = await import('iconv-lite');
  return (bytes, encoding) => iconv.decode(bytes, encoding);
}

export async function decodeAs(bytes: Uint8Array, encoding: Encoding): Promise<Decoded> {
  if (encoding.startsWith('UTF-32')) return { text: decodeUtf32(bytes, encoding === 'UTF-32LE'), encoding };
  if (!/^(UTF|ISO-2022)/.test(encoding)) return { text: (await loadCodePages())(bytes, encoding), encoding };
  return { text: new TextDecoder(encoding).decode(bytes), encoding };
}

function isUtf8(text: string): boolean {
  const firstBroken = text.indexOf('\ufffd');
  if (firstBroken < 0) return true;
  const sample = text.slice(Math.max(0, firstBroken - SAMPLE_LENGTH / 2), firstBroken + SAMPLE_LENGTH / 2);
  return count(sample, /[\u0080-\ufffc]/g) >= SOUND_PER_BROKEN * count(sample, BROKEN);
}

function isWellFormedUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function looksBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  return count(sample, CONTROLS) > 1 + MAX_CONTROL_SHARE * sample.length;
}

async function decodeLegacy(file: InputFile, warn: (remark: string) => void): Promise<Decoded> {
  const { guessEncodings } = await import('./guess');
  const [guess = 'windows-1252'] = guessEncodings(file.bytes);
  let evidence = 0;
  for (let k = 0; k < file.bytes.length && evidence < SURE_EVIDENCE; k++) if (file.bytes[k] > 0x7f) evidence++;
  if (evidence < SURE_EVIDENCE)
    warn(`was read as ${guess}, on little evidence; choose another encoding if letters look wrong`);
  return decodeAs(file.bytes, guess);
}

async function detectAndDecode(file: InputFile, warn: (remark: string) => void): Promise<Decoded> {
  const { bytes } = file;
  const marked = encodingByMark(bytes) ?? unmarkedUtf16(bytes);
  if (marked) return decodeAs(bytes, marked);
  const utf8 = await decodeAs(bytes, 'UTF-8');
  if (headOf(bytes).includes('\x1b$B')) return decodeAs(bytes, 'ISO-2022-JP');
  // Sound UTF-8 is no accident, so it outranks a declaration that an editor left behind.
  if (!looksBinary(utf8.text) && (isUtf8(utf8.text) || isWellFormedUtf8(bytes))) return utf8;
  const declared = extensionOf(file.name) === 'txt' && bytes[0] !== 0x23 ? undefined : declaredEncoding(bytes);
  return declared && declared !== 'UTF-8' ? decodeAs(bytes, declared) : decodeLegacy(file, warn);
}

/** Decodes by the user's choice, else a byte-order mark, else as UTF-8, else by a declaration, else by a guess. */
export async function decode(file: InputFile, warn: (remark: string) => void, choice?: string): Promise<Decoded> {
  const chosen = choice ? findEncoding(choice) : undefined;
  if (choice && !chosen) throw refuse(file, `cannot be read as "${choice}", which is not a known encoding`, 'usage');
  const { text, encoding } = await (chosen ? decodeAs(file.bytes, chosen) : detectAndDecode(file, warn));
  if (!chosen && looksBinary(text)) throw refuse(file, 'is not text, nor a document in a format that can be read');
  const broken = count(text, BROKEN);
  if (broken > 0)
    warn(
      `has ${counted(broken, 'character')} that cannot be read as ${encoding}, or that an earlier program replaced with \ufffd`,
    );
  // Some tools write the mark twice, and DOS ends a file with Ctrl+Z.
  const end = text.endsWith('\x1a') ? -1 : undefined;
  return { text: text.slice(text.startsWith('\ufeff') ? 1 : 0, end), encoding };
}
