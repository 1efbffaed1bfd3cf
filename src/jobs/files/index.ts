/** Files in and out, for the workers and the command. Bad input throws a `Refusal` that names the file and the cause. */
export { ENCODINGS, type Encoding } from '../../formats/encoding/encodings';
export type { InputFile } from '../../formats/file';
export { checkDocumentCount, checkSize, MAX_BYTES, MAX_DOCUMENTS } from '../../formats/limits';
export {
  runOcrJob,
  setOcrHost,
  type DataQuestion,
  type OcrHost,
  type OcrProgress,
  type OcrThread,
  type ScanQuestion,
} from '../../formats/ocr/host';
export { INPUT_FORMATS, type FileKind } from '../../formats/readers';
export { LanguageChoiceNeeded } from '../../formats/records/choose-columns';
export type { ColumnChoice, Skipped, TablePreview } from '../../formats/records/records';
export { ALIGNMENT_FORMATS, formatForName, GLOSSARY_FORMATS } from '../../formats/writers';
export type { AlignmentFormatId, GlossaryFormatId, OutputFormat } from '../../formats/writers';
export { rowOfEntry } from '../../formats/writers/entry-rows';
export type {
  AlignmentRow,
  Cell,
  GlossaryRow,
  Sheet,
  Translation,
  TranslationStatus,
} from '../../formats/writers/output';
export { readGlossaryFor } from './fit-glossary';
export { fitSides } from './fit-sides';
export { inspectFile, type FileInspection } from './inspect';
export { documentsAmong, isJunk, isPicture } from './list-files';
export type { RecordOptions } from './open-records';
export { readBilingual, type BilingualReading } from './read-bilingual';
export { readGlossary, readTermList, type GlossaryReading, type TermListReading } from './read-glossary';
export { readDocuments, readSide, type DocumentReading, type SideOptions, type SideReading } from './read-side';
export type { ReadReport } from './report';
export { writeAlignment, writeTable } from './write';
export {
  previewGlossary,
  rowsOfContents,
  writeGlossary,
  type GlossaryContents,
  type GlossaryOptions,
  type GlossaryPreview,
} from './write-glossary';
export type { AlignmentOptions, Export, OutputFile } from './write';
