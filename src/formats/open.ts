import { Refusal } from '../engine/model/refusal';
import { decode } from './encoding/decode';
import type { Encoding } from './encoding/encodings';
import { refuse, type InputFile, type Omissions, type OpenFile } from './file';
import { checkSize } from './limits';
import { withLineFeeds } from './lines';
import { inputFormat, type InputFormatId } from './readers';
import { recogniseBinary, recogniseText } from './recognise';
import { skimForWordLimit } from './skim';

export interface RecognisedFile extends OpenFile {
  readonly format: InputFormatId;
  /** Null for a format that leaves no choice, such as DOCX. */
  readonly encoding: Encoding | null;
  /** Grows while the file is read. */
  readonly omissions: Omissions;
}

/** Finds a file's format and encoding. Its warnings, now and while it is read, are added to `warnings`. */
export async function openFile(file: InputFile, warnings: string[], encoding?: string): Promise<RecognisedFile> {
  const { name, bytes } = file;
  checkSize(name, bytes.length);
  if (bytes.length === 0) throw refuse(file, 'is empty', 'empty');
  const warn = (remark: string) => void warnings.push(refuse(file, remark).message);
  const omissions: Record<string, number> = {};
  const leaveOut = (what: string, count = 1) => void (count > 0 && (omissions[what] = (omissions[what] ?? 0) + count));
  const opened = { name, bytes, laterPages: file.laterPages, warn, leaveOut, omissions };
  const binary = await recogniseBinary(file);
  if (binary) return { ...opened, text: '', format: binary, encoding: null };
  await skimForWordLimit(file, encoding);
  const decoded = await decode(file, warn, encoding);
  const text = withLineFeeds(decoded.text);
  return { ...opened, text, format: recogniseText(name, text), encoding: decoded.encoding };
}

/** Whatever a library throws at a broken file reaches the user as a refusal that names the file. */
export async function refusingDamage<T>(file: RecognisedFile, read: () => T | Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (cause) {
    if (cause instanceof Refusal) throw cause;
    throw Object.assign(refuse(file, `is damaged: it cannot be read as ${inputFormat(file.format).label}`), { cause });
  }
}
