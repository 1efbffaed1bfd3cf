import { expect, test } from 'vitest';
import { extract } from './testing/extract';

const namesIn = async (language, sentences) => (await extract(language, sentences, 'default', 80)).names;

test('a Japanese term does not run on from an object to the next noun', async () => {
  const names = await namesIn('ja', ['個人データを第三者に提供する。', '個人データを第三者へ渡してはならない。']);
  expect(names).toContain('個人データ');
  expect(names.filter((name) => name.includes('を'))).toEqual([]);
});

test('a Chinese term holds no word such as "during the year"', async () => {
  const names = await namesIn('zh-Hant', ['年內外匯基金錄得收益。', '年內外匯基金維持穩健。', '外匯基金持有債券。']);
  expect(names).toContain('外匯基金');
  expect(names.filter((name) => name.includes('年內') && name !== '年內')).toEqual([]);
});

test('a space parts two Chinese labels', async () => {
  const names = await namesIn('zh-Hant', ['本地需求 資料來源：政府統計處', '物價通脹 資料來源：政府統計處']);
  expect(names).toContain('本地需求');
  expect(names.filter((name) => name.includes(' '))).toEqual([]);
});

test('but not the words of a text that has spaces between them all', async () => {
  const names = await namesIn('zh-Hant', ['外匯 基金 持有 債券 。', '外匯 基金 錄得 收益 。']);
  expect(names).toContain('外匯 基金');
});
