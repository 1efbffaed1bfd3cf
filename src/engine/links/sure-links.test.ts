import { expect, test } from 'vitest';
import { mapSides } from '../model/sides';
import { blendLinks } from './blend';
import { linkText } from './link-corpus';
import { linkPair, untrainedModel } from './link-model';
import { sureLinks } from './sure-links';

function linksBy(cosines) {
  const ranges = mapSides({ source: cosines.length, target: cosines[0].length }, (end) => ({ start: 0, end }));
  const stems = Uint32Array.from({ length: 5000 }, (_, stem) => stem);
  const model = untrainedModel(mapSides(ranges, () => linkText(stems, stems.length)));
  const links = blendLinks(model, ranges, linkPair(model, ranges), Float32Array.from(cosines.flat()));
  return sureLinks(model.texts, links).map(({ source, target }) => `${source}-${target}`);
}

test('links words that are alike, across a change of order', () => {
  const cosines = [
    [0.7, 0, 0],
    [0, 0.1, 0.7],
    [0, 0.7, 0.1],
  ];
  expect(linksBy(cosines)).toEqual(['0-0', '1-2', '2-1']);
});

test('links a compound to both of its words, and a word that is like none to nothing', () => {
  const cosines = [
    [0.7, 0, 0, 0, 0],
    [0, 0.6, 0.6, 0, -0.1],
    [0, 0, 0, 0.7, -0.1],
  ];
  expect(linksBy(cosines)).toEqual(['0-0', '1-1', '1-2', '2-3']);
});
