import { describe, expect, test } from 'vitest';
import { buildEpub, docxOf, odtOf, wordParagraph, wordRun } from '../../formats/testing/packages';
import { encode } from '../../formats/testing/text-files';
import { paragraphsOf } from './testing/read';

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
