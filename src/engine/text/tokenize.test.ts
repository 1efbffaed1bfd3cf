import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findPhrase } from './find-phrase';
import { tokenize } from './tokenize';
import { Gap } from '../model/text';
import { writtenForm } from './written';

async function read(language, content, options?) {
  const text = await tokenize({ name: 'text', content, language }, options);
  const { word, from, to, gap } = text.tokens;
  return {
    text,
    words: Array.from(word, (id) => text.vocabulary.words[id]),
    written: Array.from(word, (_, token) => content.slice(from[token], to[token])),
    sentences: gap.filter((before) => before >= Gap.Sentence).length,
    find: (phrase) => findPhrase(text, phrase).map((range) => writtenForm(text, range)),
  };
}

const WRAPPED = [
  'Before you start the engine, check the relief',
  'valve and make sure that nobody is near the',
  'Main Shaft, which turns as soon as the power',
  'is on.',
].join('\n');

test('a hard wrap ends no sentence and cuts no phrase', async () => {
  const { sentences, find } = await read('en', WRAPPED);
  expect(sentences).toBe(1);
  expect(find('relief valve')).toEqual(['relief valve']);
});

test('the items of a statute’s list stay apart, though they start in lower case', async () => {
  const items = [
    'information that is made public under a law or by custom;',
    'information that must be disclosed to protect life, health, livelihood or property; or',
    'information on the duties of an official.',
  ];
  expect((await read('en', items.join('\n'))).sentences).toBe(3);
});

test('every line stands alone when asked, and short lines always do', async () => {
  expect((await read('en', WRAPPED, { keepLines: true })).sentences).toBe(4);
  expect((await read('en', 'Contents\nSafety\nMaintenance')).sentences).toBe(3);
});

test.each([
  ['zh', '在开始工作之前请仔细阅读说明并且检查电\n脑是否已经连接到网络以及所有需要的文件\n是否已经保存。', '电脑'],
  [
    'ja',
    '作業を始める前に説明をよく読んでからデー\nタが正しく保存されているかどうかを必ず確\n認してください。',
    'データ',
  ],
])('a wrap inside a word is undone in %s', async (language, content, word) => {
  const { words, sentences, find } = await read(language, content);
  expect(words).toContain(word);
  expect([sentences, find(word)]).toEqual([1, [word]]);
});

test('a hyphen at the end of a line goes or stays as the word is written elsewhere', async () => {
  const { find } = await read('en', 'The trans-\nmission is high-\nvoltage gear. A high-voltage transmission hums.');
  expect(find('transmission')).toEqual(['transmission', 'transmission']);
  expect(find('high voltage')).toEqual(['high-voltage', 'high-voltage']);
});

test.each([
  ['full-width letters', 'ja', 'これはＰＤＦです。', 'PDF', 'ＰＤＦ'],
  ['half-width katakana', 'ja', 'ﾃﾞｰﾀを読みます｡', 'データ', 'データ'],
  ['a look-alike radical', 'ja', 'この\u2f45法です。', '方法', '\u2f45法'],
  ['a ligature', 'en', 'Open the ﬁle.', 'file', 'file'],
  ['a no-break space', 'en', 'Use mail\u00a0merge.', 'mail merge', 'mail\u00a0merge'],
  ['a soft hyphen', 'en', 'Install the soft\u00adware.', 'software', 'software'],
  ['a character beyond U+FFFF', 'ja', '𠮷野家の店です。', '𠮷野家', '𠮷野家'],
  ['right-to-left text', 'ar', 'هذا كتاب جديد.', 'كتاب جديد', 'كتاب جديد'],
  ['a name with marks', 'en', 'Write C, C# or C++ here.', 'c++', 'C++'],
])('%s is found by its ordinary form', async (_, language, content, phrase, written) => {
  expect((await read(language, content)).find(phrase)).toEqual([written]);
});

