import { groupCount, type Groups } from '../stats/groups';

/** Each list has this many slots for each of its items, so that a search soon meets an empty one. */
const SLOTS_AN_ITEM = 2;

/** Finds a target stem among a source stem's partners. Its place in `items`, or -1. */
export type PairFinder = (source: number, target: number) => number;

/** Each source stem has a small hash table, since a sentence pair asks for every pair of its words. */
function indexPairs(partners: Groups): PairFinder {
  const { starts, items } = partners;
  const places = new Int32Array(SLOTS_AN_ITEM * items.length).fill(-1);
  function slotOf(source: number, target: number): number {
    const from = SLOTS_AN_ITEM * starts[source];
    const to = SLOTS_AN_ITEM * starts[source + 1];
    let slot = from + ((Math.imul(target, 0x9e3779b1) >>> 2) % (to - from));
    while (places[slot] >= 0 && items[places[slot]] !== target) slot = slot + 1 < to ? slot + 1 : from;
    return slot;
  }
  for (let source = 0; source < groupCount(partners); source++)
    for (let place = starts[source]; place < starts[source + 1]; place++) places[slotOf(source, items[place])] = place;
  return (source, target) => (starts[source] < starts[source + 1] ? places[slotOf(source, target)] : -1);
}

const finders = new WeakMap<Groups, PairFinder>();

export function pairFinderOf(partners: Groups): PairFinder {
  let finder = finders.get(partners);
  if (!finder) finders.set(partners, (finder = indexPairs(partners)));
  return finder;
}
