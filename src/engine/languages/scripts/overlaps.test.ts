import { expect, test } from 'vitest';
import { wordAt } from '../../model/text';
import { tokenize } from '../../text/tokenize';

async function lastWords(content) {
  const text = await tokenize({ name: 'text', content, language: 'zh-Hant' });
  return [...text.tokens.word.keys()]
    .map((token) => wordAt(text, token))
    .join(' ')
    .split(' 最後 ')[1];
}

const asked = '最後，市場對聯匯制度有信心。';

test('a boundary moves to where the text mostly has it', async () => {
  const usual = '聯匯制度運作良好。政府對銀行有要求。'.repeat(6);
  expect(await lastWords(usual + asked)).toContain('對 聯匯 制度');
});

test('general language decides where the text says nothing', async () => {
  expect(await lastWords(`政府對銀行有要求。${asked}`)).toContain('對聯 匯');
});
