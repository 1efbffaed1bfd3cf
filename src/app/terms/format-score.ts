/** Measures range from millionths to thousands, so a score keeps three digits wherever they are. */
export const formatScore = (score: number): string =>
  score.toLocaleString('en', { minimumSignificantDigits: score ? 3 : 1, maximumSignificantDigits: 3 });
