import { describe, expect, test } from 'vitest';
import { sdltmOf, tradosText } from '../../formats/testing/databases';
import { buildXls } from '../../formats/testing/old-office';
import { buildZip, odsOf, odsRow } from '../../formats/testing/packages';
import { encode, file, tmxOf, tu } from '../../formats/testing/text-files';
import { inspectFile, readBilingual, readGlossary, readTermList } from './index';
import { contentOf, entriesOf, pairsIn, pairsOf } from './testing/read';

const xliff = (body, target = 'de', head = '') =>
  `<xliff ${head}><file source-language="en" target-language="${target}"><body>${body}</body></file></xliff>`;
const unit = (source, target, marks = '') =>
  `<trans-unit ${marks}><source>${source}</source><target>${target}</target></trans-unit>`;
const PHRASE = 'xmlns:m="http://www.memsource.com/mxlf/2.0"';

async function read(name, content, options?) {
  const reading = await readBilingual([file(name, content)], options);
  return [pairsIn(reading), reading.skipped];
}

describe('XLIFF', () => {
  const trados = (source, target, marks) =>
    `<trans-unit><seg-source><mrk mtype="seg" mid="1">${source}</mrk></seg-source><target><mrk mtype="seg" mid="1">${target}</mrk></target>` +
    `<sdl:seg-defs><sdl:seg id="1" ${marks}/></sdl:seg-defs></trans-unit>`;

  test.each([
    ['conf="Draft"', 'draft', trados],
    ['conf="Draft" origin="tm" percent="78"', 'fuzzy', trados],
    ['conf="RejectedTranslation"', 'rejected', trados],
    ['mq:status="PreTranslated"', 'draft', unit],
    ['mq:status="Rejected"', 'rejected', unit],
    ['m:confirmed="0"', 'draft', unit],
  ])('leaves out a segment with %s', async (marks, reason, build) => {
    const body = unit('relay', 'Relais') + build('fuse', 'Relais', marks);
    expect(await read('a.xlf', xliff(body))).toEqual([[['relay', 'Relais']], { [reason]: 1 }]);
  });

  test('of nothing but drafts is read, with a warning', async () => {
    const reading = await readBilingual([file('a.xlf', xliff(trados('fuse', 'Sicherung', 'conf="Draft"')))]);
    expect([pairsIn(reading), reading.warnings]).toEqual([
      [['fuse', 'Sicherung']],
      [expect.stringContaining('drafts were read')],
    ]);
  });

  test.each([
    ['memoQ’s tracked deletion', xliff(unit('a', 'das <mrk mq:tctype="del">alte </mrk>Relais'))],
    ['memoQ’s line break', xliff(unit('a', 'das<ph>&lt;mq:ch val="\n" /></ph>Relais'))],
    ['Trados’s line break', xliff(`<tag id="7"><ph>&lt;br/></ph></tag>${unit('a', 'das<x id="7"/>Relais')}`)],
    ['Phrase’s tags', xliff(unit('a', '{1}das {b>Relais&lt;b}'), 'de', PHRASE)],
    [
      'a line break of version 2',
      '<xliff><file><unit><originalData><data id="d">&lt;br/></data></originalData>' +
        '<segment><source>a</source><target>das<ph id="1" dataRef="d"/>Relais</target></segment></unit></file></xliff>',
    ],
  ])('reads past %s', async (_, content) => expect(await pairsOf('a.xlf', content)).toEqual([['a', 'das Relais']]));
});

test('a memory’s regions are one language, unless one is asked for', async () => {
  const tmx = tmxOf(tu({ 'en-US': 'January', 'de-DE': 'Januar' }) + tu({ 'en-GB': 'colour', 'de-AT': 'Farbe' }));
  expect(await pairsOf('a.tmx', tmx)).toHaveLength(2);
  expect(await read('a.tmx', tmx, { targetLanguage: 'de-AT' })).toEqual([[['colour', 'Farbe']], { foreign: 1 }]);
});

test('a Trados memory parts words at a tag that stands alone, but not at formatting', async () => {
  const [alone, start] = ['Standalone', 'Start'].map((type) => `<Tag><Type>${type}</Type></Tag>`);
  const source = [tradosText('Main'), alone, tradosText('re'), start, tradosText('lay')].join('');
  expect(await pairsOf('a.sdltm', sdltmOf([[source, tradosText('主リレー')]]))).toEqual([['Main relay', '主リレー']]);
});

