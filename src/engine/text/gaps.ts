import type { Language } from '../languages/language';
import { isDigitCode, isUnspacedKind, isWideCode, kindAt } from '../model/characters';
import { Gap, type Tokens } from '../model/text';
import { StretchIndex } from './stretch-index';
import { endSentencesAfterNotes } from './note-marks';
import { CLAUSE_NUMBER } from './token-traits';
import { isScriptStop, isSentenceSpace, mayBeScriptStop } from './script-stops';

const CONNECTOR = /^(?:[-‐‑] *\n? *|['’·・･])$/;
/** Plain text parts the cells of a table's row by a tab or by spaces. */
const BETWEEN_CELLS = /^(?: *\t[ \t]*| {4,})$/;
/** It joins words as a hyphen does, as in `Bose–Einstein`, but parts the ends of a range. */
const EN_DASH = '–';
const SPACED_STOP = /[.!?…]["'”’»›)\]）」』*_ ]*\s/;
const CLAUSE_MARK = /[:;]\s|[：；؛]/;

/** Words that are abbreviations only before a number, as in `No. 5`. */
const BEFORE_NUMBER = new Set(
  `no nos nr art p para ref pos poz поз tel max obr afb blz rys str tab рис табл стр εικ σελ
  jan feb mar apr jun jul aug sep sept oct nov dec`.split(/\s+/),
);

/** Abbreviations that may also close a sentence, as in `Example Co. Ltd.` */
const MAY_CLOSE = new Set('ltd co inc corp plc etc seq al ff usw'.split(' '));
/** Abbreviations of letters and contracts in many languages. */
const NEVER_CLOSE = 'attn incl excl';

interface StopRules {
  readonly abbreviations: ReadonlySet<string>;
  readonly functionWords: ReadonlySet<string>;
  readonly ordinalsEndInStop: boolean;
}

/** A full stop or its like, with the words around it as written. */
interface Stop {
  readonly between: string;
  readonly before: string;
  readonly after: string;
  /** The word ahead of `before`, with what stands between them. Undefined at the start of a line. */
  readonly earlier?: string;
}

/** The `z.` of `z. B.` */
const ENDS_IN_INITIAL = /^\p{L}\.\s*$/u;

/** A Latin name whose first word is cut down to its initial: `E. coli`, `N. alveolaris`. */
const isBinomial = (initial: string, word: string, { functionWords }: StopRules) =>
  /^[A-Z]$/.test(initial) && /^[a-z]{4,}$/.test(word) && !functionWords.has(word);

/** Two small words with a slash between them describe a thing as one word would: `on/off switch`, `Ein/Aus-Taste`. */
const isOneChoice = (first: string, second: string, { functionWords }: StopRules) =>
  [first, second].every((word) => /^\p{LC}{2,4}$/u.test(word)) &&
  [first, second].some((word) => functionWords.has(word.toLowerCase()));

/** The gap that a single full stop makes where it belongs to the word before it. */
function judgeOwnStop({ before, after, earlier }: Stop, rules: StopRules): number | undefined {
  const [word, next] = [before.toLowerCase(), after.toLowerCase()];
  if (earlier === undefined && CLAUSE_NUMBER.test(before)) return Gap.Mark;
  if (isBinomial(before, after, rules) && !ENDS_IN_INITIAL.test(earlier ?? '')) return Gap.Space;
  if (rules.abbreviations.has(word) || (BEFORE_NUMBER.has(word) && isDigitCode(after.charCodeAt(0)))) return Gap.Mark;
  if (MAY_CLOSE.has(word) && (MAY_CLOSE.has(next) || !/^\p{Lu}(?:\p{Ll}|$)/u.test(after))) return Gap.Mark;
  if (/^\p{LC}$/u.test(before)) {
    const followsStop = earlier?.trimEnd().endsWith('.');
    return /^\p{Ll}/u.test(before) || after.length === 1 || followsStop ? Gap.Mark : Gap.Clause;
  }
  if (!rules.ordinalsEndInStop || !/^\d\d?$/.test(before)) return undefined;
  // `am 3. Oktober` is surely an ordinal, but not `Stellen Sie den Wert auf 3. Die Pumpe läuft an.`
  const isOrdinal = rules.functionWords.has(earlier?.trim().toLowerCase() ?? '') && !rules.functionWords.has(next);
  return isOrdinal ? Gap.Mark : Gap.Clause;
}

function judgeStop(stop: Stop, rules: StopRules): number {
  const { between, after } = stop;
  if (/^\S*\s*[,;:]/.test(between.slice(between.search(/[.!?…]/) + 1))) return Gap.Mark;
  const own = between[0] === '.' && between[1] !== '.' ? judgeOwnStop(stop, rules) : undefined;
  return own ?? (/^\p{Ll}/u.test(after) ? Gap.Clause : Gap.Sentence);
}

function hasParagraphEnd(content: string, start: number, end: number, wraps: ReadonlySet<number>): boolean {
  for (let k = start; k < end; k++) if (content.charCodeAt(k) === 10 && !wraps.has(k)) return true;
  return false;
}

const UNDECIDED = -1;

/** The gap that some marks make between any two words of a paragraph, if the words do not matter. */
function gapOfMarks(between: string): number {
  if (between.includes('\u3000') && !between.trim()) return Gap.Mark;
  if (!between.trim()) return BETWEEN_CELLS.test(between) ? Gap.Clause : Gap.Space;
  if (CONNECTOR.test(between) && between.at(-1) !== ' ') return Gap.Hyphen;
  if (between === EN_DASH || between === '/' || mayBeScriptStop(between) || /[.!?…]/.test(between)) return UNDECIDED;
  return CLAUSE_MARK.test(between) ? Gap.Clause : Gap.Mark;
}

/** Fills in the gap before each token that is not part of a split word. Sentence ends follow the language's rules. */
export function classifyGaps(
  content: string,
  { from, to, gap }: Pick<Tokens, 'from' | 'to' | 'gap'>,
  wraps: ReadonlySet<number>,
  language: Language,
  functionWords: ReadonlySet<string>,
): void {
  const rules = {
    abbreviations: new Set(`${language.abbreviations} ${NEVER_CLOSE}`.split(/\s+/)),
    functionWords,
    ordinalsEndInStop: language.ordinalsEndInStop,
  };

  const marks = new StretchIndex(content);
  const gapsOfMarks: number[] = [];

  function classify(k: number): number {
    const [start, end] = [to[k - 1], from[k]];
    if (start === end) return Gap.Tight;
    if (end - start === 1 && content.charCodeAt(start) === 32)
      return isSentenceSpace(content, start) ? Gap.Sentence : Gap.Space;
    if (hasParagraphEnd(content, start, end, wraps)) return Gap.Paragraph;
    const isWrap = end - start === 1 && content.charCodeAt(start) === 10;
    if (isWrap && isUnspacedKind(kindAt(content, start - 1)) && isUnspacedKind(kindAt(content, end))) return Gap.Tight;
    const decided = (gapsOfMarks[marks.numberOf(start, end)] ??= gapOfMarks(content.slice(start, end)));
    return decided === UNDECIDED ? judgeByWords(k, start, end) : decided;
  }

  function judgeByWords(k: number, start: number, end: number): number {
    const between = content.slice(start, end);
    const [before, after] = [content.slice(from[k - 1], start), content.slice(end, to[k])];
    if (between === EN_DASH) return /^\p{LC}{2,}–\p{LC}{2,}$/u.test(before + between + after) ? Gap.Hyphen : Gap.Mark;
    if (between === '/') return isOneChoice(before, after, rules) ? Gap.Hyphen : Gap.Mark;
    if (isScriptStop(between, before, after)) return Gap.Sentence;
    if (SPACED_STOP.test(between)) {
      const earlier = gap[k - 1] === Gap.Paragraph ? undefined : content.slice(from[k - 2], from[k - 1]);
      return judgeStop({ between, before, after, earlier }, rules);
    }
    // A lost space: `closed.The`, or a Latin full stop after Korean or Chinese.
    const isWide = isWideCode(content.charCodeAt(start - 1)) && isWideCode(content.charCodeAt(end));
    if (/[.!?]$/.test(between) && isWide) return Gap.Sentence;
    if (/[.!?]$/.test(between) && /\p{Ll}{2}$/u.test(before) && /^\p{Lu}\p{Ll}*$/u.test(after)) return Gap.Mark;
    return CLAUSE_MARK.test(between) ? Gap.Clause : Gap.Mark;
  }

  for (let k = 1; k < gap.length; k++) if (gap[k] > Gap.Tight) gap[k] = classify(k);
  endSentencesAfterNotes(content, { from, to, gap });
}
