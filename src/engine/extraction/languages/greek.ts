import type { Grammar } from '../grammar';

const OBLIQUE_ARTICLES = new Set('του της των τον τους στον στου στης στων στους ενός μιας έναν'.split(' '));

export const GREEK: Grammar = {
  script: /\p{sc=Greek}/u,
  // A masculine noun loses its last letter outside the nominative.
  shortestFormIsInflected: true,
  isBaseForm: (phrase, _, wordBefore = '') =>
    !OBLIQUE_ARTICLES.has(wordBefore) && !/^\S*(?:ο[υύ]ς?|[ωώ]ν|[σξψ][ηή]ς|ματος)(?: |$)/.test(phrase),
};
