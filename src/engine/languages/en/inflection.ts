const IRREGULAR_PLURALS = new Map(
  (
    'children:child men:man women:woman feet:foot teeth:tooth mice:mouse indices:index matrices:matrix ' +
    'vertices:vertex appendices:appendix criteria:criterion phenomena:phenomenon analyses:analysis crises:crisis ' +
    'hypotheses:hypothesis parentheses:parenthesis theses:thesis axes:axis radii:radius formulae:formula'
  )
    .split(' ')
    .map((pair) => pair.split(':') as [string, string]),
);

const NOT_PLURAL = /(?:ss|is)$|^(?:news|series|species|means|its|has|was|does|thus|plus|perhaps|always|https)$/;

/** What a word would be in the singular, the likeliest spelling first; none if it is no plural. */
export function englishSingulars(word: string): string[] {
  const irregular = IRREGULAR_PLURALS.get(word);
  if (irregular) return [irregular];
  if (/^[^aeiouy]{2,}ss$/.test(word)) return [word.slice(0, -1)];
  if (word.length < 3 || !word.endsWith('s') || NOT_PLURAL.test(word)) return [];
  const withoutS = word.length > 3 || !/[aeiou]s$/.test(word) ? [word.slice(0, -1)] : [];
  if (word.endsWith('ies')) return [`${word.slice(0, -3)}y`, ...withoutS];
  if (word.endsWith('ves')) return [...withoutS, `${word.slice(0, -3)}f`, `${word.slice(0, -3)}fe`];
  if (/(?:ss|x|sh)es$/.test(word)) return [word.slice(0, -2)];
  return /(?:s|z|ch|o)es$/.test(word) ? [...withoutS, word.slice(0, -2)] : withoutS;
}

/** What a word would be as a bare verb, the likeliest spelling first. */
export function englishInfinitives(word: string): string[] {
  const base = /^(.{2,}?)(?:ed|ing)$/.exec(word)?.[1];
  if (!base || !/[aeiouy]/.test(base) || word.endsWith('eed')) return [];
  if (word.endsWith('ied')) return [`${base.slice(0, -1)}y`];
  return [`${base}e`, ...(base.length > 2 ? [base] : []), ...(/(.)\1$/.test(base) ? [base.slice(0, -1)] : [])];
}

export const englishPlurals = (word: string): string[] =>
  [`${word}s`, `${word}es`, word.replace(/y$/, 'ies')].filter((plural) => englishSingulars(plural).includes(word));
