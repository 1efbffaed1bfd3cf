import { describe, expect, test } from 'vitest';
import { sliceSpan } from '../../engine/model/span';
import { compoundFileOf, docOf } from '../../formats/testing/old-office';
import { buildDocx, buildZip } from '../../formats/testing/packages';
import { buildTmx, encode, file, tmxOf } from '../../formats/testing/text-files';
import { ENCODINGS, inspectFile, MAX_BYTES, readSide } from './index';
import { contentOf } from './testing/read';

const TEXTS = {
  Shift_JIS: '変圧器を点検する前に、必ず電源を切ってください。①番の端子は接地します。\n',
  'EUC-JP': '変圧器を点検する前に、必ず電源を切ってください。\n',
  GB18030: '检查变压器之前，请务必切断电源。接线端子必须接地。\n',
  Big5: '檢查變壓器之前，請務必切斷電源。接線端子必須接地。\n',
  'EUC-KR': '변압기를 점검하기 전에 반드시 전원을 끄십시오. 똠방각하.\n',
  'windows-1250': 'Před kontrolou transformátoru vždy vypněte napájení. Svorka musí být uzemněna, jinak hrozí úraz.\n',
  'windows-1251': 'Перед проверкой трансформатора обязательно отключите питание.\n',
  'windows-1252': 'Vérifiez le “transformateur” à 5 € – c’est très sûr.\n',
  'windows-1253': 'Πριν από τον έλεγχο του μετασχηματιστή, διακόψτε την παροχή ρεύματος.\n',
  'windows-1254': 'Transformatörü kontrol etmeden önce gücü kapatın. Bağlantı ucu topraklanmış olmalıdır.\n',
  'windows-1255': 'לפני בדיקת השנאי יש לנתק את אספקת החשמל.\n',
  'windows-1256': 'قبل فحص المحول يجب فصل التيار الكهربائي.\n',
  'windows-1257': 'Prieš tikrindami transformatorių, būtinai išjunkite maitinimą. Gnybtas turi būti įžemintas.\n',
};

describe('encodings', () => {
  test.each(Object.entries(TEXTS))('finds %s', async (encoding, text) => {
    expect(await readSide([file('a.txt', encode(text, encoding))])).toMatchObject({
      encoding,
      text: { content: text },
    });
  });

  test.each(['UTF-8', 'UTF-16LE', 'UTF-16BE'])('reads %s with and without a byte-order mark', async (encoding) => {
    for (const text of [...Object.values(TEXTS), TEXTS.Shift_JIS.trim(), 'Word', '第一、\u3000一つ。\n'])
      for (const mark of ['', '\ufeff']) expect(await contentOf('a.txt', encode(mark + text, encoding))).toBe(text);
  });

  test.each(ENCODINGS.filter(({ id }) => id !== 'ISO-2022-JP'))('$id can be chosen', async ({ id }) => {
    expect(await contentOf('a.txt', encode('Relay 5', id), { encoding: id })).toBe('Relay 5');
  });

  test('reads ISO-2022-JP and UTF-32', async () => {
    expect(await contentOf('a.txt', '\x1b$B$"$$\x1b(B')).toBe('あい');
    expect(await contentOf('a.txt', encode('\ufeff𠮷a', 'UTF-32LE'))).toBe('𠮷a');
  });

  test('looks past pages of English', async () => {
    const text = 'Plain words.\n'.repeat(20_000) + TEXTS.Shift_JIS;
    expect(await contentOf('a.txt', encode(text, 'Shift_JIS'))).toBe(text);
  });

  test('takes a choice under any usual name, and refuses an unknown one', async () => {
    expect(await contentOf('a.txt', encode('é', 'latin1'), { encoding: 'cp1251' })).toBe('й');
    await expect(contentOf('a.txt', 'a', { encoding: 'klingon' })).rejects.toThrow('not a known encoding');
  });

  test('warns of a guess on little evidence, and of UTF-8 that is cut off', async () => {
    expect((await readSide([file('a.txt', encode('A café.', 'latin1'))])).warnings[0]).toMatch(/little evidence/);
    const cut = await readSide([file('a.txt', encode(TEXTS.Big5, 'UTF-8').slice(0, -2))]);
    expect(cut.warnings).toEqual([
      'a.txt has 1 character that cannot be read as UTF-8, or that an earlier program replaced with \ufffd.',
    ]);
  });
});

describe('plain text', () => {
  test('has its line ends and accents normalised', async () => {
    expect(await contentOf('a.txt', 'a\r\nb\rcafe\u0301\n')).toBe('a\nb\ncafé\n');
  });

  test.each([
    '<html><p>Quoted</p></html>',
    '# Title\n\n*a* [b](c)',
    'a,b\nc,d\n',
    'a\tb\nc\td\n',
    '  wrapped-\nline \u00ad Ａ\n\n\n',
  ])('stays as it is: %j', async (text) => expect(await contentOf('a.txt', text)).toBe(text));

  test('is a document, even when its paragraphs are indented or numbered with tabs', async () => {
    for (const text of ['\tFirst, this.\n\tThen, that.\n', '1.\tFirst, this.\n2.\tThen, that.\n'])
      expect((await inspectFile(file('a.txt', text))).kind).toBe('document');
  });

  test.each(['a.txt', 'a.md', 'a.html'])('%s may be one line of 10 MB', async (name) => {
    expect(await contentOf(name, 'words'.padStart(10_000_000, 'word '))).toHaveLength(10_000_000);
  });
});

