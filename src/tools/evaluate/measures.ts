/** The measures of docs/evaluation.md, each a share from 0 to 1. */
import { fold } from '../../engine/model/characters';
import type { Sides } from '../../engine/model/sides';
import { type Span, spansOverlap } from '../../engine/model/span';
import { type GoldTerm, isSamePhrase } from './gold';

/** A row of `termwarp terms --json`. */
export interface ListedTerm {
  readonly term: string;
  readonly candidates: readonly { readonly text: string }[];
}

const shareOf = <Item>(items: readonly Item[], counts: (item: Item) => boolean) =>
  items.filter(counts).length / items.length;

const isRightWithin = (rank: number, { translations }: GoldTerm, { candidates }: ListedTerm) =>
  candidates.slice(0, rank).some(({ text }) => translations.some((right) => isSamePhrase(text, right)));

/** Stricter than for translations, which would let "rest" count for "restore". The terms of every set are English. */
const isSameTerm = (gold: string, listed: string) => [gold, `${gold}s`, `${gold}es`].includes(fold(listed));

/** For a list that the command made with no terms given. */
export function measureList(gold: readonly GoldTerm[], list: readonly ListedTerm[]) {
  const rowsOf = ({ term }: GoldTerm) => list.filter((row) => isSameTerm(fold(term), row.term));
  return {
    listed: shareOf(gold, (entry) => rowsOf(entry).length > 0),
    found: shareOf(gold, (entry) => rowsOf(entry).some((row) => isRightWithin(1, entry, row))),
  };
}

/** For the answers to the gold terms themselves. A term with no answer is wrong. */
export function measureAnswers(gold: readonly GoldTerm[], answers: readonly ListedTerm[]) {
  const within = (rank: number) =>
    shareOf(gold, (entry) => answers.some((row) => row.term === entry.term && isRightWithin(rank, entry, row)));
  return { first: within(1), top5: within(5) };
}

/** The share of the first rows that are annotated terms. Rows that the list lacks are wrong. */
export function precisionAt(rows: number, annotated: readonly string[], list: readonly ListedTerm[]): number {
  const terms = new Set(annotated.map(fold));
  const listed = new Set(list.slice(0, rows).map(({ term }) => fold(term)));
  return [...listed].filter((term) => terms.has(term)).length / rows;
}

/** Or else one pair of both whole texts would be right. */
const MOST_PAIR_CHARACTERS = 1500;

const lengthOf = ({ from, to }: Span) => to - from;

/** F1 over the source's characters but white space. One is right when its pair reaches into its paragraph's translation. */
export function alignmentF1(source: string, links: readonly Sides<Span>[], pairs: readonly Sides<Span>[]): number {
  const oppositeOfEach = (spans: readonly Sides<Span>[]) => {
    const opposite = new Array<Span | undefined>(source.length).fill(undefined);
    for (const pair of spans) opposite.fill(pair.target, pair.source.from, pair.source.to);
    return opposite;
  };
  const [gold, paired] = [oppositeOfEach(links), oppositeOfEach(pairs)];
  let [right, inGold, inPairs] = [0, 0, 0];
  for (const { index } of source.matchAll(/\S/g)) {
    const [truth, answer] = [gold[index], paired[index]];
    if (truth) inGold++;
    if (answer) inPairs++;
    if (truth && answer && lengthOf(answer) <= MOST_PAIR_CHARACTERS && spansOverlap(truth, answer)) right++;
  }
  return (2 * right) / (inGold + inPairs);
}
