import { describe, expect, test } from 'vitest';
import { buildRtf, docOf } from '../../formats/testing/old-office';
import { buildDocx, docxOf, idmlOf, odtOf, wordParagraph, wordRun } from '../../formats/testing/packages';
import { accountOf, entriesOf } from './testing/read';

describe('DOCX', () => {
  const read = (body, related?) => accountOf('a.docx', docxOf(body, '', related));
  const run = (properties, text) => `<w:r><w:rPr>${properties}</w:rPr><w:t>${text}</w:t></w:r>`;
  const field = (instruction) =>
    `<w:r><w:fldChar w:fldCharType="begin"/><w:instrText>${instruction}</w:instrText><w:fldChar w:fldCharType="end"/></w:r>`;

  test('reads the Symbol font, as a symbol, a run or a field', async () => {
    const symbols = [
      '<w:r><w:sym w:font="Symbol" w:char="F06D"/></w:r>',
      run('<w:rFonts w:ascii="Symbol"/>', 'W\uf0b1'),
      field('SYMBOL 176 \\f "Symbol"'),
      '<w:r><w:sym w:font="Wingdings" w:char="F0FC"/></w:r>',
    ];
    expect(await read(`<w:p>${symbols.join('')}</w:p>`)).toEqual([['µΩ±°'], '1 pictogram']);
  });

  test('reads the word under a ruby field', async () => {
    const ruby = field('EQ \\* jc2 \\o\\ad(\\s\\up 9(けいでんき),継電器)');
    expect(await read(`<w:p>${ruby}${wordRun('です。')}</w:p>`)).toEqual([['継電器です。'], '1 ruby reading']);
  });

  test('joins a drop cap to its word', async () => {
    const cap = `<w:p><w:pPr><w:framePr w:dropCap="drop"/></w:pPr>${wordRun('R')}</w:p>`;
    expect(await read(cap + wordParagraph('elays click.'))).toEqual([['Relays click.'], '']);
  });

  test('leaves out what a style hides, unless the run shows it', async () => {
    const styles =
      '<w:styles><w:style w:styleId="Secret"><w:rPr><w:vanish/></w:rPr></w:style>' +
      '<w:style w:styleId="Memo"><w:basedOn w:val="Secret"/></w:style></w:styles>';
    const runs = `${wordRun('Hidden.')}${run('<w:vanish w:val="0"/>', 'Shown.')}`;
    const body = `<w:p><w:pPr><w:pStyle w:val="Memo"/></w:pPr>${runs}</w:p><w:p>${run('<w:rStyle w:val="Secret"/>', 'No.')}</w:p>`;
    expect(await read(body, [['styles', 'styles.xml', styles]])).toEqual([['Shown.'], '2 hidden passages']);
  });

  test('tells a typed note mark from an exponent', async () => {
    const raised = (text) => run('<w:vertAlign w:val="superscript"/>', text);
    const body = `<w:p>${wordRun('The pressure')}${raised('2')}${wordRun(' on 10')}${raised('3')}${wordRun(' m')}${raised('2')}</w:p>`;
    expect(await read(body)).toEqual([['The pressure on 10³ m²'], '1 note mark']);
  });

  test.each([
    ['part.html', '<p>Inside é.</p>'],
    ['part.mht', 'MIME-Version: 1.0\n\n--b\nContent-Type: text/html\n\n<p class=3D"a">Ins=\nide =C3=A9.</p>\n--b--\n'],
    ['part.rtf', buildRtf(['Inside é.'])],
    ['part.docx', buildDocx(['Inside é.'])],
  ])('reads an embedded %s in its place', async (path, content) => {
    const body = `${wordParagraph('Before.')}<w:altChunk r:id="rId0"/>${wordParagraph('After.')}`;
    expect(await read(body, [['aFChunk', path, content]])).toEqual([['Before.', 'Inside é.', 'After.'], '']);
  });

  test('reads a diagram, and counts a chart and a running head', async () => {
    const related = [
      ['diagramData', 'data.xml', '<dgm:pt><a:p><a:r><a:t>Step</a:t></a:r></a:p></dgm:pt>'],
      ['header', 'header2.xml', wordParagraph('Manual')],
    ];
    const body = `<w:p>${wordRun('See:')}<w:r><dgm:relIds r:dm="rId0"/><c:chart/></w:r></w:p>`;
    expect(await read(body, related)).toEqual([['See:', 'Step'], '1 running head, 1 chart']);
  });
});

