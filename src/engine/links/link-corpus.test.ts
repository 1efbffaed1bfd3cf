import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mapSides } from '../model/sides';
import { groupOf } from '../stats/groups';
import { buildLinkCorpus, linkText, shardCorpus } from './link-corpus';
import { addUp, countLinks, estimateProbabilities, evenCounts } from './link-training';
import { readSpacedLines } from './spaced-lines';

const line = fc.array(fc.nat(6), { minLength: 1, maxLength: 5 }).map((words) => words.join(' '));
const corpora = fc.array(fc.record({ source: line, target: line }), { minLength: 1, maxLength: 12 });

function corpusOf(pairs) {
  const sides = mapSides(pairs[0], (_, side) => readSpacedLines(pairs.map((pair) => pair[side]).join('\n')));
  const texts = mapSides(sides, ({ stems, labels }) => linkText(stems, labels.length));
  return {
    sides,
    texts,
    corpus: buildLinkCorpus(
      texts,
      mapSides(sides, ({ lines }) => lines),
    ),
  };
}

test('each cell names the pair of its two words, and a repeated sentence pair is there once', () => {
  const property = fc.property(corpora, (pairs) => {
    const { sides, corpus } = corpusOf(pairs);
    const names = sides.source.labels.flatMap((word, stem) =>
      Array.from(groupOf(corpus.partners, stem), (partner) => `${word}-${sides.target.labels[partner]}`),
    );
    const distinct = [...new Map(pairs.map((pair) => [`${pair.source}|${pair.target}`, pair])).values()];
    const expected = distinct.flatMap(({ source, target }) =>
      source.split(' ').flatMap((a) => target.split(' ').map((b) => `${a}-${b}`)),
    );
    expect(Array.from(corpus.cells.items, (pair) => names[pair])).toEqual(expected);
    expect(new Set(names).size).toBe(names.length);
  });
  fc.assert(property, { seed: 1 });
});

test('counting in shards gives what counting the whole does', () => {
  const property = fc.property(corpora, fc.constantFrom('words', 'words in order', 'habits too'), (pairs, learns) => {
    const { texts, corpus } = corpusOf(pairs);
    const pairCount = corpus.partners.items.length;
    const probabilities = estimateProbabilities(
      evenCounts(corpus, pairCount),
      corpus.partners,
      texts.target.unlinked.length,
      1,
    );
    const countIn = (shards) => {
      const found = shardCorpus(corpus, shards).map((shard) =>
        countLinks({ ...shard, probabilities, learns, habits: texts }),
      );
      return [({ links }) => links, ({ tallies }) => tallies.source].map((part) => [...addUp(found.map(part))]);
    };
    expect(countIn(3)).toEqual(countIn(1));
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});
