import { languageName } from '../../engine/languages/language-name';
import type { OpenFile } from '../file';
import { withoutFurniture } from '../pdf/furniture';
import { languageColumns } from '../pdf/language-columns';
import { readDrawnPages, readPages } from '../pdf/pages';
import { buildParagraphs } from '../pdf/paragraphs';

/** The paragraphs of the left and of the right column, if those are in two languages. Scans are not looked at. */
export async function readLanguageColumns(file: OpenFile): Promise<[string[], string[]] | undefined> {
  const columnsOf = async (read: OpenFile) =>
    languageColumns(withoutFurniture(await readDrawnPages(read), read.leaveOut));
  // Nothing is left out of a file that is then read in another way.
  if (!(await languageColumns(await readDrawnPages({ ...file, leaveOut: () => undefined })))) return undefined;
  const columns = await columnsOf(file);
  return columns && [buildParagraphs(columns[0].pages), buildParagraphs(columns[1].pages)];
}

/** Of two languages side by side, the one that was asked for, or else one after the other. */
export async function readParagraphs(file: OpenFile): Promise<string[]> {
  const pages = withoutFurniture(await readPages(file), file.leaveOut);
  const columns = await languageColumns(pages);
  if (!columns) return buildParagraphs(pages);
  const [left, right] = columns.map(({ language }) => languageName(language));
  const asked = columns.find(({ language }) => language.split('-')[0] === file.language?.split('-')[0]);
  const read = asked ? `only its ${languageName(asked.language)} was read` : 'one was read after the other';
  file.warn(`seems to have ${left} on the left and ${right} on the right; ${read}`);
  return (asked ? [asked] : columns).flatMap((column) => buildParagraphs(column.pages));
}
