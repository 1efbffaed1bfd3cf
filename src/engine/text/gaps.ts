import type { Language } from '../languages/language';
import { isDigitCode, isUnspacedKind, isWideCode, kindAt } from '../model/characters';
import { Gap, type Tokens } from '../model/text';

const CONNECTOR = /^(?:[-‐‑] *\n? *|['’·・･])$/;
const SURE_STOP = /[。｡！？؟।॥።။។]|．(?!\d)/;
const SPACED_STOP = /[.!?…]["'”’»›)\]）」』*_ ]*\s/;
const CLAUSE_MARK = /[:;]\s|[：；؛]/;

/** Words that are abbreviations only before a number, as in `No. 5`. */
const BEFORE_NUMBER = new Set('no nos nr art p para ref jan feb mar apr jun jul aug sep sept oct nov dec'.split(' '));

interface StopRules {
  readonly abbreviations: ReadonlySet<string>;
  readonly ordinalsEndInStop: boolean;
}

/** What a full stop or its like means, given the words on either side as written. */
function judgeStop(between: string, before: string, after: string, rules: StopRules): number {
  if (/^\S*\s*[,;:]/.test(between.slice(between.search(/[.!?…]/) + 1))) return Gap.Mark;
  if (between[0] === '.' && between[1] !== '.') {
    const word = before.toLowerCase();
    if (rules.abbreviations.has(word) || (BEFORE_NUMBER.has(word) && isDigitCode(after.charCodeAt(0)))) return Gap.Mark;
    if (/^\p{LC}$/u.test(before)) return /^\p{Ll}/u.test(before) || after.length === 1 ? Gap.Mark : Gap.Clause;
    if (rules.ordinalsEndInStop && /^\d\d?$/.test(before)) return Gap.Clause;
  }
  return /^\p{Ll}/u.test(after) ? Gap.Clause : Gap.Sentence;
}

function hasParagraphEnd(between: string, offset: number, wraps: ReadonlySet<number>): boolean {
  for (let k = between.indexOf('\n'); k >= 0; k = between.indexOf('\n', k + 1)) if (!wraps.has(offset + k)) return true;
  return false;
}

/** Fills in the gap before each token that is not part of a split word. Sentence ends follow the language's rules. */
export function classifyGaps(
  content: string,
  { from, to, gap }: Pick<Tokens, 'from' | 'to' | 'gap'>,
  wraps: ReadonlySet<number>,
  language: Language,
): void {
  const rules = {
    abbreviations: new Set(language.abbreviations.split(' ')),
    ordinalsEndInStop: language.ordinalsEndInStop,
  };

  function classify(k: number): number {
    const [start, end] = [to[k - 1], from[k]];
    if (start === end) return Gap.Tight;
    if (end - start === 1 && content.charCodeAt(start) === 32) return Gap.Space;
    const between = content.slice(start, end);
    if (hasParagraphEnd(between, start, wraps)) return Gap.Paragraph;
    if (between === '\n' && isUnspacedKind(kindAt(content, start - 1)) && isUnspacedKind(kindAt(content, end))) {
      return Gap.Tight;
    }
    if (!between.trim()) return Gap.Space;
    if (CONNECTOR.test(between) && between.at(-1) !== ' ') return Gap.Hyphen;
    if (SURE_STOP.test(between)) return Gap.Sentence;
    const [before, after] = [content.slice(from[k - 1], start), content.slice(end, to[k])];
    if (SPACED_STOP.test(between)) return judgeStop(between, before, after, rules);
    // A lost space: `closed.The`, or a Latin full stop after Korean or Chinese.
    const isWide = isWideCode(content.charCodeAt(start - 1)) && isWideCode(content.charCodeAt(end));
    if (/[.!?]$/.test(between) && isWide) return Gap.Sentence;
    if (/[.!?]$/.test(between) && /\p{Ll}{2}$/u.test(before) && /^\p{Lu}\p{Ll}*$/u.test(after)) return Gap.Mark;
    return CLAUSE_MARK.test(between) ? Gap.Clause : Gap.Mark;
  }

  for (let k = 1; k < gap.length; k++) if (gap[k] > Gap.Tight) gap[k] = classify(k);
}
