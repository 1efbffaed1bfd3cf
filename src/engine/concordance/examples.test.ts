import { expect, test } from 'vitest';
import { segmentCount } from '../model/bitext';
import { findPhrase } from '../text/find-phrase';
import { exampleFinder, examplesFirst, untranslatedExample } from './examples';
import { findHits } from './find-hits';
import { translateHits } from './group-hits';
import { linkedManual } from './testing/linked-lines';

const linker = await linkedManual(
  '5.2 How to fit and to adjust the gasket = 5.2 Comment poser et régler le joint',
  'Fitting and adjusting the new gasket by hand = Pose et réglage du nouveau joint à la main',
  'Never use an old gasket for a second time. = Never use an old gasket for a second time.',
  'Soak each gasket in oil before you fit it to the pump. = Trempez les joints dans l’huile avant de les poser sur la pompe.',
  'Table 3: Sizes of the flange for each model = Tableau 3 : Tailles de la bride pour chaque modèle',
  'Open the drain = Ouvrir la purge',
);
const { bitext, segments } = linker;
const alignment = { segments, confidences: new Float32Array(segmentCount(segments)).fill(1) };
const exampleOf = (term, translation) =>
  exampleFinder(bitext, alignment)(findPhrase(bitext.source, term), translation)?.source;

test('an example is a translated sentence, even where headings are shorter', () => {
  expect(exampleOf('gasket', 'joint')).toBe('Soak each gasket in oil before you fit it to the pump.');
});

test('a label will do where there is no sentence, but not a numbered heading or another translation', () => {
  expect(exampleOf('drain', 'purge')).toBe('Open the drain');
  expect(exampleOf('flange', 'bride')).toBeUndefined();
  expect(exampleOf('gasket', 'garniture')).toBeUndefined();
});

test('the lines of a term start with a sentence, and end with headings and what was not translated', () => {
  const hits = translateHits(linker, 'source', findHits(bitext.source, 'gasket'));
  const order = examplesFirst(bitext.source, 'source', alignment, hits).map((hit) => hits.indexOf(hit));
  expect(order).toEqual([3, 1, 0, 2]);
});

test('without a translation, the example is the best sentence, and no numbered heading', () => {
  const exampleAlone = (term) => untranslatedExample(bitext.source, findPhrase(bitext.source, term));
  expect(exampleAlone('gasket')).toEqual({ source: 'Never use an old gasket for a second time.', target: '' });
  expect(exampleAlone('flange')).toBeUndefined();
});
