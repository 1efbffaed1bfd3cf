import { Refusal } from '../../engine/refusal';
import type { InputText } from '../../engine/text/input';
import { counted, refuse, type InputFile } from '../../formats/file';
import { wordCounter } from '../../formats/limits';
import { openFile } from '../../formats/open';
import { listFiles, type ListedFile } from './list-files';
import { readContent } from './read-document';
import { joinWithSpans, reportOn, type ReadReport } from './report';

/** A folder may give thousands of warnings. Those past this many are counted. */
const MAX_WARNINGS = 20;

export interface SideOptions {
  /** Overrides the guess, for every file. */
  readonly encoding?: string;
  /** What messages call the side, such as its folder. */
  readonly name?: string;
  /** Becomes the text's language, and picks the text to read from a bilingual file. */
  readonly language?: string;
}

export interface SideReading extends ReadReport {
  readonly text: InputText;
}

export interface DocumentReading extends Omit<ReadReport, 'warnings'> {
  readonly name: string;
  readonly content: string;
}

function nameOf(files: readonly InputFile[]): string {
  if (files.length <= 1) return files[0]?.name ?? 'The selection';
  const folder = /^[^/]+(?=\/)/.exec(files[0].name)?.[0];
  const isFolder = folder !== undefined && files.every(({ name }) => name.startsWith(`${folder}/`));
  return isFolder ? folder : `${files[0].name} and ${counted(files.length - 1, 'other file')}`;
}

async function readDocument(
  { name, load }: ListedFile,
  options: SideOptions,
  warnings: string[],
): Promise<DocumentReading> {
  const file = await openFile({ name, bytes: load() }, warnings, options.encoding);
  if (file.format === 'zip') throw refuse(file, 'is an archive inside an archive; unpack it first');
  const { format, encoding } = reportOn(file, warnings);
  return { name, content: await readContent(file, options.language), format, encoding };
}

/** Each document by itself. One that cannot be read is left out with a warning, unless none can. */
export async function readDocuments(
  files: readonly InputFile[],
  options: SideOptions = {},
): Promise<{ name: string; documents: DocumentReading[]; warnings: string[] }> {
  const name = options.name ?? nameOf(files);
  const documents: DocumentReading[] = [];
  const refusals: Refusal[] = [];
  const remarks: string[] = [];
  const listed = await listFiles(name, files);
  const countWords = wordCounter(name);
  for (const file of listed) {
    try {
      const document = await readDocument(file, options, remarks);
      if (listed.length > 1) countWords(document.content);
      documents.push(document);
    } catch (error) {
      if (!(error instanceof Refusal) || error.reason === 'limit') throw error;
      refusals.push(error);
    }
  }
  if (documents.length === 0) throw refusals[0] ?? refuse({ name }, 'holds no documents', 'empty');
  const warnings = [...refusals.map(({ message }) => `${message} It was left out.`), ...remarks];
  const unlisted = warnings.splice(MAX_WARNINGS).length;
  if (unlisted > 0) warnings.push(`${name} gave ${counted(unlisted, 'more warning')}.`);
  return { name, documents, warnings };
}

/** One side of a bitext, from one or several files or ZIPs. */
export async function readSide(files: readonly InputFile[], options: SideOptions = {}): Promise<SideReading> {
  const { name, documents, warnings } = await readDocuments(files, options);
  const { content, spans } = joinWithSpans(documents.map((document) => document.content));
  const encodings = documents.flatMap(({ encoding }) => encoding ?? []);
  return {
    text: {
      name,
      content,
      ...(options.language && { language: options.language }),
      ...(documents.length > 1 && { documents: spans.map((span, k) => ({ ...span, name: documents[k].name })) }),
    },
    format: [...new Set(documents.map(({ format }) => format))].join(', '),
    // A guessed encoding is the one that the user may want to change.
    encoding: encodings.find((encoding) => encoding !== 'UTF-8') ?? encodings[0] ?? null,
    warnings,
  };
}
