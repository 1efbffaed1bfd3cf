import type { KeyedString, OpenFile } from '../file';
import { unescape } from './escapes';

const goesOn = (line: string) => line.endsWith('\\') && line.replaceAll('\\\\', '').endsWith('\\');

/** Java's `key = value` lines. A line that ends with a backslash goes on in the next. */
export function readStrings(file: OpenFile): KeyedString[] {
  const strings = new Map<string, string>();
  const lines = file.text.split('\n').map((line) => line.trimStart());
  for (let k = 0; k < lines.length; k++) {
    let entry = lines[k];
    if (/^[#!]/.test(entry)) file.leaveOut('comment');
    if (!/^[^#!]/.test(entry)) continue;
    while (k < lines.length - 1 && goesOn(lines[k])) entry = entry.slice(0, -1) + lines[++k];
    const end = `${entry.replace(/\\./g, '__')} `.search(/[\s=:]/);
    strings.set(unescape(entry.slice(0, end)), unescape(entry.slice(end).replace(/^\s*[=:]?\s*/, '')));
  }
  return [...strings].map(([key, text]) => ({ key, text }));
}
