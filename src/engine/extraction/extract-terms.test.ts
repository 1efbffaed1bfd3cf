import { expect, test } from 'vitest';
import { ALIGNMENT_METHODS } from '../methods';
import { findPhrase } from '../text/find-phrase';
import { tokenize } from '../text/tokenize';
import { extract } from './testing/extract';

const MANUAL = [
  'The page style sets the margins of the document.',
  'You can apply page styles to any section, for example.',
  'A page style has a header, and in this example a footer.',
  'Delete the page style when the example is finished.',
];

test('a noun phrase comes before an everyday word, and singular and plural are one term', async () => {
  const { terms, names } = await extract('en', MANUAL);
  expect(terms[0]).toMatchObject({ term: 'page style', frequency: 4, variants: ['page styles'] });
  expect(names.indexOf('example')).toBeGreaterThan(names.indexOf('header'));
  expect(names).not.toContain('apply page styles');
});

test('knows a term that occurs only inside a longer one', async () => {
  const { named } = await extract('en', MANUAL);
  expect(named('style').onlyInside).toBe('page style');
  expect(named('page style').onlyInside).toBeUndefined();
});

test('every term is found in the text as often as it says', async () => {
  const { text, terms } = await extract('en', MANUAL);
  expect(terms.map(({ term }) => findPhrase(text, term).length)).toEqual(terms.map(({ frequency }) => frequency));
});

test('spellings, hyphens and spaces make variants of one term', async () => {
  const { named } = await extract('en', [
    'The colour table is in a database. A colour table is small, and the database is large.',
    'The color table is in the data base.',
  ]);
  expect(named('colour table')).toMatchObject({ frequency: 3, variants: ['color table'] });
  expect(named('database')).toMatchObject({ frequency: 3, variants: ['data base'] });
});

test.each([
  ['en', 'It informs the European Central Bank (ECB) at once. The ECB decides.', 'European Central Bank', 'ECB'],
  ['en', 'Release the GIL (global interpreter lock) first.', 'global interpreter lock', 'GIL'],
  ['en', 'It is sold over the counter (OTC) here.', 'over the counter', 'OTC'],
  ['en', 'See the Treaty on the European Union (TEU) first.', 'Treaty on the European Union', 'TEU'],
  ['fr', 'Il informe la Banque centrale européenne (BCE) sans délai.', 'Banque centrale européenne', 'BCE'],
  ['zh', '這是由金融管理局（金管局）發出的指引。', '金融管理局', '金管局'],
])('ties an acronym to its long form in %s: %s', async (language, sentence, longForm, acronym) => {
  const { named } = await extract(language, [sentence]);
  expect([named(longForm).acronym, named(acronym).longForm]).toEqual([acronym, longForm]);
});

test('a word in brackets is no acronym unless the words before it spell it', async () => {
  const { terms } = await extract('en', ['Save the drawing in another format (PDF) and print it.']);
  expect(terms.filter(({ acronym, longForm }) => acronym ?? longForm)).toEqual([]);
});

test('numbers and tags are no terms, and an identifier stands alone', async () => {
  const { names, named } = await extract(
    'en',
    ['The parser reads max_size, <span> and os.getcwd() in 2024.'],
    'default',
    20,
  );
  expect(names[0]).toBe('parser');
  expect(names.filter((name) => /span|2024| max_size/.test(name))).toEqual([]);
  expect(named('max_size').kind).toBe('identifier');
});

test('terms may hold digits, and each has its kind', async () => {
  const { named } = await extract('en', [
    'Patients with type 2 diabetes often have severe COVID-19, says the WHO in Geneva.',
    'A 3D printer makes masks against COVID-19 for those who have type 2 diabetes.',
  ]);
  const kinds = ['type 2 diabetes', '3D printer', 'COVID-19', 'WHO', 'Geneva'].map((term) => named(term)?.kind);
  expect(kinds).toEqual(['term', 'term', 'abbreviation', 'abbreviation', 'name']);
});

test('verbs and adjectives of the field come before everyday words', async () => {
  const { names } = await extract('en', [
    'Give the drug today, and check that it is intravenous. The dose is not intravenous in a good case.',
    'You must intubate the man in time. They will intubate him on the way.',
  ]);
  for (const word of ['intravenous', 'intubate']) {
    expect(names).toContain(word);
    for (const everyday of ['way', 'man', 'today']) expect(names.slice(0, names.indexOf(word))).not.toContain(everyday);
  }
});

test('the sentence that defines a term is its definition', async () => {
  const definition = 'The pressure at which the valve opens is called the set pressure.';
  const { named } = await extract('en', [`Check the set pressure weekly. ${definition} Then close the valve.`]);
  expect(named('set pressure')).toMatchObject({ definition, signs: expect.arrayContaining(['defined']) });
  expect(named('valve').definition).toBeUndefined();
});

