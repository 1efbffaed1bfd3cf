import { segmentCount, type Segments } from '../model/bitext';
import { mapSides, type Sides } from '../model/sides';
import { IntList, partToSend, sharedIntegers } from '../stats/arrays';
import { groupCount, type Groups, groupSize, positionsByKey } from '../stats/groups';
import { lowerBound } from '../stats/sorted';

/** One side, as the word links see it. */
export interface LinkText {
  /** By token. */
  readonly stems: Uint32Array;
  /** By stem: how often it occurs. */
  readonly counts: Uint32Array;
  /** By stem: how likely it is to stand in a sentence without translating anything. 0 for stems that are never linked. */
  readonly unlinked: Float32Array;
  /** By stem: the share of each kind of jump to it, if those were learned. */
  readonly jumps?: Float32Array;
}

/** Counts are whole numbers of this many parts, so that they add up to the same in any order, on any number of threads. */
export const PARTS = 1024;

/** The odds that a word translates nothing. Higher links fewer words, and more surely. */
const UNLINKED_ODDS = 0.25;
/** Added to each share of the text, so that a rare word too may stay unlinked. */
const RARE_WORD_SHARE = 0.0001;

/** For a word that makes up this share of all that translate nothing. */
export const unlinkedOdds = (share: number): number => UNLINKED_ODDS * (share + RARE_WORD_SHARE);

/** `isLeftOut` is asked about each stem and its share of the text. */
export function linkText(
  stems: Uint32Array,
  stemCount: number,
  isLeftOut: (stem: number, share: number) => boolean = () => false,
): LinkText {
  const counts = new Uint32Array(stemCount);
  for (let token = 0; token < stems.length; token++) counts[stems[token]]++;
  const unlinked = Float32Array.from(counts, (count, stem) =>
    isLeftOut(stem, count / stems.length) ? 0 : unlinkedOdds(count / stems.length),
  );
  return { stems, counts, unlinked };
}

/** Sentence pairs ready for training, with every pair of stems that meet numbered once. */
export interface LinkCorpus {
  /** By sentence pair: its stems. */
  readonly sentences: Sides<Groups>;
  /** By sentence pair: the number of the stem pair in each cell, a row for each source word. */
  readonly cells: Groups;
  /** By source stem: the target stems that it meets. A place in this list is the pair's number. */
  readonly partners: Groups;
}

/** Longer pairs are slow to learn from and teach little. They are still linked when asked about. */
export const MAX_CELLS_OF_PAIR = 10_000;
/** A larger corpus is thinned evenly, which bounds the memory that training takes. */
const MAX_CELLS = 60_000_000;

function countLinkable({ stems, unlinked }: LinkText, start: number, end: number): number {
  let count = 0;
  for (let token = start; token < end; token++) if (unlinked[stems[token]] > 0) count++;
  return count;
}

function hashStems(stems: Uint32Array, start: number, end: number): number {
  let hash = 0;
  for (let token = start; token < end; token++) hash = Math.imul(hash ^ (hash >>> 15) ^ (stems[token] + 1), 0x2c1b3c6d);
  return hash >>> 6;
}

/** Equal for two segments with the same stems on both sides, and hardly ever otherwise. */
export const pairKey = (texts: Sides<Pick<LinkText, 'stems'>>, { source, target }: Segments, row: number): number =>
  hashStems(texts.source.stems, source.start[row], source.end[row]) * 2 ** 26 +
  hashStems(texts.target.stems, target.start[row], target.end[row]);

function chooseRows(texts: Sides<LinkText>, segments: Segments): number[] {
  const seen = new Set<number>();
  const sizes = Array.from({ length: segmentCount(segments) }, (_, row) => {
    // A pair that is repeated word for word is one piece of evidence.
    const key = pairKey(texts, segments, row);
    if (seen.has(key)) return 0;
    seen.add(key);
    const size =
      countLinkable(texts.source, segments.source.start[row], segments.source.end[row]) *
      countLinkable(texts.target, segments.target.start[row], segments.target.end[row]);
    return size > MAX_CELLS_OF_PAIR ? 0 : size;
  });
  const share = Math.min(1, MAX_CELLS / sizes.reduce((sum, size) => sum + size, 1));
  return [...sizes.keys()].filter((row) => sizes[row] > 0 && Math.floor((row + 1) * share) > Math.floor(row * share));
}

function gatherSentences(
  { stems, unlinked }: LinkText,
  { start, end }: Segments['source'],
  rows: readonly number[],
): Groups {
  const starts = new Uint32Array(rows.length + 1);
  const items = new IntList(stems.length);
  rows.forEach((row, k) => {
    for (let token = start[row]; token < end[row]; token++) if (unlinked[stems[token]] > 0) items.push(stems[token]);
    starts[k + 1] = items.length;
  });
  return { starts, items: items.toArray() };
}

/** Goes source stem by source stem, so that a plain array does what would otherwise take a hash table. */
export function buildLinkCorpus(texts: Sides<LinkText>, segments: Segments): LinkCorpus {
  const rows = chooseRows(texts, segments);
  const sentences = mapSides(texts, (text, side) => gatherSentences(text, segments[side], rows));
  const { source, target } = sentences;
  const cellStarts = new Uint32Array(rows.length + 1);
  const sentenceOfWord = new Uint32Array(source.items.length);
  for (let k = 0; k < rows.length; k++) {
    cellStarts[k + 1] = cellStarts[k] + groupSize(source, k) * groupSize(target, k);
    sentenceOfWord.fill(k, source.starts[k], source.starts[k + 1]);
  }

  const cells = sharedIntegers(cellStarts[rows.length]);
  const wordsOfStem = positionsByKey(source.items, texts.source.unlinked.length);
  const partnerStarts = new Uint32Array(groupCount(wordsOfStem) + 1);
  const partners = new IntList(1 << 16);
  const numberOfPartner = new Int32Array(texts.target.unlinked.length).fill(-1);
  for (let stem = 0; stem < groupCount(wordsOfStem); stem++) {
    const firstNumber = partners.length;
    for (let k = wordsOfStem.starts[stem]; k < wordsOfStem.starts[stem + 1]; k++) {
      const word = wordsOfStem.items[k];
      const sentence = sentenceOfWord[word];
      const end = target.starts[sentence + 1];
      let cell = cellStarts[sentence] + (word - source.starts[sentence]) * groupSize(target, sentence);
      for (let other = target.starts[sentence]; other < end; other++) {
        const partner = target.items[other];
        if (numberOfPartner[partner] < firstNumber) {
          numberOfPartner[partner] = partners.length;
          partners.push(partner);
        }
        cells[cell++] = numberOfPartner[partner];
      }
    }
    partnerStarts[stem + 1] = partners.length;
  }
  return {
    sentences,
    cells: { starts: cellStarts, items: cells },
    partners: { starts: partnerStarts, items: partners.toArray() },
  };
}

/** A share of the sentence pairs, to be counted on one thread. */
export type CorpusShard = Pick<LinkCorpus, 'sentences' | 'cells'>;

export function shardCorpus({ sentences, cells }: LinkCorpus, count: number): CorpusShard[] {
  if (count === 1) return [{ sentences, cells }];
  return Array.from({ length: count }, (_, shard) => {
    const [from, to] = [shard, shard + 1].map((edge) => lowerBound(cells.starts, (edge * cells.items.length) / count));
    const slice = ({ starts, items }: Groups): Groups => ({
      starts: starts.slice(from, to + 1).map((start) => start - starts[from]),
      items: partToSend(items, starts[from], starts[to]),
    });
    return { sentences: mapSides(sentences, slice), cells: slice(cells) };
  });
}
