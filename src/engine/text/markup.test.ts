import { expect, test } from 'vitest';
import { tokenize } from './tokenize';
import { writtenForm } from './written';
import { findMarkup } from './markup';

test.each([
  ['Open the <span class="uicontrol">menu</span>.', ['span class="uicontrol', 'span']],
  ['Dear {{username}},&nbsp;start %PRODUCTNAME.', ['username', 'nbsp', 'PRODUCTNAME']],
  ['See https://example.com/docs for {\\cs6\\f1 more}.', ['https://example.com/docs', 'cs6\\f1']],
  ['R&D found that a <b and c> d, at 5% or so.', []],
])('finds the markup in %s', async (content, expected) => {
  const text = await tokenize({ name: 'a.txt', content, language: 'en' });
  expect(findMarkup(text).map((range) => writtenForm(text, range))).toEqual(expected);
});
