import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inferLinks } from './hmm';
import {
  ANYWHERE,
  BACK,
  BACKWARD,
  DECAY,
  edgeChance,
  FORWARD,
  JUMP_KINDS,
  NEXT,
  NEXT_BUT_ONE,
  STAY,
} from './jump-costs';

const likelihoods = (length) =>
  fc.array(
    fc.integer({ min: 1, max: 100 }).map((n) => n / 100),
    { minLength: length, maxLength: length },
  );
const wordBeside = (size) =>
  fc.record({ from: likelihoods(size), unlinked: likelihoods(1), jumps: likelihoods(JUMP_KINDS) });
const sentences = fc.oneof(
  fc.integer({ min: 1, max: 4 }).chain((size) => fc.array(wordBeside(size), { minLength: 1, maxLength: 4 })),
  fc.integer({ min: 5, max: 10 }).chain((size) => fc.array(wordBeside(size), { minLength: 2, maxLength: 2 })),
);

function chanceOfDistance(kind, distance, size) {
  const tail = (1 - DECAY) * DECAY ** (Math.abs(distance) - 1);
  if (kind === ANYWHERE) return 1 / size;
  if (kind === FORWARD || kind === BACKWARD) return Math.sign(distance) === (kind === FORWARD ? 1 : -1) ? tail : 0;
  return Number(distance === { [STAY]: 0, [NEXT]: 1, [NEXT_BUT_ONE]: 2, [BACK]: -1 }[kind]);
}

/** Every way to link each word to a position, by some kind of jump, or to nothing, with its weight. */
function allAlignments(words, size) {
  const positions = [...Array(size).keys()];
  let paths = positions.map((at) => ({ at, steps: [], weight: edgeChance(at, size) }));
  for (const { from, unlinked, jumps } of words) {
    paths = paths.flatMap(({ at, steps, weight }) => {
      const moves = steps.length
        ? positions.flatMap((to) =>
            jumps.map((share, kind) => ({ to, kind, chance: share * chanceOfDistance(kind, to - at, size) })),
          )
        : [{ to: at, chance: 1 }];
      const linked = moves
        .filter(({ chance }) => chance > 0)
        .map((move) => ({ at: move.to, steps: [...steps, move], weight: weight * from[move.to] * move.chance }));
      return [{ at, steps: [...steps, {}], weight: weight * unlinked[0] }, ...linked];
    });
  }
  return paths.map((path) => ({ ...path, weight: path.weight * edgeChance(size - 1 - path.at, size) }));
}

test('the chance of a link, and of a kind of jump, is its share of the weight of all alignments', () => {
  const property = fc.property(sentences, (words) => {
    const size = words[0].from.length;
    const column = (name) => Float32Array.from(words.flatMap((word) => word[name]));
    const [table, taken] = [column('from'), new Float32Array(JUMP_KINDS * words.length)];
    inferLinks(table, { unlinked: column('unlinked'), jumps: column('jumps') }, size, taken);
    const paths = allAlignments(words, size);
    const weight = (some) => some.reduce((sum, path) => sum + path.weight, 0);
    const shareWith = (name, cell, width) =>
      weight(paths.filter(({ steps }) => steps[Math.floor(cell / width)][name] === cell % width)) / weight(paths);
    table.forEach((chance, cell) => expect(chance).toBeCloseTo(shareWith('to', cell, size), 4));
    taken.forEach((chance, cell) => expect(chance).toBeCloseTo(shareWith('kind', cell, JUMP_KINDS), 4));
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});
