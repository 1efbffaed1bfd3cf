import { languageName } from '../../engine/languages/language-name';
import type { KeyedSpan } from '../../engine/documents/string-keys';
import { refuse, type KeyedString } from '../../formats/file';
import { joinParagraphs, oneLine } from '../../formats/lines';
import { refusingDamage, type RecognisedFile } from '../../formats/open';
import { inputFormat } from '../../formats/readers';
import { columnIn, namedLanguages } from '../../formats/records/choose-columns';
import { baseLanguage } from '../../formats/records/language-tags';
import { isUntranslated } from '../../formats/records/records';
import { composed, openDocument, type OpenDocument } from './open-document';
import { readRecords, textsIn } from './open-records';
import { joinWithSpans } from './report';

export interface Contents {
  /** In NFC. */
  readonly content: string;
  /** Of a file of a program's strings. */
  readonly keys?: readonly KeyedSpan[];
  /** Of a file in several languages. */
  readonly heldLanguages?: readonly string[];
}

function keyedContents(file: RecognisedFile, strings: readonly KeyedString[]): Contents {
  const filled = strings.map(({ key, text }) => ({ key, text: composed(oneLine(text)) })).filter(({ text }) => text);
  const { content, spans } = joinWithSpans(filled.map(({ text }) => text));
  return { content, keys: spans.map((span, k) => ({ ...span, key: filled[k].key, file: file.name })) };
}

async function readOneColumn(file: RecognisedFile): Promise<Contents> {
  const records = await readRecords(file, 'a document', { sourceLanguage: file.language });
  const column = columnIn(file, records, file.language);
  const content = joinParagraphs(records.units.flatMap((unit) => textsIn(unit, column)));
  const holds = isUntranslated(records) ? 'no translations' : 'several languages';
  file.warn(`holds ${holds}; only its ${records.languages[column] ?? 'source'} text was read`);
  return { content, heldLanguages: isUntranslated(records) ? undefined : namedLanguages(records) };
}

function chooseVersion(file: RecognisedFile, { content, versions }: OpenDocument): Contents {
  if (!versions) return { content };
  const heldLanguages = versions.map(({ language }) => language);
  const asked = versions.find(({ language }) => baseLanguage(language) === baseLanguage(file.language ?? ''));
  const read = asked ? `only its ${languageName(asked.language)} text was read` : 'both were read';
  file.warn(`seems to hold ${heldLanguages.map(languageName).join(' and ')}; ${read}`);
  return { content: asked?.content ?? content, heldLanguages };
}

async function readAnyKind(file: RecognisedFile, isAlone: boolean): Promise<Contents> {
  const { kind, load } = inputFormat(file.format);
  const readStrings = kind === 'document' ? (await load?.())?.readStrings : undefined;
  if (readStrings) return keyedContents(file, await refusingDamage(file, () => readStrings(file)));
  const document = await openDocument(file, isAlone ? {} : undefined);
  return document ? chooseVersion(file, document) : readOneColumn(file);
}

/** One file's text. Of a bilingual file, that in `file.language` or else its source. Only a file that is alone is searched for a second language. */
export async function readContents(file: RecognisedFile, isAlone = false): Promise<Contents> {
  const contents = await readAnyKind(file, isAlone);
  if (!/\S/.test(contents.content)) throw refuse(file, 'holds no text', 'empty');
  return contents;
}
