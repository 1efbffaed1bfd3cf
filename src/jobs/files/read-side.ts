import { shiftSpan } from '../../engine/documents/project-documents';
import type { InputText } from '../../engine/model/text';
import type { InputFile } from '../../formats/file';
import { readContents, type Contents } from './read-document';
import { readEach, type SelectionOptions } from './read-each';
import { formatOf, joinWithSpans, reportOnAll, type FileFormat, type ReadReport } from './report';

export interface SideOptions extends SelectionOptions {
  /** Becomes the text's language, and picks the text to read from a bilingual file. */
  readonly language?: string;
  /** Reads PDFs by OCR even where they hold text. */
  readonly ocr?: boolean;
}

export interface SideReading extends ReadReport, Omit<Contents, 'content'> {
  readonly text: InputText;
}

export interface DocumentReading extends FileFormat, Contents {
  readonly name: string;
}

/** Each document by itself. */
export async function readDocuments(
  files: readonly InputFile[],
  options: SideOptions = {},
): Promise<{ name: string; documents: DocumentReading[]; warnings: string[] }> {
  const { name, readings, warnings } = await readEach(files, options, async (file, { isAlone, countWords }) => {
    const contents = await readContents({ ...file, language: options.language, ocr: options.ocr }, isAlone);
    if (!isAlone) countWords(contents.content);
    return { name: file.name, ...contents, ...formatOf(file) };
  });
  return { name, documents: readings, warnings };
}

/** One side of a bitext, from one or several files or ZIPs. */
export async function readSide(files: readonly InputFile[], options: SideOptions = {}): Promise<SideReading> {
  const { name, documents, warnings } = await readDocuments(files, options);
  const { content, spans } = joinWithSpans(documents.map((document) => document.content));
  return {
    text: {
      name,
      content,
      ...(options.language && { language: options.language }),
      ...(documents.length > 1 && { documents: spans.map((span, k) => ({ ...span, name: documents[k].name })) }),
    },
    keys: documents.every(({ keys }) => keys)
      ? documents.flatMap(({ keys = [] }, k) => keys.map((key) => ({ ...key, ...shiftSpan(key, spans[k].from) })))
      : undefined,
    heldLanguages: documents.length === 1 ? documents[0].heldLanguages : undefined,
    ...reportOnAll(documents, warnings),
  };
}
