import { expect, test } from 'vitest';
import { withDeclarationsApart } from './declare-apart-plugin';

test('gives each name its own declaration, after any script', () => {
  expect(withDeclarationsApart("'語😀'; let [a, b] = [f(1, 2), [3]], c;")).toBe("'語😀'; let a = f(1, 2), b = [3], c;");
});

test.each([
  'const [a, b] = pair;',
  'const [a, b] = [...pair, 1];',
  'const [a, b] = [1];',
  'const [a = 1, b] = [x, y];',
  'const [, b] = [x, y];',
  '[a, b] = [b, a];',
])('leaves %s as it is', (code) => expect(withDeclarationsApart(code)).toBe(code));

test('leaves a declaration inside another for the engine', () => {
  expect(withDeclarationsApart('const [f] = [() => { const [a] = [1]; }];')).toBe(
    'const f = () => { const [a] = [1]; };',
  );
});
