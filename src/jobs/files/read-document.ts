import { refuse } from '../../formats/file';
import { joinParagraphs } from '../../formats/lines';
import { refusingDamage, type RecognisedFile } from '../../formats/open';
import { withoutRadicals } from '../../formats/radicals';
import { inputFormat } from '../../formats/readers';
import { columnIn } from '../../formats/records/choose-columns';
import { readRecords, textsIn } from './open-records';

async function readOneLanguage(file: RecognisedFile, language: string | undefined): Promise<string[]> {
  const records = await readRecords(file, 'a document');
  const column = columnIn(file, records, language);
  if (records.languages.length > 1)
    file.warn(`holds several languages; only its ${records.languages[column] ?? 'source'} text was read`);
  return records.units.flatMap((unit) => textsIn(unit, column));
}

async function readText(file: RecognisedFile, language: string | undefined): Promise<string> {
  if (['text', 'csv', 'tsv'].includes(file.format)) return file.text;
  const read = (await inputFormat(file.format).load?.())?.readParagraphs;
  return joinParagraphs(await (read ? refusingDamage(file, () => read(file)) : readOneLanguage(file, language)));
}

/** One file's text in NFC. Of a bilingual file, the text in `language` or else its source. */
export async function readContent(file: RecognisedFile, language?: string): Promise<string> {
  const text = await readText(file, language);
  if (!/\S/.test(text)) throw refuse(file, 'holds no text', 'empty');
  // Text without a character that could compose is NFC already, and is spared a copy.
  return /[\u0300-\uffff]/.test(text) ? withoutRadicals(text).normalize('NFC') : text;
}
