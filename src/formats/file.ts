import { Refusal, type RefusalReason } from '../engine/model/refusal';

export interface InputFile {
  /** May be a relative path. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Of a picture: those that show the following pages of the same document. */
  readonly laterPages?: readonly InputFile[];
}

/** A file on its way to the reader of its format. */
export interface OpenFile extends InputFile {
  /** The decoded bytes, with LF line ends; empty for a binary format. */
  readonly text: string;
  /** Notes something that the user should know. The remark follows the file's name. */
  readonly warn: (remark: string) => void;
  /** Accounts for text that is not read. `what` is a noun that takes an s in the plural: "running head". */
  readonly leaveOut: (what: string, count?: number) => void;
  /** The language that the user named, for a reader that cannot do without. */
  readonly language?: string;
  /** It lies inside another document, so what it embeds in turn is not followed. */
  readonly isEmbedded?: boolean;
  /** The user wants a PDF read by OCR, whatever text it holds. */
  readonly ocr?: boolean;
}

/** One of a program's strings. Its translation has the same key in another file. */
export interface KeyedString {
  readonly key: string;
  readonly text: string;
}

/** How much was left out of each kind of text: `{ 'running head': 48 }`. */
export type Omissions = Readonly<Record<string, number>>;

/** The cause follows the file's name: "is empty". */
export const refuse = (file: { readonly name: string }, cause: string, reason?: RefusalReason): Refusal =>
  new Refusal(`${file.name} ${cause}.`.replace(/[\p{Cc}\s]+/gu, ' '), reason);

/** In lower case, without the dot. */
export const extensionOf = (name: string): string => /\.([^./\\]+)$/.exec(name)?.[1].toLowerCase() ?? '';

/** "1 unit", "1,200 units". */
export const counted = (count: number, noun: string): string =>
  `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;
