import { wrapJoint } from '../lines';

const WORDS = /\p{L}+(?:-\p{L}+)*/gu;
/** No word is longer, and looking no further keeps the search short. */
const MAX_WORD_LENGTH = 50;

/** Tells "trans-⏎mission" from "high-⏎voltage" by how the rest of the text writes them. */
function isOneWord(head: string, tail: string, words: ReadonlySet<string>): boolean {
  const has = (word: string) => words.has(word.toLowerCase());
  if (has(`${head}-${tail}`)) return false;
  if (has(head + tail)) return true;
  return /^\p{Ll}/u.test(tail) && /\p{Ll}$/u.test(head) && !(has(head) && has(tail));
}

function withJoint(line: string, next: string, words: ReadonlySet<string>): string {
  if (line.endsWith('\u00ad')) return line.slice(0, -1);
  if (!/\S[-‐]$/.test(line.slice(-2))) return line + wrapJoint(line.slice(-2), next);
  const [head, tail] = [/\p{L}+$/u.exec(line.slice(-MAX_WORD_LENGTH, -1))?.[0], /^\p{L}+/u.exec(next)?.[0]];
  return head && tail && isOneWord(head, tail, words) ? line.slice(0, -1) : line;
}

/** Makes each paragraph one line, and takes out the hyphens that only the typesetter put in. */
export function joinWrappedLines(paragraphs: readonly (readonly string[])[]): string[] {
  const unbroken = paragraphs.map((lines) =>
    lines
      .join('\n')
      .replace(/\p{L}{1,50}[-‐]\n\p{L}+/gu, ' ')
      .toLowerCase(),
  );
  const words = new Set(unbroken.flatMap((text) => text.match(WORDS) ?? []));
  return paragraphs.map((lines) =>
    lines.map((line, k) => (k + 1 < lines.length ? withJoint(line, lines[k + 1], words) : line)).join(''),
  );
}
