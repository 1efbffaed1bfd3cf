export interface CompoundRules {
  /** Shorter parts would split words by accident. */
  readonly minPart: number;
  /** Letters that may stand between two parts, such as the `s` of `Arbeitsblatt`. They stay with the first. */
  readonly links: readonly string[];
}

export const GERMANIC_COMPOUNDS: CompoundRules = { minPart: 4, links: ['s', 'n', 'en', 'es', 'e'] };

const MAX_COMPOUND_LENGTH = 48;

/**
 * Splits a compound where its parts are, by their geometric mean, more frequent in this text than the whole is.
 * `counts` holds the words that may be parts.
 */
export function splitCompound(word: string, counts: ReadonlyMap<string, number>, rules: CompoundRules): string[] {
  if (word.length < 2 * rules.minPart || word.length > MAX_COMPOUND_LENGTH) return [word];
  const known = new Map<number, { parts: string[]; logSum: number } | undefined>();

  function bestFrom(start: number): { parts: string[]; logSum: number } | undefined {
    if (known.has(start)) return known.get(start);
    const whole = counts.get(word.slice(start));
    let best = whole ? { parts: [word.slice(start)], logSum: Math.log(whole) } : undefined;
    for (let cut = start + rules.minPart; cut <= word.length - rules.minPart; cut++) {
      const head = word.slice(start, cut);
      let count = counts.get(head) ?? 0;
      for (const link of rules.links) {
        if (head.endsWith(link) && head.length - link.length >= rules.minPart) {
          count = Math.max(count, counts.get(head.slice(0, -link.length)) ?? 0);
        }
      }
      const rest = count ? bestFrom(cut) : undefined;
      if (!rest) continue;
      const logSum = Math.log(count) + rest.logSum;
      if (!best || logSum / (rest.parts.length + 1) > best.logSum / best.parts.length) {
        best = { parts: [head, ...rest.parts], logSum };
      }
    }
    known.set(start, best);
    return best;
  }

  return bestFrom(0)?.parts ?? [word];
}
