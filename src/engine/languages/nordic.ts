/** The articles that are written on to a noun, and a plural after a doubled letter. Another `-er` may be a noun's own: `printer`. */
const PLAIN_ENDING = /(?:en|et|erne|ene|(.)\1er)$/;

/** Danish `listen` is `liste` with an article, and `tasten` is `tast`. Before an ending, `knap` doubles its last letter. */
export function withOrWithoutE(lemma: string, word: string): string[] {
  if (!PLAIN_ENDING.test(word)) return [];
  return lemma.endsWith('e') ? [lemma.replace(/(.)\1e$/, '$1'), lemma.slice(0, -1)] : [`${lemma}e`];
}
