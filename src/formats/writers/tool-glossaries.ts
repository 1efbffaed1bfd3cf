import { counted } from '../file';
import { oneLine } from '../lines';
import { synonymsIn, usableIn } from './entry-rows';
import { type GlossaryRow, legalText, type Writer } from './output';

const DEEPL_MAX_TERM_BYTES = 1024;
/** A warning names this many of the terms that it is about. */
const NAMED_TERMS = 5;
const NAMED_LENGTH = 40;

function warning(terms: readonly string[], remark: (count: string) => string): string[] {
  const named = terms.slice(0, NAMED_TERMS).map((term) => `"${[...term].slice(0, NAMED_LENGTH).join('')}"`);
  if (terms.length > NAMED_TERMS) named.push('…');
  return terms.length > 0 ? [`${remark(counted(terms.length, 'term'))}: ${named.join(', ')}.`] : [];
}

const toLines = (rows: readonly (readonly string[])[]) => rows.map((cells) => `${cells.join('\t')}\n`).join('');

const termsIn = (row: GlossaryRow) => [row.term, ...synonymsIn(row).allowed];

/** OmegaT knows no status, so a ban stands in the comment. */
export const omegaTLines = (rows: readonly GlossaryRow[]): string[][] =>
  rows.flatMap((row) => {
    const banned = row.translations.filter(({ status }) => status === 'forbidden').map(({ text }) => text);
    const remarks = [row.entry?.definition, row.note, banned.length > 0 && `Do not use: ${banned.join(', ')}`];
    const comment = oneLine(legalText(remarks.filter(Boolean).join(' | ')));
    return termsIn(row).flatMap((term) => usableIn(row).map(({ text }) => [term, text, ...(comment ? [comment] : [])]));
  });

export const writeForOmegaT: Writer<GlossaryRow> = (rows) => {
  const entries = omegaTLines(rows);
  const commented = rows.flatMap(termsIn).filter((term) => term.startsWith('#'));
  return {
    contents: [toLines(entries)],
    warnings: warning(
      commented,
      (count) => `OmegaT takes a line that starts with # for a comment, and will skip ${count}`,
    ),
  };
};

export function deepLLines(rows: readonly GlossaryRow[]) {
  const encoder = new TextEncoder();
  const isAllowed = (text: string) => !/\p{Cc}/u.test(text) && encoder.encode(text).length <= DEEPL_MAX_TERM_BYTES;
  const entries = new Map<string, string>();
  const [unfit, ambiguous] = [new Set<string>(), new Set<string>()];
  for (const row of rows)
    for (const term of termsIn(row)) {
      const usable = usableIn(row);
      const { text } = usable.find(({ status }) => status === 'accepted') ?? usable[0];
      if (entries.has(term) || usable.length > 1) ambiguous.add(term);
      if (!isAllowed(term) || !isAllowed(text)) unfit.add(term);
      else if (!entries.has(term)) entries.set(term, text);
    }
  return { lines: [...entries], unfit, ambiguous };
}

export const writeForDeepL: Writer<GlossaryRow> = (rows) => {
  const { lines, unfit, ambiguous } = deepLLines(rows);
  return {
    contents: [toLines(lines)],
    warnings: [
      ...warning(
        [...ambiguous],
        (count) => `DeepL takes one translation a term; left out all but the best for ${count}`,
      ),
      ...warning([...unfit], (count) => `Left out ${count} with a control character or over DeepL's 1,024 bytes`),
    ],
  };
};
