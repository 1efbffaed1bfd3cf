import { decode, decodeAs } from './encoding/decode';
import type { InputFile } from './file';
import { wordCounter } from './limits';
import type { InputFormatId } from './readers';
import { recogniseText } from './recognise';

/** Reading a smaller file whole takes neither long nor much memory. */
const LARGE_BYTES = 20 * 1024 * 1024;
const PIECE_BYTES = 1024 * 1024;

const FIRST_COLUMN = /^\t{0,9}(?<text>[^\t\r\n]+)/gm;
const BETWEEN_TAGS = />(?<text>[^<>]+)/g;
const CUE_LINE = /^(?!\d)(?<text>.+)/gm;

/** Text that a format's reader will keep. A pattern may miss some: the words are counted again once they are read. */
const SURE_TEXT: Partial<Record<InputFormatId, RegExp>> = {
  text: FIRST_COLUMN,
  markdown: FIRST_COLUMN,
  tsv: FIRST_COLUMN,
  csv: /^(?<text>"[^"\n]*|[^,;\t\r\n]+)/gm,
  html: BETWEEN_TAGS,
  xml: BETWEEN_TAGS,
  android: BETWEEN_TAGS,
  resx: /<data name="[^"<>]*" xml:space="preserve">\s*<value>(?<text>[^<]*)/g,
  strings: /":\s*"(?<text>[^"\\]*)/g,
  properties: /^[^#!=\n]*=(?<text>.*)/gm,
  ass: /^Dialogue:(?:[^,\n]*,){9}(?:\{[^{}\n]*\})*(?<text>[^{\n]*)/gm,
  wordfast: /^(?:[^\t\n]*\t){4}(?<text>[^\t\n]*)/gm,
  srt: CUE_LINE,
  vtt: CUE_LINE,
  tmx: /lang=["'](?<side>[\w-]+)[^<>]{1,500}>\s*<seg>(?<text>[^<]*)/g,
  xliff: /<(?<side>source|target)\b[^<>]*>(?<text>[^<]*)/g,
  tbx: /lang=["'](?<side>[\w-]+)[^<>]{1,500}>(?:\s*<(?:n?tig|termGrp|termSec)\b[^<>]*>){1,2}\s*<term\b[^<>]*>(?<text>[^<]*)/g,
  json: /"(?<side>term|candidates)":\s*(?:\[\s*\{\s*"text":\s*)?"(?<text>[^"\\]*)/g,
  po: /^(?<side>msgid|msgstr) "(?<text>.*)/gm,
};

/** Refuses a large text file with too many words, piece by piece: decoding it whole could take gigabytes. */
export async function skimForWordLimit({ name, bytes }: InputFile, chosenEncoding?: string): Promise<void> {
  if (bytes.length < LARGE_BYTES) return;
  const head = await decode({ name, bytes: bytes.subarray(0, PIECE_BYTES) }, () => {}, chosenEncoding);
  const pattern = SURE_TEXT[recogniseText(name, head.text)];
  const countWords = wordCounter(name);
  for (let at = 0; pattern && at < bytes.length; at += PIECE_BYTES) {
    const { text } = await decodeAs(bytes.subarray(at, at + PIECE_BYTES), head.encoding);
    for (const { groups = {} } of text.matchAll(pattern)) countWords(groups.text, groups.side);
  }
}
