const DANO_NORWEGIAN = [
  /(?<=e[nrt]|ne)s$/,
  /(?<=e)(?:[nrt]|ne)$/,
  /(?<=er)n?e$/,
  /e(?:[nrt]|ne)$/,
  /(?<=([^aeiouyæøå]))\1e[nrt]$/,
];

/** Plurals, cases and definite forms. Snowball misses many, such as `Makros`, `Formeln`, `knoppen` and `propiedades`. */
const NOUN_ENDINGS = new Map<string, readonly RegExp[]>(
  Object.entries({
    cs: [/(?:e|em|ech|u|ů|ům|y)$/, /(?<=ma)t[au]$/],
    da: DANO_NORWEGIAN,
    de: [/(?<=[^s])s$/, /(?<=e[lr]?)n$/, /e[mnrs]?$/, /(?<=ma)ta$/],
    es: [/(?<=[aeiouáéíóú])s$/, /(?<=[dlnr])es$/],
    fr: [/(?<=[^s])s$/],
    nb: DANO_NORWEGIAN,
    nl: [/s$/, /(?<=e)ë?n$/, /(?<=([^aeiou]))\1en$/, /en$/],
    no: DANO_NORWEGIAN,
    pl: [/(?:z?ie|ze|(?<=y)m|(?<=e)go)$/],
    pt: [/(?<=[aeiouáéíóú])s$/, /(?<=[rz])es$/],
    ru: [/(?:ом|ов|ы|е|(?<=ь)ю)$/],
    sv: [
      /(?<=[nt]|na)s$/,
      /(?<=[aeiouyåäö]|e[lr])n$/,
      /(?<=[eo]|ma)t$/,
      /(?<=[aeo][nr]|e)na$/,
      /(?<=e)r$/,
      /(?:e[nrt]|ar)$/,
    ],
  }),
);
const SHORTEST_BASE = 3;

/** What a word may be without a noun's ending. */
export const withoutNounEnding = (word: string, language: string): string[] =>
  (NOUN_ENDINGS.get(language) ?? [])
    .map((ending) => word.replace(ending, ''))
    .filter((base) => base !== word && base.length >= SHORTEST_BASE);
