import * as v from 'valibot';
import { refuse, type OpenFile } from '../file';
import { canonicalTag } from './language-tags';
import { countSkip, type Records, type Skipped } from './records';

const Glossary = v.object({
  sourceLanguage: v.optional(v.string()),
  targetLanguage: v.optional(v.string()),
  terms: v.array(
    v.object({
      term: v.string(),
      synonyms: v.optional(v.array(v.string()), []),
      forbiddenSynonyms: v.optional(v.array(v.string()), []),
      doNotTranslate: v.optional(v.boolean()),
      definition: v.optional(v.string()),
      note: v.optional(v.string()),
      candidates: v.array(v.object({ text: v.string(), status: v.optional(v.string()) })),
    }),
  ),
});

function parse(file: OpenFile): v.InferOutput<typeof Glossary> {
  try {
    return v.parse(Glossary, JSON.parse(file.text));
  } catch (error) {
    if (!v.isValiError(error)) throw refuse(file, 'is damaged or cut off: it is not valid JSON');
    throw refuse(file, `is not a Termwarp glossary: "${v.getDotPath(error.issues[0]) ?? 'terms'}" is missing or wrong`);
  }
}

/** An exported glossary, or what `termwarp terms --json` prints, of whose ranked guesses only the best is an entry. */
export function readRecords(file: OpenFile): Records {
  const { sourceLanguage, targetLanguage, terms } = parse(file);
  const skipped: Skipped = {};
  const units = terms.map(({ term, synonyms, forbiddenSynonyms, doNotTranslate, definition, note, candidates }) => {
    const listed = candidates.filter(({ status }, rank) => status ?? rank === 0);
    const kept = listed.filter(({ status }) => status !== 'rejected');
    countSkip(skipped, 'rejected', listed.length - kept.length);
    const texts = [[term, ...synonyms], kept.filter(({ status }) => status !== 'forbidden').map(({ text }) => text)];
    const banned = [forbiddenSynonyms, kept.filter(({ status }) => status === 'forbidden').map(({ text }) => text)];
    const sections = texts.map((allowed, column) => ({
      terms: [
        ...allowed.map((text) => ({ text })),
        ...banned[column].map((text) => ({ text, usage: 'forbidden' as const })),
      ],
    }));
    return { texts, note, concept: { doNotTranslate, definition, sections } };
  });
  return { languages: [canonicalTag(sourceLanguage), canonicalTag(targetLanguage)], units, skipped };
}
