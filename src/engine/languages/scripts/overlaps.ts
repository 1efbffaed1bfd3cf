/** The other reading must be this many times as likely by the text's own counts. Lower moves right boundaries too. */
const LEAD = 8;
/** A word that is seen less often is no evidence. */
const LEAST_USES = 2;

const opensWithHan = (part: string) => part.charCodeAt(0) >= 0x3400;

/**
 * Where a character could close one word or open the next, general language may choose against the text. This moves
 * the boundary to where the text mostly has it: 對 聯匯 in a financial report, and not 對聯 匯. Changes `runs` in place.
 */
export function settleOverlaps(runs: string[][], counts: readonly number[]): void {
  const uses = new Map<string, number>();
  runs.forEach((parts, run) => {
    for (const part of parts) if (opensWithHan(part)) uses.set(part, (uses.get(part) ?? 0) + counts[run]);
  });
  const usesOf = (part: string) => uses.get(part) ?? 0;

  function betterCut(left: string, right: string): string[] | undefined {
    const readings = [
      [left.slice(0, -1), left.slice(-1) + right],
      [left + right[0], right.slice(1)],
    ];
    return readings.find(
      ([first, second]) =>
        usesOf(first) >= LEAST_USES &&
        usesOf(second) >= LEAST_USES &&
        usesOf(first) * usesOf(second) >= LEAD * usesOf(left) * usesOf(right),
    );
  }

  for (const parts of runs) {
    for (let k = 1; k < parts.length; k++) {
      const better = opensWithHan(parts[k - 1]) && opensWithHan(parts[k]) && betterCut(parts[k - 1], parts[k]);
      if (better) parts.splice(k - 1, 2, ...better);
    }
  }
}
