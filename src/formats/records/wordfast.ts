import { loadCodePages } from '../encoding/decode';
import { counted, type OpenFile } from '../file';
import { byLanguage, type TaggedUnit } from './by-language';
import { countSkip, type Records, type Skipped } from './records';

/** After a date, a user and a count of uses. Each language is followed by its segment. */
const LANGUAGE_COLUMNS = [3, 5];
/** `&tA;` is a tag, `&'AE;` a character of windows-1252, and `&#x9;` one of Unicode. */
const PLACEHOLDER = /&(?:t[A-Za-z\d]{1,3}|t=[^;]*|'([\dA-F]{2})|#(x[\dA-F]{1,4}|\d{1,4}));/gi;

/** Wordfast's tab-separated memory. */
export async function readRecords(file: OpenFile): Promise<Records> {
  const decodeWith = await loadCodePages();
  const resolve = (_: string, byte?: string, code?: string) =>
    byte
      ? decodeWith(Uint8Array.of(parseInt(byte, 16)), 'windows-1252')
      : code
        ? String.fromCharCode(Number(`0${code}`))
        : '';
  const units: TaggedUnit[] = [];
  const skipped: Skipped = {};
  let brokenLines = 0;
  for (const line of file.text.split('\n')) {
    const cells = line
      .split('\t')
      .map((cell) => (/^".*"".*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell));
    if (!line.trim() || /^"?%/.test(line)) continue;
    // Until a memory is reorganised, a deleted unit stays in it, with crosses over its date.
    if (/^x|^\S*xx/.test(cells[0])) countSkip(skipped, 'obsolete');
    else if (cells.length <= LANGUAGE_COLUMNS[1]) brokenLines++;
    else
      units.push({
        variants: LANGUAGE_COLUMNS.map((at) => ({
          language: cells[at].replace(/-0\d$/, ''),
          text: (cells[at + 1] ?? '').replace(PLACEHOLDER, resolve),
        })),
      });
  }
  if (brokenLines > 0)
    file.warn(`may be damaged or cut off: it was read without ${counted(brokenLines, 'incomplete line')}`);
  return byLanguage(units, units.at(0)?.variants[0].language, skipped);
}
