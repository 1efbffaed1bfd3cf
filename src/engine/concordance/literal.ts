import { isUnspacedKind, isWordKind, kindAt } from '../model/characters';
import type { Span } from '../model/span';

const LETTER = String.raw`[\p{L}\p{N}\p{M}]`;
/** The most letters that one `*` stands for between two parts of a word. */
const WILDCARD_REACH = 24;
const FULL_WIDTH_SHIFT = 0xfee0;

const escaped = (code: number) => `\\u{${code.toString(16)}}`;

/** One character as a pattern. A space matches any wrap, and Chinese or Japanese may wrap anywhere. */
function characterPattern(character: string, index: number): string {
  const code = character.codePointAt(0) ?? 0;
  if (character === ' ') return String.raw`\s+`;
  if (/['’]/.test(character)) return `['’]`;
  if (code < 0x7f) return `[${escaped(code)}${escaped(code + FULL_WIDTH_SHIFT)}]`;
  return (index > 0 && isUnspacedKind(kindAt(character, 0)) ? '\\n?' : '') + escaped(code);
}

const piecePattern = (piece: string) => Array.from(piece, characterPattern).join('');

function isSpacedLetter(text: string, offset: number): boolean {
  if (offset < 0 || offset >= text.length) return false;
  const kind = kindAt(text, offset);
  return isWordKind(kind) && !isUnspacedKind(kind);
}

const splitsWordAt = (content: string, offset: number) =>
  isSpacedLetter(content, offset - 1) && isSpacedLetter(content, offset);

/** Inner pieces match atomically, at their first chance, so that no number of wildcards makes the search backtrack. */
function joinPieces(pieces: readonly string[]): string {
  return pieces
    .map((piece, k) => {
      if (k === 0) return piecePattern(piece);
      const reached = `${LETTER}{0,${WILDCARD_REACH}}?${piecePattern(piece)}`;
      return k === pieces.length - 1 ? reached : `(?=(${reached}))\\${k}`;
    })
    .join('');
}

/**
 * Where a text has a string, marks and all, in any case or width. A match never starts or ends inside a spaced word,
 * except at an edge that `pieces` leave open: they are the string's parts between wildcards, so `ing` after `*` is
 * `['', 'ing']`.
 */
export function findLiteral(content: string, pieces: readonly string[]): Span[] {
  const filled = pieces.filter(Boolean);
  if (!filled.join('').trim()) return [];
  const [opensStart, opensEnd] = [pieces[0] === '', pieces.at(-1) === ''];
  // A wildcard that stands alone at an edge asks for a word there.
  const before = filled[0].startsWith(' ') ? LETTER : '';
  const after = filled.at(-1)?.endsWith(' ') ? LETTER : '';
  const pattern = new RegExp(before + joinPieces(filled) + after, 'giu');
  const found: Span[] = [];
  for (let match = pattern.exec(content); match; match = pattern.exec(content)) {
    const span = { from: match.index, to: match.index + match[0].length };
    const isCut = (!opensStart && splitsWordAt(content, span.from)) || (!opensEnd && splitsWordAt(content, span.to));
    if (isCut) pattern.lastIndex = span.from + ([...match[0]][0]?.length ?? 1);
    else found.push(span);
  }
  return found;
}
