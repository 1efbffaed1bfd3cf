/** Scripts written without spaces, where a line may be wrapped inside a word. */
const UNSPACED = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\u3000-\u303f\uff00-\uff9f]/u;

/** What stands between two wrapped lines once they are one. */
export const wrapJoint = (before: string, after: string): string =>
  UNSPACED.test(before.slice(-2).replace(/^[^\ud800-\udbff](?=.)/, '')) &&
  UNSPACED.test(String.fromCodePoint(after.codePointAt(0) ?? 0))
    ? ''
    : ' ';

/** Undoes wraps and indentation. No-break and ideographic spaces inside the text stay as written. */
export function oneLine(text: string): string {
  const spaces = /[ \t\n\r\v\f\u0085\u2028\u2029]{2,}|[\t\n\r\v\f\u0085\u2028\u2029]/g;
  return text
    .replace(spaces, (run, at: number) => {
      const end = at + run.length;
      return run.includes('\n') ? wrapJoint(text.slice(Math.max(0, at - 2), at), text.slice(end, end + 2)) : ' ';
    })
    .trim();
}

export const withLineFeeds = (text: string): string =>
  text.includes('\r') ? text.replace(/\r{1,2}\n|\r/g, '\n') : text;

/** Paragraphs as one text, with a blank line between them. */
export const joinParagraphs = (paragraphs: readonly string[]): string =>
  paragraphs.map(oneLine).filter(Boolean).join('\n\n');
