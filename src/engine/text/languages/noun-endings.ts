/** Plurals and cases. Snowball misses many, such as `Makros`, `Formeln`, `knoppen` and `propiedades`. */
const NOUN_ENDINGS = new Map<string, readonly RegExp[]>(
  Object.entries({
    de: [/(?<=[^s])s$/, /(?<=e[lr]?)n$/, /e[mnrs]?$/, /(?<=ma)ta$/],
    es: [/(?<=[aeiouáéíóú])s$/, /(?<=[dlnr])es$/],
    fr: [/(?<=[^s])s$/],
    nl: [/s$/, /(?<=e)ë?n$/, /(?<=([^aeiou]))\1en$/, /en$/],
    pt: [/(?<=[aeiouáéíóú])s$/, /(?<=[rz])es$/],
  }),
);
const SHORTEST_BASE = 3;

/** What a word may be without a noun's ending. */
export const withoutNounEnding = (word: string, language: string): string[] =>
  (NOUN_ENDINGS.get(language) ?? [])
    .map((ending) => word.replace(ending, ''))
    .filter((base) => base !== word && base.length >= SHORTEST_BASE);
