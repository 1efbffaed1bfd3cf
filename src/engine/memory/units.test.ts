import { expect, test } from 'vitest';
import { applyEdits, findClutter, withEdit } from './units';

const units = (...lines) =>
  lines.map((line) => ({ source: line.split(' = ')[0], target: line.split(' = ')[1] ?? null }));

test('each unit is clutter for one reason at most', () => {
  const lines = [
    'Stop. = Halt.',
    'Stop. = Halt.',
    'Stop. = Anhalten.',
    'ls -l = ls  -l',
    'ls -l = ls -l',
    '12 = 12',
    'Lost',
    '2.5 bar = 2,5 bar',
  ];
  expect(findClutter(units(...lines)).join()).toBe(',repeat,,copy,copy,letterless,,');
});

test('an edit holds for every repeat, and a row that is left out goes', () => {
  const rows = units('Stop. = Hlat.', 'Go. = Los.', 'Stop. = Hlat.');
  const rewritten = withEdit([], rows[0], { text: { source: 'Stop.', target: 'Halt.' } });
  expect(applyEdits(rows, withEdit(rewritten, rows[1], { isLeftOut: true }))).toMatchObject(
    units('Stop. = Halt.', 'Stop. = Halt.'),
  );
});

test('an edit that is taken back leaves nothing behind', () => {
  const [unit] = units('Stop. = Halt.');
  expect(withEdit(withEdit([], unit, { isLeftOut: true }), unit, { isLeftOut: false, text: unit })).toEqual([]);
});