test('ODT gives a shape’s text apart, without its title', async () => {
  const shape = '<draw:custom-shape><svg:title>Arrow</svg:title><text:p>Flow</text:p></draw:custom-shape>';
  expect(await accountOf('a.odt', odtOf(`<text:p>Open ${shape}it.</text:p>`))).toEqual([
    ['Open it.', 'Flow'],
    '1 picture description',
  ]);
});

describe('DOC', () => {
  test('gives a field’s result, without hidden or deleted text', async () => {
    const runs = [
      { text: 'See \x13 HYPERLINK "a" \x14the manual\x15' },
      { text: ' secretly', character: [0x3c, 0x08, 1] },
      { text: ' later', character: [0x00, 0x08, 1] },
      { text: '.\r' },
    ];
    expect(await accountOf('a.doc', docOf(runs))).toEqual([
      ['See the manual.'],
      '1 hidden passage, 1 tracked deletion',
    ]);
  });

  test('keeps the rows of a table', async () => {
    const row = (cells) => [
      { text: cells.map((cell) => `${cell}\x07`).join(''), paragraph: [0x16, 0x24, 1] },
      { text: '\x07', paragraph: [0x16, 0x24, 1, 0x17, 0x24, 1] },
    ];
    const rows = [
      ['relay', 'Relais'],
      ['fuse', 'Sicherung'],
    ];
    expect(await entriesOf('a.doc', docOf(rows.flatMap(row)))).toEqual(rows);
  });
});

describe('RTF', () => {
  const FONTS = String.raw`{\fonttbl{\f0\fcharset0 Arial;}{\f1\fcharset128 MS Mincho;}{\f2\fcharset204 Arial Cyr;}{\f3\fcharset2 Symbol;}}`;
  const rtf = (body) => String.raw`{\rtf1\ansi\ansicpg1252\deff0${FONTS}{\info{\title Title}}${body}}`;

  test('reads each font in its own code page', async () => {
    const body = String.raw`caf\'e9 {\f1 \'95\'5c\'8e\'a6} {\f2 \'f0\'e5\'eb\'e5} 5 {\f3 m}m \uc2\u26085\'93\'fa \{x\}`;
    expect(await accountOf('a.rtf', rtf(body))).toEqual([['café 表示 реле 5 µm 日 {x}'], '']);
  });

  test('gives notes apart, and counts what it leaves out', async () => {
    const body = String.raw`{\header Head\par}{\field{\*\fldinst HYPERLINK "a"}{\fldrslt Check}}{\v  not}{\footnote Note.} it{\pict\bin2 }}}.\par`;
    expect(await accountOf('a.rtf', rtf(body))).toEqual([['Check it.', 'Note.'], '1 running head, 1 hidden passage']);
  });

  test('keeps the rows of a table', async () => {
    const body = String.raw`\trowd\pard\intbl relay\cell Relais\cell\row\trowd\pard\intbl fuse\cell Sicherung\cell\row\pard\par`;
    expect(await entriesOf('a.rtf', rtf(body))).toEqual([
      ['relay', 'Relais'],
      ['fuse', 'Sicherung'],
    ]);
  });
});

test('IDML gives notes and cells apart, without deletions and comments', async () => {
  const content = (text) => `<CharacterStyleRange><Content>${text}</Content></CharacterStyleRange>`;
  const story = [
    `${content('Check')}<Footnote>${content('<?ACE 4?>Note.')}</Footnote><Note>${content('Why?')}</Note>`,
    `<Change ChangeType="DeletedText">${content(' all of')}</Change>${content(' it.')}<Br/>`,
    `<Table><Cell Name="0:0">${content('Left')}</Cell><Cell Name="1:0">${content('Right')}</Cell></Table>`,
  ];
  expect(await accountOf('a.idml', idmlOf([story.join('')]))).toEqual([
    ['Check it.', 'Note.', 'Left', 'Right'],
    '1 comment, 1 tracked deletion',
  ]);
});
