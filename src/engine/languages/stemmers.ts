/** Gives a string that the words of one stem share. */
export type Stemmer = (word: string, isFunctionWord: boolean) => string;

type Rule = (word: string) => string;

/** The hyphen keeps a stem apart from a function word or a short word that is spelt like it. */
const forContentWords =
  (stem: Rule): Stemmer =>
  (word, isFunctionWord) =>
    !isFunctionWord && /^[\p{L}\p{M}]{3,40}$/u.test(word) ? `${stem(word)}-` : word;

export const byRule = (stem: Rule) => async (): Promise<Stemmer> => forContentWords(stem);

/** `finish` unites what Snowball leaves apart. */
export const snowball =
  (name: string, finish: Rule = (stem) => stem) =>
  async (): Promise<Stemmer> => {
    const stemmer = (await import('snowball-stemmers')).default.newStemmer(name);
    return forContentWords((word) => finish(stemmer.stem(word)));
  };

const PREFIX_LENGTH = 6;

/** For languages that inflect heavily and have no Snowball stemmer: the start of a word stands in for its stem. */
export const byPrefix = byRule((word) =>
  word.length > 3 ? word.replace(/[aeiouyąęаеиоуыіїюяєь]{1,2}$/u, '').slice(0, PREFIX_LENGTH) : word,
);
