/** What a translator rightly leaves as it is: code, file names, addresses, quoted labels and proper names. */
import { fold } from '../model/characters';
import type { Span } from '../model/span';

const squeezed = (text: string) => fold(text).replace(/\s+/g, '');

/** Signs that stand inside identifiers, paths and options, and not inside words. */
const CODE = /[_=\\@$<>{}|~^*`]|^[-./#%]+\p{L}|\p{L}{2}\.\p{L}{2}|\/.*\/|:\/|::|\p{L}\(\w{0,2}\)|\p{Ll}{2}\p{Lu}/u;

export const isCode = (word: string): boolean => CODE.test(word);

const WORD_BEFORE = /[\p{LC}\d][\p{LC}\d+]*[-‐ \n/:.]+$/u;
const WORD_AFTER = /^[-‐ \n/:.]+[\p{LC}\d]+/u;
const [OPENING_QUOTE, CLOSING_QUOTE] = [/["'“‘„«「『”]\s?$/u, /^\s?["'”’“»」』]/u];
/** How far a word that goes with a term may reach. */
const REACH = 60;

/**
 * Whether a term is here only part of something that is not translated: `file` in `/etc/file.conf`, or in `apt-file`,
 * `Debian Policy` and `"file"` where the translation has just that.
 */
export function isVerbatim(content: string, term: Span, passage: Span, translation: string): boolean {
  const written = content.slice(term.from, term.to);
  const before = content.slice(Math.max(passage.from, term.from - REACH), term.from);
  const after = content.slice(term.to, Math.min(passage.to, term.to + REACH));
  const [head, tail] = [/[!-~]*$/.exec(before)?.[0] ?? '', /^[!-~]*/.exec(after)?.[0] ?? ''];
  const kept = squeezed(translation);
  if (!kept.includes(squeezed(written))) return false;
  if (isCode(`${head}term${tail}`.replace(/^["'(]+/, ''))) return true;
  if (OPENING_QUOTE.test(before) && CLOSING_QUOTE.test(after)) return true;
  const [previous, next] = [WORD_BEFORE.exec(before)?.[0], WORD_AFTER.exec(after)?.[0]];
  return [previous && previous + written, next && written + next].some((both) => both && kept.includes(squeezed(both)));
}
