import { expect, test } from 'vitest';
import { attestedTerms } from './gold';
import { alternatives } from './lilypond';
import { alignmentF1, measureAnswers, measureList, precisionAt } from './measures';

const pair = (source, target) => ({ source, target });
const row = (term, ...texts) => ({ term, candidates: texts.map((text) => ({ text })) });
const gold = Object.entries({ beam: 'balken', rest: 'pause', clef: 'schlüssel', slur: 'bogen' }).map(
  ([term, translation]) => ({ term, frequency: 2, translations: [translation] }),
);

test('a gold term stands in two paragraphs, mostly opposite its translation', () => {
  const paragraphs = [
    pair('A rest and a tie.', 'Eine Pause und ein Bogen.'),
    pair('Rest on the tie, then restore the clef.', 'Pausen am Bindebogen, dann der Schlüssel.'),
    pair('The interest of it.', 'Das Interesse.'),
  ];
  const glossary = [pair('Rest', 'Pause'), pair('rest', 'Ruhe'), pair('tie', 'Haltebogen'), pair('clef', 'Schlüssel')];
  expect(attestedTerms(glossary, paragraphs)).toEqual([{ term: 'rest', translations: ['pause'], frequency: 2 }]);
});

test('what the Music Glossary puts in brackets may be left out', () => {
  expect(alternatives('ligature, barre (de croches), ?.')).toEqual(['ligature', 'barre', 'barre de croches']);
});

test('an entry is found only if it is listed with the right translation first', () => {
  const list = [row('Beams', 'Balken'), row('restore', 'Pause'), row('clef', 'Zeichen', 'Schlüssel')];
  expect(measureList(gold, list)).toEqual({ listed: 0.5, found: 0.25 });
});

test('a term without an answer is wrong', () => {
  const answers = [row('beam', 'Balkens'), row('rest'), row('clef', 'Zeichen', 'Schlüssel')];
  expect(measureAnswers(gold, answers)).toEqual({ first: 0.25, top5: 0.5 });
});

test('a short or repeating list gains no precision', () => {
  expect(precisionAt(4, ['rotor', 'hub'], [row('Rotor'), row('rotor'), row('year')])).toBe(0.25);
});

test('alignment counts wrong and missing pairs, by their characters', () => {
  const spans = (...ends) => pair({ from: ends[0], to: ends[1] }, { from: ends[2], to: ends[3] });
  const links = [spans(0, 4, 0, 10), spans(5, 9, 10, 20)];
  const f1 = (...pairs) => alignmentF1('aaaa bbbb cccc', links, pairs);
  expect(f1(...links)).toBe(1);
  expect(f1(links[0])).toBeCloseTo(2 / 3);
  expect(f1(links[0], spans(5, 9, 0, 10))).toBe(0.5);
  expect(f1(...links, spans(10, 14, 20, 30))).toBe(0.8);
  expect(f1(spans(0, 9, 0, 5000))).toBe(0);
});
