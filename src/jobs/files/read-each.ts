import { Refusal } from '../../engine/model/refusal';
import { counted, refuse, type InputFile } from '../../formats/file';
import { wordCounter, type WordCounter } from '../../formats/limits';
import { openFile, type RecognisedFile } from '../../formats/open';
import { LanguageChoiceNeeded } from '../../formats/records/choose-columns';
import { listFiles, type ListedFile } from './list-files';

/** A folder may give thousands of warnings. Those past this many are counted. */
const MAX_WARNINGS = 20;

export interface SelectionOptions {
  /** Overrides the guess, for every file. */
  readonly encoding?: string;
  /** What messages call the files together, such as their folder. */
  readonly name?: string;
}

/** What the reader of one file knows of the others. */
interface Selection {
  readonly isAlone: boolean;
  /** Holds all the files together to the word limit. */
  readonly countWords: WordCounter;
}

function nameOf(files: readonly InputFile[]): string {
  if (files.length <= 1) return files[0]?.name ?? 'The selection';
  const folder = /^[^/]+(?=\/)/.exec(files[0].name)?.[0];
  const isFolder = folder !== undefined && files.every(({ name }) => name.startsWith(`${folder}/`));
  return isFolder ? folder : `${files[0].name} and ${counted(files.length - 1, 'other file')}`;
}

function loaded({ name, load, laterPages = [] }: ListedFile): InputFile {
  const more = laterPages.length > 0 ? ` (with ${counted(laterPages.length, 'more picture')})` : '';
  return { name: name + more, bytes: load(), laterPages: laterPages.map(loaded) };
}

const concernsOneFile = (error: unknown): error is Refusal =>
  error instanceof Refusal && error.reason !== 'limit' && !(error instanceof LanguageChoiceNeeded);

/** Reads files, and those inside ZIPs, in turn. One that cannot be read is left out with a warning, unless none can. */
export async function readEach<Reading>(
  files: readonly InputFile[],
  { name = nameOf(files), encoding }: SelectionOptions,
  read: (file: RecognisedFile, selection: Selection) => Promise<Reading>,
): Promise<{ name: string; readings: Reading[]; warnings: string[] }> {
  const listed = await listFiles(name, files);
  const selection = { isAlone: listed.length === 1, countWords: wordCounter(name) };
  const readings: Reading[] = [];
  const refusals: Refusal[] = [];
  const remarks: string[] = [];
  for (const entry of listed) {
    try {
      const file = await openFile(loaded(entry), remarks, encoding);
      if (file.format === 'zip') throw refuse(file, 'is an archive inside an archive; unpack it first');
      readings.push(await read(file, selection));
    } catch (error) {
      if (!concernsOneFile(error)) throw error;
      refusals.push(error);
    }
  }
  if (readings.length === 0) throw refusals[0] ?? refuse({ name }, 'holds no documents', 'empty');
  const warnings = [...refusals.map(({ message }) => `${message} It was left out.`), ...remarks];
  const unlisted = warnings.splice(MAX_WARNINGS).length;
  if (unlisted > 0) warnings.push(`${name} gave ${counted(unlisted, 'more warning')}.`);
  return { name, readings, warnings };
}
