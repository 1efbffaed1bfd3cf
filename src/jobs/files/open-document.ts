import { detectLanguage } from '../../engine/languages/detect';
import { paragraphsIn, type Block } from '../../formats/documents/blocks';
import { joinParagraphs } from '../../formats/lines';
import { refusingDamage, type RecognisedFile } from '../../formats/open';
import { withoutRadicals } from '../../formats/radicals';
import { inputFormat } from '../../formats/readers';
import type { ColumnChoice } from '../../formats/records/records';
import { sortByLanguage } from '../../formats/two-languages/alternation';
import type { DocumentTable } from '../../formats/two-languages/table';

/** What a document says in one of its languages. */
export interface Version {
  readonly language: string;
  readonly content: string;
}

export interface OpenDocument {
  readonly content: string;
  /** Of a document in two languages: left before right, or first before second. */
  readonly versions?: readonly Version[];
  /** Of a document that is mostly tables. */
  readonly table?: DocumentTable;
}

interface Search {
  /** The user has said that it holds its own translation, so less evidence will do. */
  readonly isVouchedFor?: boolean;
  readonly columns?: ColumnChoice;
}

/** Text without a character that could compose is NFC already, and is spared a copy. */
export const composed = (text: string): string =>
  /[\u0300-\uffff]/.test(text) ? withoutRadicals(text).normalize('NFC') : text;

const isPlainText = ({ format }: RecognisedFile) => ['text', 'csv', 'tsv'].includes(format);

/** Plain text stays as it is written, with its wraps. */
const contentOf = (file: RecognisedFile, paragraphs: readonly string[]) =>
  composed(isPlainText(file) ? paragraphs.join('\n\n') : joinParagraphs(paragraphs));

const versionsOf = (file: RecognisedFile, halves: readonly (readonly string[])[]) =>
  Promise.all(
    halves
      .map((half) => contentOf(file, half))
      .map(async (content) => ({ content, language: await detectLanguage(content) })),
  );

async function searchBlocks(file: RecognisedFile, blocks: readonly Block[], { isVouchedFor, columns }: Search) {
  const hasRows = blocks.some((block) => typeof block !== 'string');
  const table = hasRows
    ? await (await import('../../formats/two-languages/table')).findTable(blocks, columns)
    : undefined;
  if (!table) {
    const halves = await sortByLanguage(paragraphsIn(blocks), isVouchedFor);
    return { versions: halves && (await versionsOf(file, halves)) };
  }
  if (!table.isSure) return { table };
  const cells = table.languages.map((_, column) => table.records.units.flatMap(({ texts }) => texts[column] ?? []));
  return { table, versions: await versionsOf(file, cells) };
}

/** Undefined for a file that is no document. With `search`, it is also searched for a translation of its own. */
export async function openDocument(file: RecognisedFile, search?: Search): Promise<OpenDocument | undefined> {
  const { readParagraphs, readLanguageColumns } =
    (isPlainText(file) ? {} : await inputFormat(file.format).load?.()) ?? {};
  if (!readParagraphs && !isPlainText(file)) return undefined;
  return refusingDamage(file, async () => {
    const columns = search && !file.ocr ? await readLanguageColumns?.(file) : undefined;
    if (columns) return { content: contentOf(file, columns.flat()), versions: await versionsOf(file, columns) };
    const blocks = readParagraphs ? await readParagraphs(file) : file.text.split('\n\n');
    const content = readParagraphs ? contentOf(file, paragraphsIn(blocks)) : composed(file.text);
    return { content, ...(search && (await searchBlocks(file, blocks, search))) };
  });
}
