import {
  bucketOf,
  type EndingTable,
  hashWord,
  labelByEnding,
  mixHash,
  WORD_START,
  type WordTable,
} from '../../engine/packs/word-table';

/** Fuller buckets make a smaller table, and take more absent words for present ones. */
const MAX_WORDS_A_BUCKET = 6;

/** `order` gives, by row, the index of its word. */
export function buildWordTable(words: readonly string[]): WordTable & { order: Uint32Array } {
  const bucketCount = 2 ** Math.max(1, Math.ceil(Math.log2(words.length / MAX_WORDS_A_BUCKET)));
  const hashes = Uint32Array.from(words, (word) => mixHash(hashWord(word)));
  const buckets = hashes.map((hash) => bucketOf(hash, bucketCount));
  const order = Uint32Array.from(words.keys()).sort(
    (first, second) => buckets[first] - buckets[second] || first - second,
  );
  const starts = new Uint32Array(bucketCount + 1);
  for (const bucket of buckets) starts[bucket + 1]++;
  for (let bucket = 0; bucket < bucketCount; bucket++) starts[bucket + 1] += starts[bucket];
  return { starts, checks: Uint16Array.from(order, (index) => hashes[index]), order };
}

/** Each distinct label once, and by row the index of its own. */
export function numberLabels(labelOfRow: readonly string[], reserved: readonly string[] = []) {
  const labels = [...new Set([...reserved, ...labelOfRow])];
  if (labels.length > 0x10000) throw new Error(`${labels.length} labels do not fit two bytes.`);
  const ids = new Map(labels.map((label, id) => [label, id]));
  return { labels, values: Uint16Array.from(labelOfRow, (label) => ids.get(label) ?? 0) };
}

export function tally<Key>(counts: Map<Key, number>, key: Key, weight = 1): Map<Key, number> {
  return counts.set(key, (counts.get(key) ?? 0) + weight);
}

/** The first of the heaviest. */
export const heaviest = <Key>(counts: ReadonlyMap<Key, number>): Key =>
  [...counts].reduce((best, next) => (next[1] > best[1] ? next : best))[0];

/** An ending gets its own label if that is right for this many more words. Lower lets exceptions spread to new words. */
const MIN_GAIN = 2;
/** A word this long passes its label on to the compounds that end in it. */
const MIN_COMPOUND_HEAD = 4;

type Example = readonly [word: string, label: string];

function tableOf(rows: readonly Example[]): EndingTable {
  const { order, ...table } = buildWordTable(rows.map(([ending]) => ending));
  return { ...table, ...numberLabels(Array.from(order, (index) => rows[index][1])) };
}

/** A table that gives every example its label, and other words that of most examples with their ending. */
export function learnEndings(examples: ReadonlyMap<string, string>, { areEdits = true } = {}): EndingTable {
  const rows: Example[] = [];

  function learn(group: readonly Example[], ending: string, inherited: string): void {
    const counts = new Map<string, number>();
    for (const [, label] of group) if (!areEdits || label.indexOf('>') <= ending.length) tally(counts, label);
    const best = counts.size ? heaviest(counts) : inherited;
    const gain = (counts.get(best) ?? 0) - (counts.get(inherited) ?? 0);
    const isWord =
      ending.startsWith(WORD_START) || (ending.length >= MIN_COMPOUND_HEAD && examples.get(ending) === best);
    const label = gain >= MIN_GAIN || (gain > 0 && isWord) ? best : inherited;
    if (label !== inherited) rows.push([ending, label]);
    if (ending.startsWith(WORD_START) || group.every((example) => example[1] === label)) return;

    const byLetter = new Map<string, Example[]>();
    for (const example of group) {
      const letter = example[0].at(-ending.length - 1) ?? WORD_START;
      if (!byLetter.get(letter)?.push(example)) byLetter.set(letter, [example]);
    }
    for (const [letter, part] of byLetter) learn(part, letter + ending, label);
  }

  learn([...examples], '', areEdits ? '>' : '');
  // A hash may take an absent ending for a listed one. Words that this misleads are listed whole, and come first.
  const draft = tableOf(rows);
  const misled = [...examples].filter(([word, label]) => labelByEnding(draft, word) !== label);
  return tableOf([...misled.map(([word, label]): Example => [WORD_START + word, label]), ...rows]);
}
