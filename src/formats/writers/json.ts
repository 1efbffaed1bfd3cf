import { synonymsIn } from './entry-rows';
import type { GlossaryRow, Writer } from './output';

/** The shape that `termwarp terms --json` prints, with what the translator added. */
export const writeGlossary: Writer<GlossaryRow> = (rows, { sourceLanguage, targetLanguage }) => {
  const terms = rows.map((row) => {
    const { term, frequency, note, context, translations, entry } = row;
    const [synonyms, forbiddenSynonyms] = Object.values(synonymsIn(row)).map((texts) =>
      texts.length ? texts : undefined,
    );
    const { definition, doNotTranslate } = entry ?? {};
    const candidates = translations.map(({ text, score, status, usage }) => ({ text, score, status, usage }));
    return { term, synonyms, forbiddenSynonyms, frequency, doNotTranslate, definition, note, context, candidates };
  });
  return { contents: [`${JSON.stringify({ sourceLanguage, targetLanguage, terms }, null, 2)}\n`] };
};