describe('a Trados package', () => {
  const packed = (german, french) =>
    buildZip({
      'Job.sdlproj': '<Project/>',
      'Reports/Analysis.xml': '<task>Report</task>',
      'en/a.docx.sdlxliff': xliff(unit('relay', ''), ''),
      'de/a.docx.sdlxliff': xliff(unit('relay', german)),
      'fr/a.docx.sdlxliff': xliff(unit('relay', french), 'fr'),
    });

  test('gives its source once while it is untranslated', async () => {
    expect(await contentOf('a.sdlppx', packed('', ''))).toBe('relay');
    expect((await inspectFile(file('a.sdlppx', packed('', '')))).kind).toBe('document');
  });

  test('gives the pairs of the language that is translated, or of the one chosen', async () => {
    expect(await read('a.sdlrpx', packed('', 'relais'))).toEqual([[['relay', 'relais']], {}]);
    const choice = { sourceLanguage: 'en', targetLanguage: 'de' };
    expect(await read('a.sdlrpx', packed('Relais', 'relais'), choice)).toEqual([[['relay', 'Relais']], {}]);
  });
});

test('a Wordfast memory loses its tags and its deleted units', async () => {
  const lines = [
    '%20250101~120000\t%User\t%TU=2\t%EN-US\t%Wordfast TM\t%DE-01',
    "20250101~120000\tAB\t0\tEN-US\t&tA;Relay&tB;&'AE;\tDE-01\tRelais\tEL",
    'xx250101~120000\tAB\t0\tEN-US\tSeal\tDE-01\tSeehund',
  ];
  expect(await read('a.txt', encode(`\ufeff${lines.join('\r\n')}`, 'UTF-16LE'))).toEqual([
    [['Relay®', 'Relais']],
    { obsolete: 1 },
  ]);
});

describe('a glossary table', () => {
  const SYNONYMS = [
    ['fuse', 'Sicherung'],
    ['fuse', 'Schmelzeinsatz'],
  ];
  const GERMAN = { sourceLanguage: 'en', targetLanguage: 'de' };

  test.each([
    ['in one cell', 'English,German\nfuse,Sicherung (n.); Schmelzeinsatz'],
    ['in repeated columns', 'English,German,German\nfuse,Sicherung,Schmelzeinsatz'],
    [
      'as memoQ writes them, without the forbidden one',
      'Entry_ID,Entry_Created,English_United_States,Term_Info,German_Germany,Term_Info,German_Germany,Term_Info,German_Germany,Term_Info\n' +
        '0,01/02/2025,fuse,,Stöpsel,HalfPrefix;NonTerm,Sicherung,HalfPrefix,Schmelzeinsatz,',
    ],
    ['in rows that name their languages', 'fuse,Sicherung,EN,DE\nfuse,fusible,EN,FR\nSchmelzeinsatz,fuse,DE,EN'],
  ])('has synonyms %s', async (_, table) => expect(await entriesOf('a.csv', table, GERMAN)).toEqual(SYNONYMS));

  test('gives the region asked for', async () => {
    const table = 'English,Portuguese (Brazil),Portuguese (Portugal)\ntrain,trem,comboio';
    expect(await entriesOf('a.csv', table, { targetLanguage: 'pt-PT' })).toEqual([['train', 'comboio']]);
  });

  test('says when its columns are a guess', async () => {
    const { warnings } = await readGlossary(file('a.csv', 'electrical,fuse,Sicherung'));
    expect(warnings).toEqual(['a.csv does not say which columns hold the two languages; columns 1 and 2 are a guess.']);
  });

  test('serves as a list of terms in each of its languages', async () => {
    const { termsByLanguage } = await readTermList(file('a.csv', 'Note,German,English\nold,Sicherung,fuse'));
    expect(termsByLanguage).toEqual({ de: ['Sicherung'], en: ['fuse'] });
  });

  test('in ODS has repeated cells, and no hidden sheet', async () => {
    const style = '<style:style style:name="off"><style:table-properties table:display="false"/></style:style>';
    const twice =
      '<table:table-row><table:table-cell table:number-columns-repeated="2"><text:p>Motor</text:p></table:table-cell></table:table-row>';
    const hidden = `<table:table table:style-name="off">${odsRow(['a', 'b']).repeat(3)}</table:table>`;
    expect(await entriesOf('a.ods', odsOf(`${style}${hidden}<table:table>${twice}</table:table>`))).toEqual([
      ['Motor', 'Motor'],
    ]);
  });

  test('may come from Excel 95', async () => {
    // The library writes nothing beyond ASCII in this version.
    const workbook = Buffer.from(buildXls([['door', 'T?r']], 'biff5'));
    workbook.write('Tür', workbook.indexOf('T?r'), 'latin1');
    expect(await entriesOf('a.xls', workbook)).toEqual([['door', 'Tür']]);
  });
});
