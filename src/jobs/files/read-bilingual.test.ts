import { describe, expect, test } from 'vitest';
import { buildDocx, buildZip } from '../../formats/testing/packages';
import { encode, file, tmxOf, tu } from '../../formats/testing/text-files';
import { inspectFile, LanguageChoiceNeeded, readBilingual } from './index';
import { pairsIn, pairsOf } from './testing/read';

async function read(name, content) {
  const reading = await readBilingual([file(name, content)]);
  return [pairsIn(reading), reading.skipped];
}

describe('several files', () => {
  const FILES = {
    '10.tmx': tmxOf(tu({ 'zh-TW': '狗', en: 'dog' }) + tu({ 'zh-TW': '鳥', en: 'bird' }) + tu({ en: 'fish' }), 'zh-TW'),
    '2.tmx': tmxOf(tu({ en: 'cat', 'zh-TW': '貓' }) + tu({ en: 'cow' })),
    'french.tmx': tmxOf(tu({ en: 'cat', fr: 'chat' })),
    'notes.txt': 'Dear Sir, hello\nYours, Acme',
    'simplified.tmx': tmxOf(tu({ en: 'cat', 'zh-CN': '猫' })),
  };
  const loose = Object.entries(FILES).map(([name, content]) => file(name, content));

  test.each([
    ['loose', loose],
    ['in a ZIP', [file('job.zip', buildZip(FILES))]],
  ])('%s are one memory, in the languages of the first', async (_, files) => {
    const reading = await readBilingual(files);
    expect(pairsIn(reading)).toEqual([
      ['cat', '貓'],
      ['dog', '狗'],
      ['bird', '鳥'],
    ]);
    const { content, documents } = reading.target;
    expect(documents.map(({ name, from, to }) => [name, content.slice(from, to)])).toEqual([
      ['2.tmx', '貓'],
      ['10.tmx', '狗\n\n鳥'],
    ]);
    expect(reading.skipped).toEqual({ empty: 2 });
    const leftOut = reading.warnings.filter((warning) => warning.endsWith('It was left out.'));
    expect(leftOut.map((warning) => warning.split(' ')[0])).toEqual(['french.tmx', 'notes.txt', 'simplified.tmx']);
  });

  test('are read in the languages asked for', async () => {
    expect(pairsIn(await readBilingual(loose, { targetLanguage: 'fr' }))).toEqual([['cat', 'chat']]);
  });
});

describe('TMX', () => {
  const THREE = tmxOf(tu({ en: 'cat', 'zh-CN': '猫', 'zh-TW': '貓' }));

  test('is read by language, however the code is spelled', async () => {
    const tmx = tmxOf(tu({ de_DE: 'Katze', EN: 'cat' }) + tu({ 'en-US': 'dog', 'DE-de': 'Hund' }), 'en-us');
    expect(await pairsOf('a.tmx', encode(`\ufeff${tmx}`, 'UTF-16BE'))).toEqual([
      ['cat', 'Katze'],
      ['dog', 'Hund'],
    ]);
    expect((await pairsOf('a.tmx', tmx, { sourceLanguage: 'de' }))[0]).toEqual(['Katze', 'cat']);
  });

  test('asks which of three languages to read', async () => {
    const refusal = await pairsOf('a.tmx', THREE).catch((error) => error);
    expect(refusal).toBeInstanceOf(LanguageChoiceNeeded);
    expect(refusal.languages).toEqual(['en', 'zh-CN', 'zh-TW']);
    expect(await inspectFile(file('a.tmx', THREE))).toMatchObject({ kind: 'bilingual', languages: refusal.languages });
    expect(await pairsOf('a.tmx', THREE, { sourceLanguage: 'en-GB', targetLanguage: 'zh-Hant' })).toEqual([
      ['cat', '貓'],
    ]);
  });

  test('names a language that it lacks', async () => {
    await expect(pairsOf('a.tmx', THREE, { sourceLanguage: 'en', targetLanguage: 'fr' })).rejects.toThrow(
      'a.tmx has no text in fr; it holds en, zh-CN, zh-TW.',
    );
  });

  test('drops codes and forbidden characters, and keeps highlighted text', async () => {
    const en = '<bpt i="1">&lt;b></bpt>A<ept i="1">&lt;/b></ept> <hi>big</hi><ph>&lt;br/></ph>black&#xB;cat&#x1F;';
    expect(await pairsOf('a.tmx', tmxOf(tu({ en, de: 'Katze\x01' })))).toEqual([['A big black cat', 'Katze']]);
  });

  test('never follows a DTD or an entity that refers elsewhere', async () => {
    const doctype =
      '<!DOCTYPE tmx SYSTEM "tmx14.dtd" [<!ENTITY a "Acme"><!ENTITY b "&a;&a;"><!ENTITY c SYSTEM "other.txt">]>';
    const tmx = tmxOf(tu({ en: '&a;&b;&c; cat', de: 'Katze' })).replace('<tmx', `${doctype}<tmx`);
    expect(await pairsOf('a.tmx', tmx)).toEqual([['Acme cat', 'Katze']]);
  });
});

