import { describe, expect, test } from 'vitest';
import { buildEpub, docxOf, odtOf, wordParagraph, wordRun } from '../../formats/testing/packages';
import { encode } from '../../formats/testing/text-files';
import { accountOf, paragraphsOf } from './testing/read';

describe('DOCX', () => {
  const read = (body, footnotes?) => paragraphsOf('a.docx', docxOf(body, footnotes));

  test('joins a word that is split across runs', async () => {
    expect(
      await read(`<w:p>${wordRun('trans')}${wordRun('former')}<w:r><w:tab/></w:r>${wordRun('oil')}</w:p>`),
    ).toEqual(['transformer oil']);
  });

  test('takes insertions and leaves out deletions, moves, field codes and hidden text', async () => {
    const runs = [
      `<w:ins>${wordRun('new')}</w:ins><w:del><w:r><w:delText>old</w:delText></w:r></w:del>`,
      `<w:moveFrom>${wordRun('moved')}</w:moveFrom><w:r><w:instrText>HYPERLINK</w:instrText></w:r>`,
      '<w:r><w:rPr><w:vanish/></w:rPr><w:t>hidden</w:t></w:r>',
    ];
    expect(await read(`<w:p>${runs.join('')}</w:p>`)).toEqual(['new']);
  });

  test('joins paragraphs whose mark was deleted', async () => {
    expect(
      await read(`<w:p><w:pPr><w:rPr><w:del/></w:rPr></w:pPr>${wordRun('One ')}</w:p>${wordParagraph('line.')}`),
    ).toEqual(['One line.']);
  });

  test('gives each box, cell and note once, as its own paragraph', async () => {
    const box = `<w:txbxContent>${wordParagraph('Box.')}</w:txbxContent>`;
    const drawing = `<w:r><mc:AlternateContent><mc:Choice>${box}</mc:Choice><mc:Fallback>${box}</mc:Fallback></mc:AlternateContent></w:r>`;
    const table = `<w:tbl><w:tr><w:tc>${wordParagraph('Left')}</w:tc><w:tc>${wordParagraph('Right')}</w:tc></w:tr></w:tbl>`;
    const body = `<w:p>${wordRun('Around ')}${drawing}${wordRun('it.')}</w:p>${table}`;
    expect(await read(body, `<w:footnote>${wordParagraph('Note.')}</w:footnote>`)).toEqual([
      'Around it.',
      'Box.',
      'Left',
      'Right',
      'Note.',
    ]);
  });
});

test('ODT gives notes apart, without deletions and comments', async () => {
  const body =
    '<text:tracked-changes><text:deletion><text:p>Old.</text:p></text:deletion></text:tracked-changes>' +
    '<text:h>A<text:s/>relay<text:note><text:note-citation>1</text:note-citation> <text:note-body><text:p>Note.</text:p></text:note-body></text:note>' +
    '<office:annotation><text:p>Comment.</text:p></office:annotation>.</text:h>';
  expect(await paragraphsOf('a.odt', odtOf(body))).toEqual(['A relay.', 'Note.']);
});

test('a copy-protected EPUB says so', async () => {
  const locks = {
    'META-INF/encryption.xml': '<encryption><CipherReference URI="book/text/part%201.xhtml"/></encryption>',
  };
  await expect(paragraphsOf('a.epub', buildEpub(['Text.'], locks))).rejects.toThrow('a.epub is copy-protected');
});

test('HTML gives prose only, in the encoding that it declares', async () => {
  const html =
    '<meta charset="euc-jp"><style>p{}</style><script>if (a<b) c()</script><nav>Home</nav><!-- comment -->' +
    '<p><ruby>変<rp>(</rp><rt>へん</rt></ruby>圧\n<b>器</b> &amp; oil<pre>code()</pre><ul><li>One<br>line<br> <br>Two<li hidden>No</ul>';
  expect(await paragraphsOf('a.html', encode(html, 'EUC-JP'))).toEqual(['変圧器 & oil', 'One line', 'Two']);
});

test('Markdown gives prose only', async () => {
  const markdown = [
    '---\ntitle: Front matter\n---',
    "import Tabs from '@theme/Tabs';",
    '# The *relay* {#relay}',
    'See [the manual](https://example.com/x) and\nset `delay`.[^1] ![](a.png)',
    '```js\nconst code = 1;\n```',
    ':::tip\nCareful.\n:::',
    '| A | B |\n|---|---|',
    '[^1]: Note.',
  ];
  expect(await paragraphsOf('a.md', markdown.join('\n\n'))).toEqual([
    'The relay',
    'See the manual and set delay.',
    'Careful.',
    'A',
    'B',
    'Note.',
  ]);
});

