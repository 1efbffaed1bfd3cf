import { extensionOf, type InputFile } from './file';
import { headOf } from './encoding/marks';
import type { InputFormatId } from './readers';

export async function recogniseBinary(file: InputFile): Promise<InputFormatId | undefined> {
  return headOf(file.bytes, 4) === 'PK\x03\x04' ? 'zip' : undefined;
}

export function recogniseText(name: string, text: string): InputFormatId {
  const extension = extensionOf(name);
  if (extension === 'csv' || extension === 'tsv') return extension;
  return extension === 'json' && text ? 'json' : 'text';
}
