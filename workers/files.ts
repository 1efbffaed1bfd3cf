import { awaitSides, mapSides, SIDES, type Sides } from '../src/engine/model/sides';
import { detectLanguage } from '../src/engine/languages/detect';
import type { InputText } from '../src/engine/model/text';
import * as files from '../src/jobs/files';
import { measureText } from '../src/jobs/session/text-size';
import { watchOcr } from './ocr-threads';
import { serve } from './serve';

/** A file, with its path if it came inside a folder. */
export interface PickedFile {
  readonly path: string;
  readonly file: File;
}

/** A reading, or else the languages to choose from. */
interface BilingualAnswer {
  readonly reading?: files.BilingualReading & {
    readonly encodings: typeof files.ENCODINGS;
    readonly guessedLanguages: string[];
  };
  readonly question?: Pick<files.LanguageChoiceNeeded, 'fileName' | 'languages'>;
}

async function load({ path, file }: PickedFile): Promise<files.InputFile> {
  files.checkSize(path, file.size);
  const buffer = await file.arrayBuffer().catch(() => {
    throw new Error(`${path} could not be opened. It may have been moved or changed: choose it again.`);
  });
  return { name: path, bytes: new Uint8Array(buffer) };
}

const loadOne = (file: File) => load({ path: file.name, file });

/** The limits are checked on the sizes, before any file is read. */
async function loadAll(picked: readonly PickedFile[]): Promise<files.InputFile[]> {
  const wanted = picked.length === 1 ? picked : files.documentsAmong(picked, ({ path }) => path);
  const name = picked.length === 1 ? picked[0].path : 'The selection';
  files.checkDocumentCount(name, wanted.length);
  files.checkSize(
    name,
    wanted.reduce((sum, { file }) => sum + file.size, 0),
  );
  const loaded = [];
  for (const file of wanted) loaded.push(await load(file));
  return loaded;
}

const withLanguage = async (text: InputText): Promise<InputText> => ({
  ...text,
  language: text.language ?? (await detectLanguage(text.content)),
});

const guessedIn = (read: InputText, { language }: InputText) => (language && !read.language ? [language] : []);

const FORMATS = { glossary: files.GLOSSARY_FORMATS, alignment: files.ALIGNMENT_FORMATS };

const api = {
  async readSide(picked: readonly PickedFile[], options?: files.SideOptions) {
    const reading = await files.readSide(await loadAll(picked), options);
    const text = await withLanguage(reading.text);
    return { ...reading, text, guessedLanguages: guessedIn(reading.text, text), encodings: files.ENCODINGS };
  },
  async readBilingual(picked: readonly PickedFile[], options?: files.RecordOptions): Promise<BilingualAnswer> {
    try {
      const reading = await files.readBilingual(await loadAll(picked), options);
      const texts = await awaitSides(mapSides(reading, withLanguage));
      const guessedLanguages = SIDES.flatMap((side) => guessedIn(reading[side], texts[side]));
      return { reading: { ...reading, ...texts, guessedLanguages, encodings: files.ENCODINGS } };
    } catch (error) {
      if (!(error instanceof files.LanguageChoiceNeeded)) throw error;
      return { question: { fileName: error.fileName, languages: error.languages } };
    }
  },
  inspect: async (file: File) => files.inspectFile(await loadOne(file)),
  /** The texts, if given, settle what the file leaves open. */
  async readGlossary(file: File, options?: files.RecordOptions, texts?: Sides<InputText>) {
    const input = await loadOne(file);
    const reading = await (texts ? files.readGlossaryFor(texts, input, options) : files.readGlossary(input, options));
    return { ...reading, encodings: files.ENCODINGS };
  },
  readTermList: async (file: File, options?: files.RecordOptions) => files.readTermList(await loadOne(file), options),
  listFormats: (subject: keyof typeof FORMATS) => FORMATS[subject].map(({ id, label }) => ({ id, label })),
  writeGlossary: (contents: files.GlossaryContents, format: files.GlossaryFormatId, options: files.GlossaryOptions) =>
    files.writeGlossary(files.rowsOfContents(contents), format, options),
  previewGlossary: (
    contents: files.GlossaryContents,
    format: files.GlossaryFormatId,
    scope: files.GlossaryOptions['scope'],
  ) => files.previewGlossary(files.rowsOfContents(contents), format, scope),
  writeAlignment: files.writeAlignment,
  watchOcr,
  runOcrJob: files.runOcrJob,
  close: () => self.close(),
  writeTable: files.writeTable,
  measureTexts: (contents: readonly string[]) => contents.map(measureText),
};

export type FilesWorker = typeof api;

serve(api);
