import { describe, expect, test } from 'vitest';
import { buildXlsx, sheetRows, xlsxOf } from '../../formats/testing/packages';
import { encode, file } from '../../formats/testing/text-files';
import { inspectFile, readGlossary, readGlossaryFor, readTermList } from './index';
import { entriesOf } from './testing/read';

const ENTRIES = [
  ['relay', 'Relais'],
  ['fuse, slow', 'träge Sicherung'],
];

describe('a table gives the same entries', () => {
  test.each([
    ['with commas', 'a.csv', 'relay,Relais\n"fuse, slow",träge Sicherung\n'],
    ['with semicolons', 'a.csv', 'relay;Relais\r\nfuse, slow;träge Sicherung'],
    ['with tabs', 'a.txt', '# Glossary\nrelay\tRelais\nfuse, slow\tträge Sicherung\n'],
    ['with every cell quoted', 'a.tsv', '"relay"\t"Relais"\n"fuse, slow"\t"träge Sicherung"\n'],
    ['with spaces', 'a.csv', 'relay, "Relais"\n"fuse, slow", "träge Sicherung"\n'],
    ['with its delimiter named', 'a.csv', 'sep=|\nrelay|Relais\nfuse, slow|träge Sicherung\n'],
    ['with a title and empty rows', 'a.csv', 'Our terms;\n;\n\nrelay;Relais\n;\nfuse, slow;träge Sicherung\n'],
    [
      'with a title and a header',
      'a.csv',
      'Terms, March\nSource term,Target term\nrelay,Relais\n"fuse, slow",träge Sicherung',
    ],
    ['with language names', 'a.csv', 'Englisch;Deutsch\nrelay;Relais\nfuse, slow;träge Sicherung'],
    ['with columns in another order', 'a.csv', 'ID;Translation;Term\n1;Relais;relay\n2;träge Sicherung;fuse, slow'],
    ['with numbered rows', 'a.csv', ';1;relay;Relais\n;2;fuse, slow;träge Sicherung'],
    [
      "as Excel's Unicode text",
      'a.txt',
      encode('\ufeffrelay\tRelais\r\n"fuse, slow"\tträge Sicherung\r\n', 'UTF-16LE'),
    ],
    [
      'as a workbook',
      'a.xlsx',
      buildXlsx([['Our terms'], [], ['', 'en-US', 'de_DE'], ...ENTRIES.map((row) => ['', ...row])]),
    ],
  ])('%s', async (_, name, content) => expect(await entriesOf(name, content)).toEqual(ENTRIES));
});

test.each(['source,Quelle', 'English,Englisch', 'no,nein', 'term,Begriff'])(
  'the first row %s is an entry',
  async (row) => {
    expect(await entriesOf('a.csv', `${row}\nrelay,Relais`)).toHaveLength(2);
  },
);

test('columns are chosen by the languages of the header', async () => {
  const table = 'English,日本語,French,Comment\nrelay,リレー,relais,Electrical';
  const { entries } = await readGlossary(file('a.csv', table), { sourceLanguage: 'fr', targetLanguage: 'ja' });
  expect(entries).toEqual([{ source: 'relais', target: 'リレー', note: 'Electrical' }]);
  await expect(entriesOf('a.csv', table)).rejects.toThrow('a.csv holds en, ja, fr: choose');
});

test("the user's choice of columns outranks the header and the position", async () => {
  const rows = 'E-1,relay,old,Relais\nE-2,fuse,new,Sicherung';
  for (const table of [rows, `Source,Target,Note,German\n${rows}`])
    expect(await entriesOf('a.csv', table, { columns: [1, 3] })).toEqual([
      ['relay', 'Relais'],
      ['fuse', 'Sicherung'],
    ]);
});

test('a word above the rows’ numbers marks a header in any language', async () => {
  const table =
    'Sorszám;Szó;Fordítás;Terület\n1;relé;Relais;elektro\n2;szelep;Ventil;\n2a;tengely;Welle;\n3;rugó;Feder;';
  const { entries } = await readGlossary(file('a.csv', table));
  expect(entries.map(({ source, target }) => `${source}=${target}`)).toEqual([
    'relé=Relais',
    'szelep=Ventil',
    'tengely=Welle',
    'rugó=Feder',
  ]);
  expect(await entriesOf('a.csv', 'zero;null\n1;eins\n2;zwei\n3;drei')).toHaveLength(4);
});

test('a table reports its first rows and the columns that were read', async () => {
  const rows = [['ID', 'German', 'French', 'English'], ...Array.from('abcdef', (cell) => ['', cell, cell, cell])];
  const workbook = file('a.xlsx', buildXlsx([['Our terms'], ...rows]));
  const { table } = await readGlossary(workbook, { sourceLanguage: 'en', targetLanguage: 'de' });
  expect(table).toEqual({ rows: rows.slice(0, 5), columns: [3, 1] });
});

