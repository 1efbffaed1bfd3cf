import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packSegments } from '../model/bitext';
import { mapSides } from '../model/sides';
import { groupOf } from '../stats/groups';
import { segmentVectors } from './segment-vectors';
import { findPartners } from './partners';
import { linkCompetitively, wordPairsAmong } from './word-pairs';

const STEMS = 6;
const LENGTH = 4;
const sentence = fc.array(fc.nat(STEMS - 1), { minLength: LENGTH, maxLength: LENGTH });
const segments = fc.array(fc.record({ source: sentence, target: sentence }), { minLength: 1, maxLength: 10 });
const rankings = fc
  .uniqueArray(fc.nat(STEMS ** 2 - 1))
  .map((cells) => cells.map((n) => ({ source: n % STEMS, target: Math.floor(n / STEMS) })));

function vectorsOf(pairs) {
  const ranges = packSegments(
    pairs.map((pair, k) => mapSides(pair, () => ({ start: LENGTH * k, end: LENGTH * (k + 1) }))),
  );
  return mapSides(ranges, (own, side) =>
    segmentVectors(Uint32Array.from(pairs.flatMap((pair) => pair[side])), STEMS, own),
  );
}

test('a stem’s vector lists the segments that hold it', () => {
  const property = fc.property(segments, fc.nat(STEMS - 1), (pairs, stem) => {
    const holding = [...pairs.keys()].filter((k) => pairs[k].source.includes(stem));
    expect([...groupOf(vectorsOf(pairs).source.segmentsOfStem, stem)]).toEqual(holding);
  });
  fc.assert(property, { seed: 1 });
});

test('in each segment the strongest pair whose words are both free is linked, again and again', () => {
  const property = fc.property(segments, rankings, (pairs, ranked) => {
    const links = ranked.map(() => 0);
    for (const pair of pairs) {
      const free = mapSides(pair, (stems) => new Set(stems));
      ranked.forEach(({ source, target }, rank) => {
        if (!free.source.has(source) || !free.target.has(target)) return;
        free.source.delete(source);
        free.target.delete(target);
        links[rank]++;
      });
    }
    const columns = mapSides(vectorsOf(pairs), (_, side) => Uint32Array.from(ranked, (pair) => pair[side]));
    expect([...linkCompetitively(vectorsOf(pairs), columns)]).toEqual(links);
  });
  fc.assert(property, { seed: 1 });
});

test('the lexicon is the same however the stems are shared out', () => {
  let learned = 0;
  const property = fc.property(segments, fc.integer({ min: 2, max: 4 }), (pairs, threads) => {
    const empty = Array(60).fill({ source: [], target: [] });
    const stems = [...Array(STEMS).keys()];
    const known = { starts: new Uint32Array(STEMS + 1), items: new Uint32Array(), trust: new Float64Array() };
    const search = { vectors: vectorsOf([...pairs, ...pairs, ...empty]), known, stems };
    const shares = [...Array(threads).keys()].map((share) =>
      findPartners({ ...search, stems: stems.filter((stem) => stem % threads === share) }),
    );
    const whole = wordPairsAmong(search, [findPartners(search)]);
    learned += whole.length;
    expect(wordPairsAmong(search, shares)).toEqual(whole);
  });
  fc.assert(property, { seed: 1 });
  expect(learned).toBeGreaterThan(100);
});