describe('XLIFF', () => {
  const version1 = (body) =>
    `<xliff><file source-language="en" target-language="de"><body>${body}</body></file></xliff>`;
  const unit = (source, target, rest = '') =>
    `<trans-unit><source>${source}</source><target>${target}</target>${rest}</trans-unit>`;

  test('1.2 counts what it skips', async () => {
    const units = [
      unit('A <g id="1">cat</g><x id="2"/>', 'Katze', '<alt-trans><target>Kater</target></alt-trans>'),
      `<group translate="no">${unit('Acme', 'Acme')}</group>`,
      unit('dog', ''),
    ];
    expect(await read('a.xlf', version1(units.join('')))).toEqual([
      [['A cat', 'Katze']],
      { alternative: 1, untranslatable: 1, empty: 1 },
    ]);
  });

  test('SDLXLIFF pairs segments by mid, without tracked deletions', async () => {
    const mark = (mid, text) => `<mrk mtype="seg" mid="${mid}">${text}</mrk>`;
    const target = `<g>${mark(2, 'Zwei.')}</g>${mark(1, '<mrk mtype="x-sdl-deleted">Alt</mrk>Eins.')}`;
    const body = unit('One. Two.', target, `<seg-source>${mark(1, 'One.')} ${mark(2, 'Two.')}</seg-source>`);
    expect(await pairsOf('a.sdlxliff', version1(body))).toEqual([
      ['One.', 'Eins.'],
      ['Two.', 'Zwei.'],
    ]);
  });

  test('2.x pairs segments, and leaves modules alone', async () => {
    const xliff =
      '<xliff srcLang="en" trgLang="de"><file><unit><mtc:matches><mtc:match><source>x</source><target>y</target></mtc:match></mtc:matches>' +
      '<segment><source><pc id="1">One</pc><ph id="2"/>.</source><target>Eins.</target></segment><ignorable><source> </source></ignorable>' +
      '<segment><source>Two.</source></segment></unit></file></xliff>';
    expect(await read('a.xlf', xliff)).toEqual([[['One.', 'Eins.']], { empty: 1 }]);
  });
});

test('PO skips fuzzy, obsolete and empty messages, and drops placeholders and access keys', async () => {
  const po = String.raw`# Comment
#, fuzzy
msgid ""
msgstr "Language: de\n"
"Content-Type: text/plain; charset=ISO-8859-1\n"

msgctxt "menu"
msgid "_Open "
"\"it\""
msgstr "Ö_ffnen"

#, c-format, fuzzy
msgid "Close"
msgstr "Nah"

#, fuzzy
#~ msgid "Old"
#~ msgstr "Alt"

msgid "%d file in user_dir"
msgid_plural "%d files"
msgstr[0] "%d Datei in user_dir"
msgstr[1] "%d Dateien"

msgid "Main&nbsp;relay"
msgstr "<b>Hauptrelais</b>"

msgid "Quit"
msgstr ""
`;
  expect(await read('a.po', encode(po, 'latin1'))).toEqual([
    [
      ['Open "it"', 'Öffnen'],
      ['file in user_dir', 'Datei in user_dir'],
      ['files', 'Dateien'],
      ['Main relay', 'Hauptrelais'],
    ],
    { obsolete: 1, fuzzy: 1, empty: 1 },
  ]);
});

test.each([
  ['a.docx', buildDocx(['Text.'])],
  ['a.txt', 'First, check the relay.\nThen the fuse.\nFinally, the motor, if it runs.\n'],
  ['one comma a line.txt', 'First, check the relay.\nIf it holds, change the fuse.\n'],
])('%s, which holds one text, is not taken for a bilingual file', async (name, content) => {
  await expect(pairsOf(name, content)).rejects.toThrow(/not a bilingual file/);
});
