import { expect, test } from 'vitest';
import { holdsReference, isReference } from './matching';

const term = (...references: string[]) => ({ term: 't', references });

test.each([
  ['Straße', 'STRASSE', true],
  ['ポンプ', 'ﾎﾟﾝﾌﾟ', true],
  ['ID 番号', 'ｉｄ番号', true],
  ['relief valve', ' relief\u3000 val\u00adve', true],
  ['côte', 'cote', false],
  ['C++', 'C', false],
  ['valve', 'valves', false],
])('%s against %s: %s', (reference, answer, matches) =>
  expect(isReference(term('other', reference), answer)).toBe(matches),
);

test('a word list holds a reference that its words spell, and a phrase list only a whole one', () => {
  const list = ['局', '立', '立法', '會議'];
  expect(holdsReference(term('立法局'), 'words', list)).toBe(true);
  expect(holdsReference(term('立法會'), 'words', list)).toBe(false);
  expect(holdsReference(term('立法局'), 'phrases', list)).toBe(false);
});
