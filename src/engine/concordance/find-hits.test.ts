import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sliceSpan } from '../model/span';
import { findHits } from './find-hits';
import { sortHits } from './sort-hits';
import { textOf } from './testing/linked-lines';

async function found(content, query, matching?, language?) {
  return findHits(await textOf(content, language), query, matching).map(({ span }) => sliceSpan(content, span));
}

test('finds whole words in any case and inflection', async () => {
  expect(await found('A Valve, two valves, a bivalve.', 'valve')).toEqual(['Valve', 'valves']);
});

test.each(['C++', '(a)', '.*', '<b>', '[x', '\\d', '$1'])('takes %s as plain text', async (query) => {
  const content = 'Use C or C++ with a (a) list, b <b> tags, .* patterns, x [x boxes, d \\d and 1 $1 here.';
  expect(await found(content, query)).toEqual([query]);
});

test('asks for the signs inside a phrase', async () => {
  expect(await found('Call os.path, not the os path.', 'os.path')).toEqual(['os.path']);
});

test('takes * as a wildcard only when asked, and within one word', async () => {
  const content = 'Printing a print job for printers.';
  expect(await found(content, 'print*', 'text')).toEqual([]);
  expect(await found(content, 'print*', 'wildcard')).toEqual(['Printing', 'print', 'printers']);
  expect(await found(content, '*ing', 'wildcard')).toEqual(['Printing']);
  expect(await found(content, 'a * job', 'wildcard')).toEqual(['a print job']);
  expect(await found(content, '*', 'wildcard')).toEqual([]);
});

test('finds Japanese inside words and across a wrap', async () => {
  expect(await found('圧力計と圧\n力を見る。', '圧力', 'text', 'ja')).toEqual(['圧力', '圧\n力']);
});

test('any query gives hits that are in order and apart', async () => {
  const text = await textOf('a+b (a) a.b *a* [b] aa bb a-b a\\b a b');
  const query = fc.string({ unit: fc.constantFrom(...'ab +().*[]\\-'), maxLength: 6 });
  const property = fc.property(query, fc.constantFrom('term', 'text', 'wildcard'), (asked, matching) =>
    findHits(text, asked, matching).every(
      ({ span }, k, all) => span.from < span.to && (all[k - 1]?.span.to ?? 0) <= span.from,
    ),
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('sorts by the nearest words on either side, and puts hits without any last', async () => {
  const text = await textOf('Pump one. The red pump hums. A blue pump whirs. Stop the pump.');
  const hits = findHits(text, 'pump');
  const order = (by) => sortHits(text, hits, by).map((hit) => hits.indexOf(hit));
  expect(order('left')).toEqual([2, 1, 3, 0]);
  expect(order('right')).toEqual([1, 0, 2, 3]);
});