test('a limit holds beyond the usual length of the list', async () => {
  const letters = [...'bdfgklmnprstvz'];
  const words = letters.flatMap((a) => letters.flatMap((b) => letters.map((c) => `${a}a${b}o${c}`)));
  const content = words.map((word) => `The ${word}ite is in a ${word}ium.`).join(' ');
  const text = await tokenize({ name: 'text', content, language: 'en' });
  expect(await ALIGNMENT_METHODS.default.extractTerms(text, 4000)).toHaveLength(4000);
});

test('a heading that runs into the next sentence makes no term', async () => {
  const { names } = await extract('en', ['Choose a chart type Charts show numbers, and the charts have titles.']);
  expect(names).toContain('chart type');
  expect(names.filter((name) => /type chart/i.test(name))).toEqual([]);
});

test('the paper takes phrases by frequency, without possessives or titled names', async () => {
  const lines = ['Mr. John Smith read the basic law.', 'The basic law was his big idea.', 'It is a rule of law.'];
  const { names } = await extract('en', lines, 'fung-mckeown');
  expect(names).toEqual(['basic law', 'big idea', 'rule of law']);
});

test.each([
  ['fr', 'Le marché public est ouvert. Il signe un marché public. Les marchés publics sont rares.', 'marché public'],
  ['es', 'La hoja de cálculo es grande. Abra una hoja de cálculo. Guarde la hoja de cálculo.', 'hoja de cálculo'],
  ['it', 'Il foglio di calcolo è grande. Apri un foglio di calcolo. Salva il foglio di calcolo.', 'foglio di calcolo'],
  ['de', 'Öffnen Sie die Seitenvorlage. Eine Seitenvorlage hat Namen. Die Seitenvorlagen sind neu.', 'Seitenvorlage'],
  ['ru', 'Это сводная таблица. Выберите сводную таблицу. Нужно удалить сводную таблицу.', 'сводная таблица'],
  ['ja', 'この仮想環境を作成します。仮想環境は便利です。その仮想環境に入ります。', '仮想環境'],
  ['zh', '請選擇一個段落樣式。此段落樣式可以修改。您可以刪除該段落樣式。', '段落樣式'],
  ['ko', '단락 스타일을 선택합니다. 이 단락 스타일은 새롭습니다. 단락 스타일에서 지정합니다.', '단락 스타일'],
  ['sv', 'Välj en pivottabell. Det är en pivottabell med data. Ta bort din pivottabell.', 'pivottabell'],
])('finds the term of a text in %s by its own evidence', async (language, sentences, term) => {
  expect((await extract(language, [sentences])).names[0]).toBe(term);
});

test('one word repeated is one term, and no words are none', async () => {
  expect((await extract('en', ['buffer '.repeat(50_000)])).names).toEqual(['buffer']);
  expect((await extract('en', ['...'])).names).toEqual([]);
});

test('an imperative comes after a term', async () => {
  const lines = ['Return the socket.', 'Return true if it is open.', 'Return true otherwise.', 'Close a socket.'];
  expect((await extract('en', lines)).names[0]).toBe('socket');
});

test('a unit after a number starts no term', async () => {
  const { names } = await extract('ja', ['この列車は4両編成です。その列車は6両編成です。']);
  expect(names.filter((name) => name.startsWith('両'))).toEqual([]);
  expect(names).toContain('列車');
});

test('part of a compound is no term of its own, and a noun keeps its capital', async () => {
  const lines = ['Die Zeile ist leer. Eine Zeile fehlt. Der Kopf und ein Kopf.', 'Die Kopfzeile fehlt.'];
  const { named } = await extract('de', lines);
  expect([named('Zeile').frequency, named('Kopfzeile').frequency]).toEqual([2, 1]);
});

test('a label that a number follows comes after a term', async () => {
  const lines = [
    'See diagram 1 for a valve.',
    'In diagram 2 that valve is shut.',
    'Oil each valve as diagram 3 shows.',
  ];
  const { names } = await extract('en', lines);
  expect(names.indexOf('valve')).toBeLessThan(names.indexOf('diagram'));
});

test('a term is singular and in lower case even if the text has the two only apart', async () => {
  const lines = ['We license virtual banks.', 'Most virtual banks grew.', 'It is called the Virtual Bank.'];
  expect((await extract('en', lines)).names[0]).toBe('virtual bank');
});

test('a German adjective has the ending that it takes without an article', async () => {
  const lines = [
    'Der reguläre Ausdruck fehlt.',
    'Hier steht der reguläre Ausdruck.',
    'Das ist ein regulärer Ausdruck.',
  ];
  expect((await extract('de', lines)).names[0]).toBe('regulärer Ausdruck');
});

test('a number with its classifier starts or ends no Chinese term', async () => {
  const { names } = await extract('zh', ['請插入一張投影片。請刪除一張投影片。']);
  expect(names).toContain('投影片');
  expect(names.filter((name) => name.includes('一張'))).toEqual([]);
});

