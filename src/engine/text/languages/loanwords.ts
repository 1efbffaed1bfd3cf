import { type CompoundRules, splitCompound } from '../compounds';
import { segmentRuns } from '../segment';

const RULES: CompoundRules = { minPart: 3, links: [] };

/**
 * Splits katakana compounds, given how often the text has each run of katakana. The segmenter breaks a loanword that it
 * does not know at random, so its cuts count only where this text has one of the parts more often than the whole.
 */
export function splitLoanwords(counts: ReadonlyMap<string, number>): Map<string, string[]> {
  const partsOf = new Map([...counts.keys()].map((word) => [word, splitCompound(word, counts, RULES)]));
  const unsplit = [...counts].filter(([word]) => word.length >= 2 * RULES.minPart && partsOf.get(word)?.length === 1);
  segmentRuns(unsplit.map(([word]) => word)).forEach((parts, k) => {
    const [word, count] = unsplit[k];
    const isBorneOut = parts.some((part) => (counts.get(part) ?? 0) > count);
    if (isBorneOut && parts.every((part) => part.length >= RULES.minPart)) partsOf.set(word, parts);
  });
  return partsOf;
}
