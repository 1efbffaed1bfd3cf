import { counted } from '../file';
import { oneLine } from '../lines';
import type { GlossaryRow, Writer } from './output';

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

export const writeForOmegaT: Writer<GlossaryRow> = (rows) => {
  const entries = rows.flatMap(({ term, translations, note }) =>
    translations.map(({ text }) => (note ? [term, text, oneLine(note)] : [term, text])),
  );
  const commented = rows.map(({ term }) => term).filter((term) => term.startsWith('#'));
  return {
    contents: [toLines(entries)],
    warnings: warning(
      commented,
      (count) => `OmegaT takes a line that starts with # for a comment, and will skip ${count}`,
    ),
  };
};

export const writeForDeepL: Writer<GlossaryRow> = (rows) => {
  const encoder = new TextEncoder();
  const isAllowed = (text: string) => !/\p{Cc}/u.test(text) && encoder.encode(text).length <= DEEPL_MAX_TERM_BYTES;
  const entries = new Map<string, string>();
  const [unfit, ambiguous] = [new Set<string>(), new Set<string>()];
  for (const { term, translations } of rows) {
    const { text } = translations.find(({ status }) => status === 'accepted') ?? translations[0];
    if (entries.has(term) || translations.length > 1) ambiguous.add(term);
    if (!isAllowed(term) || !isAllowed(text)) unfit.add(term);
    else if (!entries.has(term)) entries.set(term, text);
  }
  return {
    contents: [toLines([...entries])],
    warnings: [
      ...warning(
        [...ambiguous],
        (count) => `DeepL takes one translation a term; left out all but the best for ${count}`,
      ),
      ...warning([...unfit], (count) => `Left out ${count} with a control character or over DeepL's 1,024 bytes`),
    ],
  };
};
