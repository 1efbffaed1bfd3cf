import { wrapJoint } from '../lines';

const WORDS = /\p{L}+(?:-\p{L}+)*/gu;
/** No word is longer, and looking no further keeps the search short. */
const MAX_WORD_LENGTH = 50;
const BROKEN_WORD = /(?<!\p{L})(\p{L}{1,50})[-‐]\n(\p{L}+)/gu;
const HYPHEN_AT_BREAK = /[-‐]\n/;

/** What follows a hyphen that stands for a shared part: "Ein- und Auslass", "pre- and post-war". */
const CONJUNCTION =
  /^(?:(?:und|oder|bzw\.|sowie|bis|och|eller|og|tai|és|vagy|and\/or|and)(?: |$)|(?:or|to|en|of|ja|i|y|et|ou|и|или) \S+-)/u;
/** First parts that keep their hyphen, unless a mere ending follows: "self-priming", but "selfish". */
const KEEPS_HYPHEN = /^(?:self|well|half|cross|quasi)-(?!(?:ish|less|ness|ing|ed|e?s)(?:ly|ness)?$)/i;
/** A text is taken to have no typesetter's hyphens once this many more of its breaks prove real hyphens than not. */
const MIN_REAL_HYPHEN_LEAD = 2;

/** What the rest of a text says about the words that are broken at its line ends. */
function spellingsOf(paragraphs: readonly (readonly string[])[]) {
  const breaks: (readonly [string, string])[] = [];
  const unbroken = paragraphs
    .map((lines) => lines.join('\n'))
    .map((text) =>
      HYPHEN_AT_BREAK.test(text)
        ? text.replace(BROKEN_WORD, (_, head: string, tail: string) => (breaks.push([head, tail]), ' '))
        : text,
    )
    .join(' ');
  const words = new Set(breaks.length > 0 ? unbroken.toLowerCase().match(WORDS) : []);
  const has = (word: string) => words.has(word.toLowerCase());
  const count = (joint: string) => breaks.filter((parts) => has(parts.join(joint))).length;
  return { has, isHyphenated: count('-') - count('') < MIN_REAL_HYPHEN_LEAD || count('') > count('-') / 2 };
}

type Spellings = ReturnType<typeof spellingsOf>;

/** Tells "trans-⏎mission" from "high-⏎voltage". */
function isOneWord(head: string, tail: string, { has, isHyphenated }: Spellings): boolean {
  if (has(`${head}-${tail}`)) return false;
  if (has(head + tail)) return true;
  if (!isHyphenated || KEEPS_HYPHEN.test(`${head}-${tail}`)) return false;
  return /^\p{Ll}/u.test(tail) && /\p{Ll}$/u.test(head) && !(has(head) && has(tail));
}

function withJoint(line: string, next: string, spellings: Spellings): string {
  if (line.endsWith('\u00ad')) return line.slice(0, -1);
  if (!/\S[-‐]$/.test(line.slice(-2))) return line + wrapJoint(line.slice(-2), next);
  const [head, tail] = [/\p{L}+$/u.exec(line.slice(-MAX_WORD_LENGTH, -1))?.[0], /^\p{L}+/u.exec(next)?.[0]];
  if (CONJUNCTION.test(next) && !spellings.has(`${head}${tail}`)) return `${line} `;
  return head && tail && isOneWord(head, tail, spellings) ? line.slice(0, -1) : line;
}

/** Makes each paragraph one line, and takes out the hyphens that only the typesetter put in. */
export function joinWrappedLines(paragraphs: readonly (readonly string[])[]): string[] {
  const spellings = spellingsOf(paragraphs);
  return paragraphs.map((lines) =>
    lines.map((line, k) => (k + 1 < lines.length ? withJoint(line, lines[k + 1], spellings) : line)).join(''),
  );
}
