import type { GlossaryRow, Writer } from './output';

/** The shape that `termwarp terms --json` prints, with what the translator added. */
export const writeGlossary: Writer<GlossaryRow> = (rows, { sourceLanguage, targetLanguage }) => {
  const terms = rows.map(({ term, frequency, note, context, translations }) => {
    const candidates = translations.map(({ text, score, status }) => ({ text, score, status }));
    return { term, frequency, note, context, candidates };
  });
  return { contents: [`${JSON.stringify({ sourceLanguage, targetLanguage, terms }, null, 2)}\n`] };
};
