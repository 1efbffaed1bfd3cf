import { counted, refuse } from './file';

const MEGABYTE = 1024 * 1024;

/** Of one file, before or after unpacking, and of all the files of one side. */
export const MAX_BYTES = 500 * MEGABYTE;
export const MAX_DOCUMENTS = 10_000;
export const MAX_XML_DEPTH = 200;

/** Call it with a file's size before reading the file, so that the refusal costs no memory. */
export function checkSize(name: string, size: number, state: 'is' | 'unpacks to' = 'is'): void {
  if (size > MAX_BYTES) throw refuse({ name }, `${state} more than the limit of ${MAX_BYTES / MEGABYTE} MB`, 'limit');
}

export function checkDocumentCount(name: string, count: number): void {
  if (count > MAX_DOCUMENTS)
    throw refuse({ name }, `holds more than the limit of ${counted(MAX_DOCUMENTS, 'document')}`, 'limit');
}

export function checkDepth(name: string, depth: number): void {
  if (depth > MAX_XML_DEPTH)
    throw refuse({ name }, `is nested deeper than the limit of ${MAX_XML_DEPTH} levels`, 'limit');
}
