import { zipSync } from 'fflate';
import { escapeXml, utf8 } from './text-files';

export const buildZip = (entries) =>
  zipSync(
    Object.fromEntries(
      Object.entries(entries).map(([path, content]) => [path, typeof content === 'string' ? utf8(content) : content]),
    ),
    { mtime: '2020-01-01' },
  );

const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const WORD = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"';

const relationships = (...targets) =>
  `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${targets
    .map(([type, target], k) => `<Relationship Id="rId${k}" Type="${OFFICE}/${type}" Target="${target}"/>`)
    .join('')}</Relationships>`;

export const wordRun = (text) => `<w:r><w:t xml:space="preserve">${escapeXml(text)}</w:t></w:r>`;
export const wordParagraph = (text) => `<w:p>${wordRun(text)}</w:p>`;

/** `related` has the parts that the body refers to, as `[type, path, content]`. Their ids are `rId0` and so on. */
export const docxOf = (body, footnotes = '', related = []) =>
  buildZip({
    'word/_rels/document.xml.rels': relationships(...related),
    ...Object.fromEntries(related.map(([, path, content]) => [`word/${path}`, content])),
    '_rels/.rels': relationships(['officeDocument', 'word/document.xml']),
    'word/document.xml': `<w:document ${WORD}><w:body>${body}</w:body></w:document>`,
    'word/footnotes.xml': `<w:footnotes ${WORD}>${footnotes}</w:footnotes>`,
    'word/header1.xml': `<w:hdr ${WORD}>${wordParagraph('Running head')}</w:hdr>`,
  });

export const wordTable = (rows) =>
  `<w:tbl>${rows.map((row) => `<w:tr>${row.map((cell) => `<w:tc>${[cell].flat().map(wordParagraph).join('')}</w:tc>`).join('')}</w:tr>`).join('')}</w:tbl>`;

export const buildDocx = (paragraphs) => docxOf(paragraphs.map(wordParagraph).join(''));

export const odtOf = (body) =>
  buildZip({
    mimetype: 'application/vnd.oasis.opendocument.text',
    'content.xml': `<office:document-content><office:body><office:text>${body}</office:text></office:body></office:document-content>`,
  });

export const buildOdt = (paragraphs) => odtOf(paragraphs.map((text) => `<text:p>${escapeXml(text)}</text:p>`).join(''));

/** A slide for each text, with a slide number. The parts are numbered backwards, as after the slides were reordered. */
export function buildPptx(texts) {
  const paths = texts.map((_, k) => `slides/slide${texts.length - k}.xml`);
  const shape = (type, text) =>
    `<p:sp><p:nvSpPr><p:nvPr><p:ph type="${type}"/></p:nvPr></p:nvSpPr><p:txBody><a:p><a:r><a:t>${text}</a:t></a:r></a:p></p:txBody></p:sp>`;
  const slides = texts.map((text, k) => [
    `ppt/${paths[k]}`,
    `<p:sld>${shape('body', escapeXml(text))}${shape('sldNum', k)}</p:sld>`,
  ]);
  const order = texts.map((_, k) => `<p:sldId r:id="rId${k}" id="${256 + k}"/>`).join('');
  return buildZip({
    'ppt/presentation.xml': `<p:presentation><p:sldIdLst>${order}</p:sldIdLst></p:presentation>`,
    'ppt/_rels/presentation.xml.rels': relationships(...paths.map((path) => ['slide', path])),
    ...Object.fromEntries(slides),
  });
}

/** A chapter for each text, numbered backwards. */
export function buildEpub(texts, otherParts = {}) {
  const numbers = texts.map((_, k) => texts.length - k);
  const items = numbers.map((number) => `<item id="c${number}" href="text/part%20${number}.xhtml"/>`).join('');
  const spine = numbers.map((number) => `<itemref idref="c${number}"/>`).join('');
  const chapters = texts.map((text, k) => [
    `book/text/part ${numbers[k]}.xhtml`,
    `<html><head><title>Book</title><script src="a.js"/></head><body><p>${escapeXml(text)}</p></body></html>`,
  ]);
  return buildZip({
    mimetype: 'application/epub+zip',
    'META-INF/container.xml': '<container><rootfiles><rootfile full-path="book/index.opf"/></rootfiles></container>',
    'book/index.opf': `<package><manifest>${items}</manifest><spine>${spine}</spine></package>`,
    ...Object.fromEntries(chapters),
    ...otherParts,
  });
}

/** `sheets` holds each sheet's rows as XML, by name. */
export function xlsxOf(sheets, sharedStrings = '') {
  const names = Object.keys(sheets);
  return buildZip({
    'xl/workbook.xml': `<workbook><sheets>${names.map((name, k) => `<sheet name="${name}" r:id="rId${k}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships(...names.map((_, k) => ['worksheet', `/xl/worksheets/sheet${k}.xml`])),
    'xl/sharedStrings.xml': `<sst>${sharedStrings}</sst>`,
    ...Object.fromEntries(
      names.map((name, k) => [
        `xl/worksheets/sheet${k}.xml`,
        `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`,
      ]),
    ),
  });
}

export const sheetRows = (rows) =>
  rows
    .map((row) => `<row>${row.map((cell) => `<c t="inlineStr"><is><t>${escapeXml(cell)}</t></is></c>`).join('')}</row>`)
    .join('');

export const buildXlsx = (rows) => xlsxOf({ Sheet1: sheetRows(rows) });

export const odsOf = (content) =>
  buildZip({
    mimetype: 'application/vnd.oasis.opendocument.spreadsheet',
    'content.xml': `<office:document-content>${content}</office:document-content>`,
  });

export const odsRow = (cells) =>
  `<table:table-row>${cells.map((cell) => `<table:table-cell><text:p>${escapeXml(cell)}</text:p></table:table-cell>`).join('')}</table:table-row>`;

/** Each story's XML. The frames stand in that order, and the stories are listed backwards, as InDesign lists them. */
export function idmlOf(stories) {
  const paths = stories.map((_, k) => `Stories/Story_u${k}.xml`);
  const listed = paths.toReversed().map((path) => `<idPkg:Story src="${path}"/>`);
  return buildZip({
    'META-INF/container.xml': '<container/>',
    'designmap.xml': `<Document><idPkg:Spread src="Spreads/a.xml"/>${listed.join('')}</Document>`,
    'Spreads/a.xml': `<Spread>${stories.map((_, k) => `<TextFrame ParentStory="u${k}"/>`).join('')}</Spread>`,
    ...Object.fromEntries(stories.map((story, k) => [paths[k], `<Story>${story}</Story>`])),
  });
}
