import { expect, test } from 'vitest';
import { inferAndTally, TALLY_WIDTH, withHabits } from './habits';
import { BACK, JUMP_KINDS, NEXT } from './jump-costs';
import { linkText } from './link-corpus';

const [ARTICLE, NOUN, ADJECTIVE, PARTICLE] = [0, 1, 2, 3];
const sentence = Uint32Array.of(ARTICLE, NOUN, ADJECTIVE, PARTICLE);
/** The other language puts its adjective first, and has no particle. */
const likelihoods = [
  [1000, 0, 0],
  [0, 0, 1000],
  [0, 1000, 0],
  [0, 0, 0],
].flat();

test('learns how each word is reached, and which translates nothing', () => {
  const text = linkText(sentence, 4);
  const tallies = new Uint32Array(4 * TALLY_WIDTH);
  for (let k = 0; k < 200; k++) inferAndTally(Float32Array.from(likelihoods), text, sentence, 3, tallies);
  const { jumps, unlinked } = withHabits(text, tallies);
  const shareOf = (stem, kind) => jumps[JUMP_KINDS * stem + kind];
  expect(shareOf(ADJECTIVE, BACK)).toBeGreaterThan(5 * shareOf(NOUN, BACK));
  expect(shareOf(ADJECTIVE, BACK)).toBeGreaterThan(5 * shareOf(ADJECTIVE, NEXT));
  expect(unlinked[PARTICLE]).toBeGreaterThan(2 * unlinked[ARTICLE]);
});