test.each([
  ['en', 'Use a tool, e.g. Wrench No. 5 from section 3.2 of the list. Then stop.'],
  ['de', 'Nehmen Sie z. B. Werkzeug Nr. 5 aus Abschnitt 3.2 der Liste. Dann ist Schluss.'],
  ['ja', '値は3.2です｡次に進みます｡'],
  ['zh', '数值是3.2。然后继续！'],
  ['ar', 'هل هذا قلم؟ نعم هذا قلم.'],
])('finds the two sentences in %s', async (language, content) => {
  expect((await read(language, content)).sentences).toBe(2);
});

test.each([
  ['zh', '我们使用电脑处理文件。', '我们 使用 电脑 处理 文件'],
  ['ja', '関数は文字列を返す。', '関数 は 文字 列 を 返す'],
  ['ko', '전에 전원플러그가 검사결과', '전 에 전원플러그 가 검사결과'],
  ['ko', '단락 스타일을 문서에서 선택합니다. 문서 스타일', '단락 스타일 을 문서 에서 선택 합니다 문서 스타일'],
  ['de', 'Die Kopfzeile: Kopf, Zeile, Kopf, Zeile', 'Die Kopf zeile Kopf Zeile Kopf Zeile'],
])('cuts %s into words', async (language, content, words) => {
  expect((await read(language, content)).written.join(' ')).toBe(words);
});

test('learns a Chinese word that the text keeps together', async () => {
  const content = ['金管局发出指引', '银行通知金管局', '金管局和政府', '今年金管局成立', '感谢金管局'].join('。');
  expect((await read('zh', content)).words.filter((word) => word === '金管局')).toHaveLength(5);
});

test('a phrase is found in any inflection, but not inside a word or across a sentence', async () => {
  const { find } = await read('en', 'Page styles and a page style. Turn the page. Style it in a homepage stylesheet.');
  expect(find('page style')).toEqual(['Page styles', 'page style']);
});

const PIECES = [..."aB é9.,-'（。ー\n\u00ad\u200d\u0301ﾃﾞＡ⽅ﬁ㍿電脳をデ한을ب𠮷😀", '-\n', '\n\n', 'word'];

test('in any text, tokens are in order, apart, not empty, and cut no character in two', async () => {
  const content = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 60, size: 'max' });
  const property = fc.asyncProperty(fc.constantFrom('en', 'de', 'zh', 'ja', 'ko'), content, async (language, raw) => {
    const { text, written } = await read(language, raw.normalize('NFC'));
    const { from, to } = text.tokens;
    written.forEach((token, k) => {
      expect(from[k]).toBeGreaterThanOrEqual(to[k - 1] ?? 0);
      expect(token.trim()).not.toBe('');
      expect(token.isWellFormed()).toBe(true);
    });
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each([
  ['実行時に値を初期化します。', ['時', 'に', '化']],
  ['マッチがある。マッチもある。マッチガードを使う。', ['ガード']],
])('Japanese grammar and known loanwords come off a compound: %s', async (content, parts) => {
  expect((await read('ja', content)).words).toEqual(expect.arrayContaining(parts));
});

test('a phrase with a suspended hyphen is found, and no other phrase runs over one', async () => {
  const { find } = await read('de', 'Die Ein- und Ausgabe gehört zur Datenerfassung und -pflege.');
  expect(find('ein- und ausgabe')).toEqual(['Ein- und Ausgabe']);
  expect(find('Datenerfassung und -pflege')).toEqual(['Datenerfassung und -pflege']);
  expect(find('ein und Ausgabe')).toEqual([]);
});

test('capitals with & or / between them are one word, and are found in any case', async () => {
  const { written, find } = await read('en', 'R&D wrote the I/O code in C/C++ for TCP/IP and/or x/y.');
  expect(written.join(' ')).toBe('R&D wrote the I/O code in C C++ for TCP IP and or x y');
  expect(['r&d', 'i/o code', 'C++', 'TCP/IP', 'X/Y'].flatMap(find)).toEqual([
    'R&D',
    'I/O code',
    'C++',
    'TCP/IP',
    'x/y',
  ]);
});
