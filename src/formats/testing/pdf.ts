import { encode } from './text-files';

const PAGE = { width: 612, height: 792, margin: 72 };
const SIZE = 10;
const LEADING = 12;
const COLUMNS = 78;

const hex = (bytes) => Buffer.from(bytes).toString('hex');
const isWide = (text) => /[\u2e80-\ud7ff\uff00-\uffef]/.test(text);

const japaneseFont = (direction) =>
  `<</Type/Font/Subtype/Type0/BaseFont/HeiseiMin-W3/Encoding/UniJIS-UCS2-${direction}/DescendantFonts[` +
  '<</Type/Font/Subtype/CIDFontType0/BaseFont/HeiseiMin-W3/CIDSystemInfo<</Registry(Adobe)/Ordering(Japan1)/Supplement 2>>' +
  '/W[1 632 500]/FontDescriptor<</Type/FontDescriptor/FontName/HeiseiMin-W3/Flags 6>>>>]>>';

/** Code 1 is the ligature ﬁ. The Japanese fonts are not embedded, so their text needs Adobe's character maps. */
const FONTS =
  '/Latin<</Type/Font/Subtype/Type1/BaseFont/Courier/Encoding<</BaseEncoding/WinAnsiEncoding/Differences[1/fi]>>>>' +
  '/Bold<</Type/Font/Subtype/Type1/BaseFont/Courier-Bold>>' +
  `/Across${japaneseFont('H')}/Down${japaneseFont('V')}`;

/** A font whose glyphs, from code 65 on, stand for the given texts. Those without a text have no name either. */
function mappedFont(glyphs, mapNumber) {
  const names = glyphs.map((_, k) => `/g${k}`).join('');
  const widths = `/FirstChar 65/LastChar ${64 + glyphs.length}/Widths[${glyphs.map(() => 600).join(' ')}]`;
  return `<</Type/Font/Subtype/Type1/BaseFont/Courier${widths}/Encoding<</Differences[65${names}]>>/ToUnicode ${mapNumber} 0 R>>`;
}

const unicodeMap = (glyphs) =>
  `1 begincodespacerange <00> <ff> endcodespacerange ${glyphs
    .map((text, k) => (text ? `1 beginbfchar <${hex([65 + k])}> <${hex(encode(text, 'UTF-16BE'))}> endbfchar` : ''))
    .join('\n')}`;

const stream = (content) => `<</Length ${content.length}>>\nstream\n${content}\nendstream`;

function draw(
  { text, glyphs, actualText, x = PAGE.margin, y, size = SIZE, angle = 0, vertical = false, bold = false },
  mapped,
) {
  const font = glyphs ? 'Mapped' : vertical ? 'Down' : isWide(text) ? 'Across' : bold ? 'Bold' : 'Latin';
  const bytes =
    glyphs?.map((glyph) => 65 + mapped.indexOf(glyph)) ??
    (font === 'Latin' || bold ? encode(text.replaceAll('ﬁ', '\x01'), 'windows-1252') : encode(text, 'UTF-16BE'));
  const [cos, sin] = [Math.cos, Math.sin].map((part) => Number(part((angle * Math.PI) / 180).toFixed(4)));
  const drawn = `BT /${font} ${size} Tf ${cos} ${sin} ${-sin} ${cos} ${x} ${PAGE.height - y} Tm <${hex(bytes)}> Tj ET`;
  return actualText ? `/Span<</ActualText<feff${hex(encode(actualText, 'UTF-16BE'))}>>>BDC ${drawn} EMC` : drawn;
}

/**
 * Each page is a list of `{ text, x, y, size, angle, vertical, bold, actualText }`, in points from the top left, drawn in
 * that order. In place of a text, `glyphs` lists what each glyph stands for, from left to right.
 */
export function pdfOf(pages, { locked = false } = {}) {
  const mapped = [...new Set(pages.flat().flatMap(({ glyphs = [] }) => glyphs))];
  const objects = [
    '<</Type/Catalog/Pages 2 0 R>>',
    `<</Type/Pages/Count ${pages.length}/Kids[${pages.map((_, k) => `${4 + 2 * k} 0 R`).join(' ')}]>>`,
    `<</Font<<${FONTS}/Mapped${mappedFont(mapped, 4 + 2 * pages.length)}>>>>`,
    ...pages.flatMap((texts, k) => {
      const content = texts.map((text) => draw(text, mapped)).join('\n');
      return [
        `<</Type/Page/Parent 2 0 R/MediaBox[0 0 ${PAGE.width} ${PAGE.height}]/Resources 3 0 R/Contents ${5 + 2 * k} 0 R>>`,
        stream(content),
      ];
    }),
    stream(unicodeMap(mapped)),
  ];
  let pdf = '%PDF-1.4\n';
  let index = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((object, k) => {
    index += `${String(pdf.length).padStart(10, '0')} 00000 n \n`;
    pdf += `${k + 1} 0 obj\n${object}\nendobj\n`;
  });
  const key = `<${'ab'.repeat(32)}>`;
  const lock = locked ? `/Encrypt<</Filter/Standard/V 1/R 2/P -4/O${key}/U${key}>>/ID[${key}${key}]` : '';
  return encode(
    `${pdf}${index}trailer\n<</Size ${objects.length + 1}/Root 1 0 R${lock}>>\nstartxref\n${pdf.length}\n%%EOF\n`,
    'latin1',
  );
}

/** Lines below one another, the first at `y`. An empty line leaves a gap. */
export const column = (lines, x = PAGE.margin, y = 100) =>
  lines.map((text, k) => ({ text, x, y: y + LEADING * k })).filter(({ text }) => text);

/** Wraps the paragraphs over pages with a running head and page numbers. Windows-1252 or Japanese text. */
export function buildPdf(paragraphs, linesPerPage = 50) {
  const wrap = (text) =>
    text.match(new RegExp(isWide(text) ? `.{1,${COLUMNS / 2}}` : `\\S.{0,${COLUMNS - 1}}(?= |$)|\\S+`, 'g'));
  const lines = paragraphs.flatMap((text) => [...wrap(text), '']).slice(0, -1);
  const count = Math.ceil(lines.length / linesPerPage);
  return pdfOf(
    Array.from({ length: count }, (_, page) => [
      ...(count > 1 ? [{ text: 'Running head', y: 40 }] : []),
      ...column(lines.slice(page * linesPerPage, (page + 1) * linesPerPage)),
      { text: String(page + 1), x: 300, y: 750 },
    ]),
  );
}
