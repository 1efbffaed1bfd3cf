import { buildDocx, buildEpub, buildOdt, buildPptx, buildXlsx, buildZip } from './packages';
import { buildPdf } from './pdf';
import { buildTmx, escapeXml, utf8 } from './text-files';

const each = (items, write, between = '') => items.map(write).join(between);
const cue = (text, k, mark) => `${k + 1}\n00:00:0${k}${mark}000 --> 00:00:0${k}${mark}900\n${text}\n`;

/** For each format that holds one text: its paragraphs as a file. */
export const DOCUMENT_BUILDERS = {
  text: (paragraphs) => utf8(paragraphs.join('\n\n')),
  docx: buildDocx,
  odt: buildOdt,
  pptx: buildPptx,
  pdf: buildPdf,
  epub: buildEpub,
  html: (paragraphs) => utf8(`<!DOCTYPE html>${each(paragraphs, (text) => `<p>${escapeXml(text)}`)}`),
  markdown: (paragraphs) => utf8(`# ${paragraphs.join('\n\n- ')}`),
  srt: (paragraphs) => utf8(each(paragraphs, (text, k) => cue(text, k, ','), '\n')),
  vtt: (paragraphs) => utf8(`WEBVTT\n\n${each(paragraphs, (text, k) => cue(text, k, '.'), '\n')}`),
  xml: (paragraphs) =>
    utf8(`<?xml version="1.0"?><topic>${each(paragraphs, (text) => `<para>${escapeXml(text)}</para>`)}</topic>`),
  zip: (paragraphs) => buildZip(Object.fromEntries(paragraphs.map((text, k) => [`${k}.txt`, text]))),
};

const HEADER = ['English', 'Japanese'];
const term = (language, text) => `<langSet xml:lang="${language}"><tig><term>${escapeXml(text)}</term></tig></langSet>`;
const termGroup = (language, text) =>
  `<languageGrp><language lang="${language}"/><termGrp><term>${escapeXml(text)}</term></termGrp></languageGrp>`;
const unit = ([source, target]) =>
  `<trans-unit><source>${escapeXml(source)}</source><target>${escapeXml(target)}</target></trans-unit>`;
const message = ([source, target]) => `msgid ${JSON.stringify(source)}\nmsgstr ${JSON.stringify(target)}\n`;

/** For each format that holds translations: English and Japanese pairs as a file. */
export const PAIR_BUILDERS = {
  tmx: (pairs) => buildTmx(pairs, 'en', 'ja'),
  xliff: (pairs) =>
    utf8(`<xliff><file source-language="en" target-language="ja"><body>${each(pairs, unit)}</body></file></xliff>`),
  po: (pairs) => utf8(each([['', 'Language: ja\n'], ...pairs], message, '\n')),
  xlsx: (pairs) => buildXlsx([HEADER, ...pairs]),
  csv: (pairs) =>
    utf8(each([HEADER, ...pairs], (row) => `${each(row, (cell) => `"${cell.replaceAll('"', '""')}"`, ',')}\n`)),
  tsv: (pairs) => utf8(each([HEADER, ...pairs], (row) => `${row.join('\t')}\n`)),
  tbx: (pairs) =>
    utf8(
      `<martif xml:lang="en"><text><body>${each(pairs, ([en, ja]) => `<termEntry>${term('ja', ja)}${term('en', en)}</termEntry>`)}</body></text></martif>`,
    ),
  multiterm: (pairs) =>
    utf8(
      `<mtf>${each(pairs, ([en, ja]) => `<conceptGrp>${termGroup('EN', en)}${termGroup('JA', ja)}</conceptGrp>`)}</mtf>`,
    ),
  json: (pairs) => utf8(JSON.stringify({ terms: pairs.map(([term, text]) => ({ term, candidates: [{ text }] })) })),
};