describe('several files', () => {
  const documentsIn = ({ text }) => text.documents.map((span) => `${span.name}: ${sliceSpan(text.content, span)}`);

  test('are read in natural order, without junk', async () => {
    const names = ['book/10.txt', 'book/.DS_Store', 'book/2.txt', 'book/~$2.docx', 'book/cover.png'];
    const side = await readSide(names.map((name, k) => file(name, `Text ${k}.`)));
    expect([side.text.name, ...documentsIn(side), ...side.warnings]).toEqual([
      'book',
      'book/2.txt: Text 2.',
      'book/10.txt: Text 0.',
    ]);
  });

  test('may come in a ZIP, in several formats', async () => {
    const side = await readSide([
      file('a.zip', buildZip({ 'b.docx': buildDocx(['Two.']), '__MACOSX/._b.docx': 'x', 'a.txt': 'One.' })),
    ]);
    expect([side.format, ...documentsIn(side)]).toEqual(['Plain text, DOCX', 'a.txt: One.', 'b.docx: Two.']);
  });

  test.each([
    ['cp866', ['Введение.txt', 'Насос.txt']],
    ['cp850', ['Größe.txt', 'Übersicht.txt']],
    ['cp1252', ['Größe.txt', 'Résumé.txt']],
    ['Shift_JIS', ['取扱説明書.txt', '点検の手順.txt']],
    ['GBK', ['使用说明书.txt', '安全检查.txt']],
  ])('keep their names in a ZIP that Windows wrote in %s', async (encoding, names) => {
    const spelled = names.map((name) => Buffer.from(encode(name, encoding)).toString('latin1'));
    const standIn = (name, k) => 'xy'[k].repeat(name.length);
    const zip = Buffer.from(buildZip(Object.fromEntries(spelled.map((name, k) => [standIn(name, k), 'Text.']))));
    const renamed = spelled.reduce(
      (bytes, name, k) => bytes.replaceAll(standIn(name, k), name),
      zip.toString('latin1'),
    );
    const { text } = await readSide([file('a.zip', Buffer.from(renamed, 'latin1'))]);
    expect(text.documents.map(({ name }) => name)).toEqual(names);
  });

  test('survive one that cannot be read', async () => {
    const { text, warnings } = await readSide([
      file('a.txt', 'One.'),
      file('b.docx', buildDocx(['Two.']).slice(0, 99)),
    ]);
    expect([text.content, ...warnings]).toEqual([
      'One.',
      expect.stringMatching(/^b\.docx is damaged.* It was left out\.$/),
    ]);
  });

  test('a bilingual file gives the language asked for', async () => {
    expect(await contentOf('a.tmx', buildTmx([['cat', 'Katze']], 'en', 'de'), { language: 'de' })).toBe('Katze');
  });
});

describe('refusals', () => {
  /** A ZIP whose directory claims another unpacked size for its one entry. */
  function claimingSize(size) {
    const zip = Buffer.from(buildZip({ 'a.txt': 'word '.repeat(100_000) }));
    zip.writeUInt32LE(size, zip.indexOf('PK\x01\x02') + 24);
    return zip;
  }
  const manyFiles = () => buildZip(Object.fromEntries(Array.from({ length: 10_001 }, (_, k) => [`${k}.txt`, ''])));

  test.each([
    ['a.txt', 'is empty', () => ''],
    ['a.txt', 'holds no text', () => '\ufeff \n'],
    ['a.docx', 'holds no text', () => buildDocx([''])],
    ['a.zip', 'holds no documents', () => buildZip({ '.hidden': 'x' })],
    ['a.ppt', 'is an old Office file', () => compoundFileOf({ 'PowerPoint Document': [1] })],
    ['a.docx', 'is protected by a password', () => compoundFileOf({ EncryptedPackage: [1] })],
    ['a.doc', 'is protected by a password', () => docOf([{ text: 'Text.' }], 0x100)],
    ['a.rtf', 'is nested deeper than the limit of 200 levels', () => `{\\rtf1 ${'{'.repeat(200)}`],
    ['a.json', 'is nested deeper than the limit of 200 levels', () => `${'['.repeat(300)}${']'.repeat(300)}`],
    ['a.txt', 'is not text', () => Uint8Array.from({ length: 4000 }, (_, k) => (k * k * 31 + (k >> 3)) % 251)],
    ['a.txt', 'is more than the limit of 500 MB', () => new Uint8Array(MAX_BYTES + 1)],
    ['a.zip', 'unpacks to more than the limit of 500 MB', () => claimingSize(MAX_BYTES + 1)],
    ['a.zip', 'is damaged', () => claimingSize(10)],
    ['a.zip', 'holds more than the limit of 10,000 documents', manyFiles],
    ['a.txt', 'has more than 5 million words', () => 'word '.repeat(5_000_001)],
    [
      'a.zip',
      'has more than 5 million words',
      () => buildZip({ 1: 'a '.repeat(3_000_000), 2: 'b '.repeat(3_000_000) }),
    ],
    ['a.docx', 'has more than 5 million words', () => buildDocx(Array(5001).fill('a '.repeat(1000)))],
    ['a.tmx', 'is nested deeper than the limit of 200 levels', () => tmxOf('<hi>'.repeat(199))],
  ])('%s %s', async (name, cause, build) => {
    await expect(contentOf(name, build())).rejects.toThrow(`${name} ${cause}`);
  });
});