test('a Chinese term may begin with a prefix, and does not end in one', async () => {
  const { names } = await extract('zh', ['銀行支持可持續金融。我們推動可持續金融的發展。有關可持續金融，客戶可查詢。']);
  expect(names.filter((name) => name.endsWith('持續金融'))[0]).toBe('可持續金融');
  expect(names.filter((name) => name.endsWith('可'))).toEqual([]);
});

test('a Japanese term does not end in a postposition', async () => {
  const { names } = await extract('ja', ['変数は関数内で定義する。関数内の変数は消える。']);
  expect(names).toContain('関数');
  expect(names).not.toContain('関数内');
});

test('the prefix of an ordinal ends no Japanese term', async () => {
  const { names } = await extract('ja', ['民法第五条を適用する。民法第八条は適用しない。民法第九条を見る。']);
  expect(names).toContain('民法');
  expect(names.filter((name) => name.endsWith('第'))).toEqual([]);
});

test('a cross-reference is no Japanese term, though other words begin like one', async () => {
  const { names } = await extract('ja', [
    '第一条 事業者は、本人の同意を得る。',
    '第二条 前条の同意は、本人が書面で示す。',
    '第三条 前条の書面は、事業者が保存する。',
  ]);
  expect(names.filter((name) => name.includes('前条'))).toEqual([]);
  expect(names).toEqual(expect.arrayContaining(['本人', '同意']));
});

test('a quoted heading is no term, though a quoted phrase is', async () => {
  const referring = (number) => [
    `Some cards need a driver (see Section ${number}, "Missing Firmware").`,
    `Read Section ${number}, "Missing Firmware" before you start.`,
  ];
  const termhoodWith = async (heading) => {
    const { terms } = await extract('en', [...referring('6.4'), '', heading, '', 'Copy the files.'], 'default', 100);
    return terms.find(({ term }) => /^missing firmware$/i.test(term)).termhood;
  };
  expect(await termhoodWith('6.4. Missing Firmware')).toBeLessThan((await termhoodWith('Missing Firmware')) / 3);
});

test('a headword that would not lead back to the text gives way to a written form', async () => {
  const { text, terms } = await extract(
    'da',
    ['Brug apt til at hente pakker.', 'Du kan også starte apt igen.'],
    'default',
    20,
  );
  expect(terms.map(({ term }) => term)).toContain('apt');
  for (const { term } of terms) expect(findPhrase(text, term), term).not.toEqual([]);
});

test('a name keeps the ending that an apostrophe ties to it', async () => {
  const { names } = await extract('pl', [
    'Prawo Ampère’a opisuje pole magnetyczne.',
    'Stosujemy prawo Ampère’a do solenoidu.',
    'Z prawa Ampère’a wynika wzór.',
  ]);
  expect(names).toContain('prawo Ampère’a');
  expect(names).not.toContain('prawo Ampère');
});

test.each(['Pneumo- und Hämatothorax', 'Pneumo-, Chylo- oder Hämatothorax'])(
  'half a word before a suspended hyphen is no term: %s',
  async (phrase) => {
    const { names } = await extract('de', [`Ein ${phrase} ist selten.`, `Wir behandeln den ${phrase} sofort.`]);
    expect(names).toContain('Hämatothorax');
    expect(names).not.toContain('Pneumo');
  },
);

test('the end of a defined name is not defined itself', async () => {
  const { named } = await extract(
    'en',
    ['"Head of the agency" means the person who runs it.', 'An agency keeps records.', 'Ask the head of the agency.'],
    'default',
    100,
  );
  expect(named('head of the agency').signs).toContain('defined');
  expect(named('agency').signs).not.toContain('defined');
});

test('an ordinal with a noun that the text numbers throughout is a label', async () => {
  const { names } = await extract('nl', [
    ...['eerste', 'tweede', 'derde', 'vierde', 'vijfde'].flatMap((ordinal) => [
      `De ${ordinal} afdeling geldt voor de rechter.`,
      `Zie ook de ${ordinal} afdeling.`,
    ]),
    'De zaak dient in eerste aanleg.',
    'Het vonnis in eerste aanleg blijft staan.',
  ]);
  expect(names).toContain('eerste aanleg');
  expect(names.filter((name) => name.endsWith(' afdeling'))).toEqual([]);
});

test.each([
  ['ja', '制御装置', '前記', ['前記制御装置は弁を開く。', '前記制御装置が信号を送る。', '制御装置を備える。']],
  ['zh-Hans', '控制装置', '这个', ['这个控制装置打开阀门。', '这个控制装置发送信号。', '它包括控制装置。']],
  ['zh-Hans', '控制装置', '所述', ['所述控制装置打开阀门。', '所述控制装置发送信号。', '它包括控制装置。']],
])('the "said" of a patent is no part of a term in %s', async (language, term, said, sentences) => {
  const { names } = await extract(language, sentences, 'default', 50);
  expect(names).toContain(term);
  expect(names.filter((name) => name.includes(said) && name !== said)).toEqual([]);
});
