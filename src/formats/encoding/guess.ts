import { chardet } from 'jschardet';
import { findEncoding, type Encoding } from './encodings';

/** More evidence than this does not change the guess. */
const SAMPLE_BYTES = 64 * 1024;

/** As the detector names them. Rare code pages are left to the user, since they would win on short texts by chance. */
const CANDIDATES = [
  ...['utf-16-le', 'utf-16-be', 'cp932', 'euc-jp', 'gb18030', 'big5', 'cp949', 'cp874', 'koi8-r', 'iso8859-2'],
  ...['mac-roman', 'cp1250', 'cp1251', 'cp1252', 'cp1253', 'cp1254', 'cp1255', 'cp1256', 'cp1257', 'cp1258'],
];

/** Starts at the line of the first byte beyond ASCII, which may come after pages of English. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const first = Math.max(
    0,
    bytes.findIndex((byte) => byte > 0x7f),
  );
  const start = Math.max(bytes.lastIndexOf(0x0a, first) + 1, first - 200) & ~1;
  return bytes.subarray(start, start + SAMPLE_BYTES);
}

/** The likeliest encodings of bytes that are not UTF-8, best first. Empty if they are not text. */
export function guessEncodings(bytes: Uint8Array, includeEncodings = CANDIDATES): Encoding[] {
  const guesses = chardet.detectAll(sampleOf(bytes), { includeEncodings, ignoreThreshold: true });
  return guesses.flatMap(({ encoding }) => findEncoding(encoding ?? '') ?? []);
}
