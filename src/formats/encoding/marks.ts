import { findEncoding, type Encoding } from './encodings';

/** Enough of a file's start to hold its declaration and show whether it is UTF-16. */
const HEAD_BYTES = 4096;
/** Text without a byte-order mark is UTF-16 when the evidence favours one byte order by this factor. */
const BYTE_ORDER_SKEW = 3;
/** In UTF-16, one of the two bytes of each is a control code, which text in other encodings does not have. */
const SEPARATORS = new Set([...'\n\r 、。，'].map((character) => character.charCodeAt(0)));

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

function evidenceOfUtf16(head: Uint8Array, littleEndian: boolean): { separators: number; latin: number } {
  const view = new DataView(head.buffer, head.byteOffset, head.length);
  const units = Array.from({ length: head.length >> 1 }, (_, k) => view.getUint16(2 * k, littleEndian));
  return {
    separators: units.filter((unit) => SEPARATORS.has(unit)).length,
    latin: units.filter((unit) => unit > 0 && unit < 0x100).length,
  };
}

/** UTF-16 without a byte-order mark, in any script. */
export function unmarkedUtf16(bytes: Uint8Array): Encoding | undefined {
  const head = bytes.subarray(0, HEAD_BYTES);
  const [little, big] = [evidenceOfUtf16(head, true), evidenceOfUtf16(head, false)];
  const separators = Math.max(little.separators, big.separators);
  // A stray zero in an 8-bit text is outnumbered by its ordinary spaces and line ends.
  if (2 * separators < head.filter((byte) => byte === 0x0a || byte === 0x20).length) return undefined;
  if (separators === 0 && Math.max(little.latin, big.latin) < head.length / 4) return undefined;
  const evidence = separators > 0 ? 'separators' : 'latin';
  if (little[evidence] > BYTE_ORDER_SKEW * big[evidence]) return 'UTF-16LE';
  return big[evidence] > BYTE_ORDER_SKEW * little[evidence] ? 'UTF-16BE' : undefined;
}

/** What an XML, HTML, PO or OmegaT file says of itself. */
export function declaredEncoding(bytes: Uint8Array): Encoding | undefined {
  const head = headOf(bytes);
  const label = DECLARATIONS.map((pattern) => pattern.exec(head)?.[1]).find(Boolean);
  const encoding = label ? findEncoding(label) : undefined;
  // A declaration that can be read one byte a character is not in UTF-16, whatever it says.
  return encoding?.startsWith('UTF-') && encoding !== 'UTF-8' ? undefined : encoding;
}
