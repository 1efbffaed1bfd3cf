import { groupCount, groupOf, type Groups } from './groups';
import { IntList } from './arrays';

export interface SequenceRules {
  readonly maxLength: number;
  readonly minCount: number;
  readonly mayStart: (position: number) => boolean;
  /** Whether a position may continue a sequence that has reached the one before it. */
  readonly mayContinue: (position: number) => boolean;
}

/** Splits each group by the key that stands `offset` after its positions, and keeps the parts that are large enough. */
function extend(groups: Groups, keys: Uint32Array, keyCount: number, offset: number, rules: SequenceRules): Groups {
  const isAllowed = offset ? rules.mayContinue : rules.mayStart;
  const counts = new Uint32Array(keyCount);
  const next = new Int32Array(keyCount);
  const items = new Uint32Array(groups.items.length);
  const allowed = new Uint32Array(groups.items.length);
  const starts = new IntList();
  let size = 0;
  for (let group = 0; group < groupCount(groups); group++) {
    let allowedCount = 0;
    for (const start of groupOf(groups, group)) {
      if (start + offset >= keys.length || !isAllowed(start + offset)) continue;
      allowed[allowedCount++] = start;
      counts[keys[start + offset]]++;
    }
    for (let k = 0; k < allowedCount; k++) {
      const key = keys[allowed[k] + offset];
      if (counts[key] >= rules.minCount) {
        starts.push((next[key] = size));
        size += counts[key];
      } else if (counts[key]) next[key] = -1;
      counts[key] = 0;
      if (next[key] >= 0) items[next[key]++] = allowed[k];
    }
  }
  starts.push(size);
  return { starts: starts.toArray(), items: items.slice(0, size) };
}

/**
 * Every sequence of keys that recurs, grown from its prefix (Kitamura and Matsumoto, step 2). Entry n of the result has
 * a group for each sequence of length n + 1: where it starts, ascending. O(keys · maxLength) time.
 */
export function repeatedSequences(keys: Uint32Array, keyCount: number, rules: SequenceRules): Groups[] {
  let groups: Groups = { starts: Uint32Array.of(0, keys.length), items: keys.map((_, position) => position) };
  const byLength: Groups[] = [];
  while (byLength.length < rules.maxLength) {
    groups = extend(groups, keys, keyCount, byLength.length, rules);
    if (!groupCount(groups)) break;
    byLength.push(groups);
  }
  return byLength;
}