test('subtitles lose their timing and tags, and a sentence over two cues is one', async () => {
  const vtt =
    'WEBVTT\n\nNOTE a comment\n\nintro\n00:01.000 --> 00:02.000 line:0\n<v Ann>{\\an8}Check the\n<i>main</i> relay\n\n' +
    '00:02.000 --> 00:03.000\nand the <00:02.500>fuse.\n\n00:03.000 --> 00:04.000\n42\n';
  expect(await paragraphsOf('a.vtt', vtt)).toEqual(['Check the main relay and the fuse.', '42']);
});

test('rolling captions give each line once, and others keep a repeat', async () => {
  const vtt = (...cues) => `WEBVTT\n\n${cues.map((cue, k) => `00:0${k}.000 --> 00:0${k}.900\n${cue}\n\n`).join('')}`;
  expect(
    await paragraphsOf('a.vtt', vtt('check the', 'check the\nrelay', 'relay', 'relay\nand the', 'and the fuse')),
  ).toEqual(['check the relay and the fuse']);
  expect(await paragraphsOf('a.vtt', vtt('No!', 'No!', 'Stop.'))).toEqual(['No!', 'No!', 'Stop.']);
});

test('ASS gives each event once and in order of time, without codes and drawings', async () => {
  const ass = String.raw`[Script Info]
[Events]
Format: Layer, Start, End, Style, Text
Dialogue: 0,0:00:10.00,0:00:11.00,Default,{\i1}Then{\i0}, the\Nfuse.
Dialogue: 0,0:00:02.00,0:00:03.00,Shadow,The relay.
Dialogue: 1,0:00:02.00,0:00:03.00,Default,The relay.
Dialogue: 0,0:00:04.00,0:00:05.00,Sign,{\p1}m 0 0 l 9 9{\p0}
Comment: 0,0:00:06.00,0:00:07.00,Default,Timing?`;
  expect(await accountOf('a.ass', ass)).toEqual([['The relay.', 'Then, the fuse.'], '1 comment']);
});

test('HTML drops the marks of notes, however they are made', async () => {
  const marks = [
    '<sup><a href="#n">1</a></sup>',
    '<a href="#n"><sup>a</sup></a>',
    '<a href="#_ftn3">[3]</a>',
    '<sup>4</sup>',
  ];
  expect(await accountOf('a.html', `<p>${marks.map((mark) => `Relay.${mark}`).join(' ')} 2 m<sup>3</sup>`)).toEqual([
    ['Relay. Relay. Relay. Relay. 2 m³'],
    '4 note marks',
  ]);
});

test('Markdown gives the body of a warning or a tab, but not its code', async () => {
  const markdown =
    '!!! warning "Live"\n    Switch off.\n\n    ??? tip\n\n        Wait.\n\n=== "Linux"\n\n    ```\n    off\n    ```\n\n    Run it.\n\nDone.';
  expect(await accountOf('a.md', markdown)).toEqual([
    ['Live', 'Switch off.', 'Wait.', 'Linux', 'Run it.', 'Done.'],
    '1 code block',
  ]);
});

test.each([
  [
    'DITA',
    '<p>The &product;<indexterm>care</indexterm><fn>Note.</fn> needs&mdash;&model;:<ul><li><b>a</b> <i>fuse</i></li><li>oil</li></ul></p>',
  ],
  [
    'DocBook',
    '<para>The &product;<indexterm><primary>care</primary></indexterm><footnote><para>Note.</para></footnote> needs&mdash;&model;:' +
      '<itemizedlist><listitem><para>a fuse</para></listitem><listitem><para>oil</para></listitem></itemizedlist></para>',
  ],
])('%s gives items and notes apart, without index terms, and resolves entities', async (_, body) => {
  const doctype = `<!DOCTYPE topic SYSTEM "topic.dtd" [<!ENTITY name 'Relay'><!ENTITY product "&name;&#xAE;">]>`;
  expect(await accountOf('a.xml', `${doctype}<topic>${body}</topic>`)).toEqual([
    ['The Relay® needs—:', 'Note.', 'a fuse', 'oil'],
    '1 unresolved reference, 1 index term',
  ]);
});
