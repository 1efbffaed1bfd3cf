/** Lists of integers, one for each key, end to end in one array. The list of key k is items[starts[k] .. starts[k + 1]). */
export interface Groups {
  readonly starts: Uint32Array;
  readonly items: Uint32Array;
}

export const groupCount = ({ starts }: Groups): number => starts.length - 1;

export const groupSize = ({ starts }: Groups, key: number): number => starts[key + 1] - starts[key];

export const groupOf = ({ starts, items }: Groups, key: number): Uint32Array =>
  items.subarray(starts[key], starts[key + 1]);

function startsOfGroups(keys: Uint32Array, keyCount: number): Uint32Array {
  const starts = new Uint32Array(keyCount + 1);
  for (let k = 0; k < keys.length; k++) starts[keys[k] + 1]++;
  for (let key = 0; key < keyCount; key++) starts[key + 1] += starts[key];
  return starts;
}

/** For each key, the positions at which it stands, ascending. */
export function positionsByKey(
  keys: Uint32Array,
  keyCount: number,
  items: Uint32Array = new Uint32Array(keys.length),
): Groups {
  const starts = startsOfGroups(keys, keyCount);
  const next = starts.slice();
  for (let k = 0; k < keys.length; k++) items[next[keys[k]]++] = k;
  return { starts, items };
}

/** For each item, the keys whose lists hold it, ascending. */
export function invertGroups(groups: Groups, itemCount: number): Groups {
  const starts = startsOfGroups(groups.items, itemCount);
  const next = starts.slice();
  const items = new Uint32Array(groups.items.length);
  for (let key = 0; key < groupCount(groups); key++) {
    for (let k = groups.starts[key]; k < groups.starts[key + 1]; k++) items[next[groups.items[k]]++] = key;
  }
  return { starts, items };
}

/** `Map.groupBy`, which Node 20 lacks. Keys and items keep their order. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
