import { findEncoding, type Encoding } from './encodings';

/** Enough of a file's start to hold its declaration and show its pattern of zero bytes. */
const HEAD_BYTES = 4096;
/** Text without a byte-order mark is UTF-16 when its zero bytes favour one position by this factor. */
const ZERO_BYTE_SKEW = 3;

const BYTE_ORDER_MARKS: readonly (readonly [Encoding, readonly number[]])[] = [
  ['UTF-8', [0xef, 0xbb, 0xbf]],
  ['UTF-32LE', [0xff, 0xfe, 0, 0]],
  ['UTF-32BE', [0, 0, 0xfe, 0xff]],
  ['UTF-16LE', [0xff, 0xfe]],
  ['UTF-16BE', [0xfe, 0xff]],
];

const DECLARATIONS = [
  /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/,
  /<meta[^<>]*charset\s*=\s*["']?([\w-]+)/i,
  /^"Content-Type:.*charset=([\w-]+)/m,
  /^#.*-\*- coding: ([\w-]+)/,
];

/** The start of a file, one character a byte. */
export const headOf = (bytes: Uint8Array, length = HEAD_BYTES): string =>
  String.fromCharCode(...bytes.subarray(0, length));

export const encodingByMark = (bytes: Uint8Array): Encoding | undefined =>
  BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, k) => bytes[k] === byte))?.[0];

/** Spaces, digits and line ends give UTF-16 away in any script, since one of their two bytes is zero. */
export function encodingByZeroBytes(bytes: Uint8Array): Encoding | undefined {
  const head = bytes.subarray(0, HEAD_BYTES);
  const isCommon = (byte: number) => byte === 0x0a || byte === 0x0d || byte === 0x20;
  const zeros = [0, 0];
  const spaces = [0, 0];
  head.forEach((byte, k) => {
    if (byte !== 0 || head[k ^ 1] === 0) return;
    zeros[k & 1]++;
    if (isCommon(head[k ^ 1])) spaces[k & 1]++;
  });
  // A stray zero in an 8-bit text is outnumbered by its ordinary spaces and line ends.
  if (2 * (spaces[0] + spaces[1]) < head.filter((byte) => byte === 0x0a || byte === 0x20).length) return undefined;
  const [even, odd] = spaces[0] + spaces[1] > 0 ? spaces : zeros;
  if (Math.max(spaces[0], spaces[1]) === 0 && Math.max(even, odd) < head.length / 4) return undefined;
  if (odd > ZERO_BYTE_SKEW * even) return 'UTF-16LE';
  return even > ZERO_BYTE_SKEW * odd ? 'UTF-16BE' : undefined;
}

/** What an XML, HTML, PO or OmegaT file says of itself. */
export function declaredEncoding(bytes: Uint8Array): Encoding | undefined {
  const head = headOf(bytes);
  const label = DECLARATIONS.map((pattern) => pattern.exec(head)?.[1]).find(Boolean);
  const encoding = label ? findEncoding(label) : undefined;
  // A declaration that can be read one byte a character is not in UTF-16, whatever it says.
  return encoding?.startsWith('UTF-') && encoding !== 'UTF-8' ? undefined : encoding;
}
