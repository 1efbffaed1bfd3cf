import { sdltbOf, sdltmOf, tradosText } from './databases';
import { buildDoc, buildRtf, buildXls } from './old-office';
import { buildDocx, buildEpub, buildOdt, buildPptx, buildXlsx, buildZip, idmlOf, odsOf, odsRow } from './packages';
import { buildPdf } from './pdf';
import { buildTmx, escapeXml, utf8 } from './text-files';

const each = (items, write, between = '') => items.map(write).join(between);
const cue = (text, k, mark) => `${k + 1}\n00:00:0${k}${mark}000 --> 00:00:0${k}${mark}900\n${text}\n`;

/** For each format that holds one text: its paragraphs as a file. */
export const DOCUMENT_BUILDERS = {
  text: (paragraphs) => utf8(paragraphs.join('\n\n')),
  docx: buildDocx,
  doc: buildDoc,
  rtf: buildRtf,
  idml: (paragraphs) => idmlOf(paragraphs.map((text) => `<Content>${escapeXml(text)}</Content>`)),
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
  ass: (paragraphs) =>
    utf8(
      `[Script Info]\n[Events]\n${each(paragraphs, (text, k) => `Dialogue: 0,0:00:0${k}.00,0:00:09.00,,,0,0,0,,${text}\n`)}`,
    ),
  strings: (paragraphs) => utf8(JSON.stringify(Object.fromEntries(paragraphs.map((text, k) => [`key${k}`, text])))),
  android: (paragraphs) =>
    utf8(
      `<resources>${each(paragraphs, (text, k) => `<string name="key${k}">${escapeXml(text).replaceAll('"', '\\"')}</string>`)}</resources>`,
    ),
  properties: (paragraphs) => utf8(each(paragraphs, (text, k) => `key${k} = ${text}\n`)),
  resx: (paragraphs) =>
    utf8(
      `<root>${each(paragraphs, (text, k) => `<data name="key${k}" xml:space="preserve"><value>${escapeXml(text)}</value></data>`)}</root>`,
    ),
  zip: (paragraphs) => buildZip(Object.fromEntries(paragraphs.map((text, k) => [`${k}.txt`, text]))),
};

const HEADER = ['English', 'Japanese'];
const term = (language, text) => `<langSet xml:lang="${language}"><tig><term>${escapeXml(text)}</term></tig></langSet>`;
const termGroup = (language, text) =>
  `<languageGrp><language lang="${language}"/><termGrp><term>${escapeXml(text)}</term></termGrp></languageGrp>`;
const unit = ([source, target]) =>
  `<trans-unit><source>${escapeXml(source)}</source><target>${escapeXml(target)}</target></trans-unit>`;
const xliffOf = (pairs) =>
  utf8(`<xliff><file source-language="en" target-language="ja"><body>${each(pairs, unit)}</body></file></xliff>`);
const shortTerm = (language, text) => `<lG><l lang="${language}"/><tG><t>${escapeXml(text)}</t></tG></lG>`;
const message = ([source, target]) => `msgid ${JSON.stringify(source)}\nmsgstr ${JSON.stringify(target)}\n`;

/** For each format that holds translations: English and Japanese pairs as a file. */
export const PAIR_BUILDERS = {
  tmx: (pairs) => buildTmx(pairs, 'en', 'ja'),
  xliff: xliffOf,
  sdlppx: (pairs) => buildZip({ 'Job.sdlproj': '<Project/>', 'ja/manual.docx.sdlxliff': xliffOf(pairs) }),
  sdltm: (pairs) => sdltmOf(pairs.map((pair) => pair.map(tradosText))),
  sdltb: (pairs) => sdltbOf(pairs.map(([en, ja]) => `<cG>${shortTerm('EN', en)}${shortTerm('JA', ja)}</cG>`)),
  wordfast: (pairs) =>
    utf8(
      `%20250101~120000\t%User\t%TU=2\t%EN-US\t%Wordfast TM\t%JA-01\n${each(pairs, ([en, ja]) => `20250101~120000\tAB\t0\tEN-US\t${en}\tJA-01\t${ja}\n`)}`,
    ),
  xls: (pairs) => buildXls([HEADER, ...pairs]),
  ods: (pairs) => odsOf(`<table:table>${each([HEADER, ...pairs], odsRow)}</table:table>`),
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
