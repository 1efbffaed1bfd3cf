import { expect, test } from 'vitest';
import { shuffled } from './shuffle';
import { currentSet, smallestGroup, termsToAsk, withAnswer, withSetLocked, withWord } from './sitting';
import { SETS } from './study';
import { aidBy } from './systems';
import { newSitting, rightFor, sit, studyOf } from './testing/studies';

const study = studyOf(20);
const asked = (...question: Parameters<typeof termsToAsk>) => termsToAsk(...question).map(({ term }) => term);

test('the shuffle that saved studies rely on never changes', () => {
  expect(shuffled([...'abcdefgh'], '1 blocks').join('')).toMatchInlineSnapshot(`"ehcdgabf"`);
});

test('the order of terms depends on the seed, the set and the evaluator', () => {
  const orders = [
    asked(study, newSitting('E'), 'A'),
    asked(study, newSitting('E'), 'B'),
    asked(study, newSitting('F'), 'A'),
    asked({ ...study, seed: 2 }, newSitting('E'), 'A'),
  ];
  expect(new Set(orders.map(String)).size).toBe(4);
  for (const order of orders) expect(order.toSorted()).toEqual(study.terms.map(({ term }) => term).sort());
});

test('counterbalanced, each group meets each term once, and each set gets each term once', () => {
  const aid = aidBy({ method: 'default' });
  const design = studyOf(11, { order: 'counterbalanced', aids: [aid, aid] });
  const all = design.terms.map(({ term }) => term).sort();
  const blocks = [1, 2, 3].map((group) => SETS.map((set) => asked(design, newSitting('E', group), set)));
  for (const k of [0, 1, 2]) {
    expect(blocks[k].flat().sort()).toEqual(all);
    expect(blocks.flatMap((ofGroup) => ofGroup[k]).sort()).toEqual(all);
  }
  expect(smallestGroup(design, [newSitting('E', 1), newSitting('F', 3)])).toBe(2);
});

test('SET B waits for the lock, which needs every answer and is final', () => {
  const [fresh, answer] = [newSitting('E'), { term: 't0', text: 'late', milliseconds: 1 }];
  expect(withAnswer(study, fresh, { ...answer, set: 'B' })).toBe(fresh);
  expect(withSetLocked(study, fresh, 'A')).toBe(fresh);
  const locked = sit(study, fresh, rightFor({}), ['A']);
  expect(currentSet(study, locked)).toBe('B');
  expect(withAnswer(study, locked, { ...answer, set: 'A' })).toBe(locked);
});

test('a changed answer replaces the first, and the times add up', () => {
  const first = withAnswer(study, newSitting('E'), { term: 't0', set: 'A', text: 'one', milliseconds: 700 });
  const { answers } = withAnswer(study, first, { term: 't0', set: 'A', text: ' two ', milliseconds: 300.4 });
  expect(answers).toEqual([{ term: 't0', set: 'A', text: 'two', milliseconds: 1000 }]);
});

test.each([
  [['安全', '弁'], '安全弁'],
  [['パラメーター', 'ID'], 'パラメーターID'],
  [['soupape', 'de'], 'soupape de'],
  [['안전', '밸브'], '안전 밸브'],
])('words are clicked together as their script writes them: %s', (words, text) =>
  expect(words.reduce(withWord, '')).toBe(text),
);
