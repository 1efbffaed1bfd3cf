/**
 * Each word has its habits: `not` is reached by a long jump, an adjective in French by a step back, and `of` often
 * translates nothing. It takes a large text to show them.
 */
import { sum } from '../stats/arrays';
import { type Expectations, inferLinks, USUAL_JUMPS } from './hmm';
import { JUMP_KINDS } from './jump-costs';
import { type LinkText, PARTS, unlinkedOdds } from './link-corpus';

/** The habits of all stems of one side. */
export type Habits = Pick<LinkText, 'unlinked' | 'jumps'>;

/** A stem's tally holds how often it was reached by each kind of jump, and then how often it translated nothing. */
export const TALLY_WIDTH = JUMP_KINDS + 1;

/** A stem's jumps count as much as those of all stems once it has made this many, and theirs as much as the usual ones. */
const TRUSTED_FROM = { ofStem: 20, ofText: 2000 };
/** A kind of jump that is never expected would never be seen. */
const LEAST_USUAL_SHARE = 0.05;
/** A word stays unlinked by its habit, but to this degree by its frequency alone. */
const BY_FREQUENCY = 0.1;

export function expectationsOf({ unlinked, jumps }: Habits, stems: ArrayLike<number>): Expectations {
  const own = { unlinked: new Float32Array(stems.length), jumps: jumps && new Float32Array(JUMP_KINDS * stems.length) };
  for (let word = 0; word < stems.length; word++) {
    own.unlinked[word] = unlinked[stems[word]];
    for (let kind = 0; own.jumps && jumps && kind < JUMP_KINDS; kind++)
      own.jumps[JUMP_KINDS * word + kind] = jumps[JUMP_KINDS * stems[word] + kind];
  }
  return own;
}

/** `inferLinks` for a sentence, which also adds what its words did to their tallies. */
export function inferAndTally(
  table: Float32Array,
  habits: Habits,
  stems: Uint32Array,
  size: number,
  tallies: Uint32Array,
): void {
  const taken = new Float32Array(JUMP_KINDS * stems.length);
  inferLinks(table, expectationsOf(habits, stems), size, taken);
  for (let word = 0; word < stems.length; word++) {
    const tally = TALLY_WIDTH * stems[word];
    let unlinked = 1;
    for (let place = 0; place < size; place++) unlinked -= table[word * size + place];
    for (let kind = 0; kind < JUMP_KINDS; kind++)
      tallies[tally + kind] += PARTS * taken[JUMP_KINDS * word + kind] + 0.5;
    tallies[tally + JUMP_KINDS] += PARTS * Math.max(0, unlinked) + 0.5;
  }
}

function sharesOf(counts: readonly number[], expected: ArrayLike<number>, weight: number): number[] {
  const credited = counts.map((count, kind) => count / PARTS + weight * expected[kind]);
  const total = sum(credited);
  return credited.map((count) => count / total);
}

/** The text with the habits that its tallies show. */
export function withHabits(text: LinkText, tallies: Uint32Array): LinkText {
  const totals = new Array<number>(TALLY_WIDTH).fill(0);
  tallies.forEach((count, cell) => (totals[cell % TALLY_WIDTH] += count));
  const usual = USUAL_JUMPS.map((share) => Math.max(LEAST_USUAL_SHARE, share));
  const ofText = sharesOf(totals.slice(0, JUMP_KINDS), usual, TRUSTED_FROM.ofText);
  const jumps = new Float32Array(JUMP_KINDS * text.counts.length);
  const unlinked = text.unlinked.map((before, stem) => {
    const tally = [...tallies.subarray(TALLY_WIDTH * stem, TALLY_WIDTH * (stem + 1))];
    jumps.set(sharesOf(tally.slice(0, JUMP_KINDS), ofText, TRUSTED_FROM.ofStem), JUMP_KINDS * stem);
    const [byHabit, byFrequency] = [
      tally[JUMP_KINDS] / (totals[JUMP_KINDS] + 1),
      text.counts[stem] / text.stems.length,
    ];
    return before > 0 ? unlinkedOdds((1 - BY_FREQUENCY) * byHabit + BY_FREQUENCY * byFrequency) : 0;
  });
  return { ...text, unlinked, jumps };
}