test('a decimal comma does not make two columns of a tab-separated file', async () => {
  await expect(entriesOf('a.tsv', 'Relais\n3,5-Zoll-Diskette\nSicherung')).rejects.toThrow(
    'a.tsv holds no translations',
  );
});

describe('a glossary for two texts', () => {
  const texts = {
    source: { name: 'en.txt', content: 'Switch off the power before you check the relay and change the fuse.' },
    target: { name: 'ja.txt', content: 'リレーを点検してヒューズを交換する前に、電源を切ってください。' },
  };

  test.each([
    ['stays as it is', 'relay,リレー', 0],
    ['is turned round, with a warning', 'リレー,relay', 1],
    ['is read in their languages', 'French,Japanese,English\nrelais,リレー,relay', 0],
  ])('%s', async (_, table, warningCount) => {
    const { entries, warnings } = await readGlossaryFor(texts, file('a.csv', table));
    expect([entries, warnings.length]).toEqual([[{ source: 'relay', target: 'リレー' }], warningCount]);
  });
});

test('an unclosed quotation mark is refused with its line, not read to the end of the file', async () => {
  await expect(entriesOf('a.csv', 'a,b\nc,"d\ne,f\n')).rejects.toThrow('a.csv has a quotation mark on line 2');
});

test('a workbook is read from its table, without the readings of Japanese cells', async () => {
  const strings = '<si><t>relay</t></si><si><r><t>継電</t></r><r><t>器</t></r><rPh><t>ケイデンキ</t></rPh></si>';
  const terms = '<row><c r="B9" t="s"><v>0</v></c><c r="D9" t="s"><v>1</v></c><c r="XFD9"><v>1</v></c></row>';
  const { entries, warnings } = await readGlossary(
    file('a.xlsx', xlsxOf({ About: sheetRows([['Read'], ['me']]), Terms: terms }, strings)),
  );
  expect([entries, warnings]).toEqual([
    [{ source: 'relay', target: '継電器' }],
    ['a.xlsx was read from its sheet "Terms", without "About".'],
  ]);
});

test('TBX pairs synonyms, and leaves out deprecated terms', async () => {
  const term = (text, status = 'admitted') =>
    `<termSec><term>${text}</term><termNote type="usageStatus">${status}</termNote></termSec>`;
  const concept = `<langSec xml:lang="de">${term('Sicherung')}${term('Stöpsel', 'deprecated')}</langSec><langSec xml:lang="en">${term('fuse')}${term('cutout')}</langSec>`;
  expect(await entriesOf('a.tbx', `<tbx xml:lang="en"><conceptEntry>${concept}</conceptEntry></tbx>`)).toEqual([
    ['fuse', 'Sicherung'],
    ['cutout', 'Sicherung'],
  ]);
});

test("of the command's ranked candidates, the best is the entry", async () => {
  const terms = [
    {
      term: 'relay',
      frequency: 4,
      candidates: [
        { text: 'Relais', score: 0.9 },
        { text: 'das', score: 0.1 },
      ],
    },
  ];
  expect(await entriesOf('a.json', JSON.stringify({ terms }))).toEqual([['relay', 'Relais']]);
});

test('a table of sentences is a bilingual file, and one of terms a glossary', async () => {
  const kindOf = async (table) => (await inspectFile(file('a.tsv', table))).kind;
  expect(await kindOf('Check the relay before the fuse.\tPrüfen Sie zuerst das Relais.')).toBe('bilingual');
  expect(await kindOf('relay\tRelais')).toBe('glossary');
});

describe('a term list', () => {
  const termsOf = async (name, content) => (await readTermList(file(name, content))).terms;

  test.each([
    [['fuse, slow', 'relay, main', '1,2-diol']],
    [['"smart" meter', '3.5" disk', 'a; b']],
    [['Term', '#define', 'Term', '=SUM']],
  ])('is spelled as given: %j', async (terms) =>
    expect(await termsOf('terms.txt', `\ufeff${terms.join(' \r\n\r\n')}`)).toEqual(terms),
  );

  test('may be one column saved by a spreadsheet', async () => {
    expect(await termsOf('a.csv', 'relay\n"fuse, slow"\n')).toEqual(['relay', 'fuse, slow']);
    expect(await termsOf('a.xlsx', buildXlsx([['Term'], ['relay'], ['fuse']]))).toEqual(['relay', 'fuse']);
  });

  test('may have a header and a column of counts', async () => {
    expect(await termsOf('a.csv', 'Frequency;Term\n12;relay\n7;fuse\n')).toEqual(['relay', 'fuse']);
  });

  test('may be a glossary in which few terms are translated yet', async () => {
    expect(await termsOf('a.csv', 'relay,\nfuse,\nmotor,Motor\n')).toEqual(['relay', 'fuse', 'motor']);
    expect(await termsOf('a.txt', 'relay\t12\nfuse\t7\n')).toEqual(['relay', 'fuse']);
  });
});
