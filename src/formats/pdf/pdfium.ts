import { init, type WrappedPdfiumModule } from '@embedpdf/pdfium';
import { headOf } from '../encoding/marks';
import { refuse, type InputFile } from '../file';

/** PDFium's C functions, which take and give numbers and pointers. The package's own wrappers are far slower. */
type Functions = Record<keyof WrappedPdfiumModule | 'malloc' | 'free', (...values: number[]) => number>;

interface Memory {
  readonly HEAPU8: Uint8Array;
  readonly HEAPU32: Uint32Array;
  readonly HEAPF32: Float32Array;
  readonly HEAPF64: Float64Array;
}

export interface Pdfium {
  readonly c: Functions;
  /** Its arrays are replaced whenever it grows. */
  readonly memory: Memory;
  /** Room for what a function writes through its pointers: up to eight floats. */
  readonly out: number;
}

export interface PdfDocument extends Pdfium {
  readonly pageCount: number;
  /** A pointer that holds until a few more pages have been opened. */
  openPage(index: number): number;
}

const PASSWORD_ERROR = 4;
const SPACE = 0x20;
/** PDFium drops a font with the last open page that uses it. More open pages cost memory, and fewer parse fonts again. */
const OPEN_PAGES = 12;
/** The mark that ends a PDF is sought this far from the end, since some programs append data of their own. */
const TAIL_BYTES = 16_384;

let loading: Promise<Pdfium> | undefined;

async function load(): Promise<Pdfium> {
  const { pdfium, PDFiumExt_Init } = await init({});
  PDFiumExt_Init();
  const c = pdfium.wasmExports as unknown as Functions;
  return { c, memory: pdfium as unknown as Memory, out: c.malloc(32) };
}

export const floatsOut = ({ memory, out }: Pdfium, count: number): Float32Array =>
  memory.HEAPF32.slice(out / 4, out / 4 + count);

/** Lends memory of PDFium's for the length of a call. */
export function withBuffer<Result>({ c }: Pdfium, length: number, use: (pointer: number) => Result): Result {
  const pointer = c.malloc(length);
  if (!pointer) throw new Error('Out of memory');
  try {
    return use(pointer);
  } finally {
    c.free(pointer);
  }
}

function hasEnd(bytes: Uint8Array): boolean {
  const unpadded = bytes.subarray(0, bytes.findLastIndex((byte) => byte > SPACE) + 1);
  return /%%EOF(?!.*endobj)/s.test(headOf(unpadded.subarray(-TAIL_BYTES), TAIL_BYTES));
}

/** Throws if the file is damaged. PDFium would mend one that is cut off, and give half of its pages for the whole. */
export async function withPdf<Result>(file: InputFile, read: (pdf: PdfDocument) => Promise<Result>): Promise<Result> {
  const pdfium = await (loading ??= load());
  const { c, memory } = pdfium;
  const bytes = c.malloc(file.bytes.length);
  if (!bytes) throw refuse(file, 'is too large for the memory that is free', 'limit');
  memory.HEAPU8.set(file.bytes, bytes);
  const pages: number[] = [];
  let document = 0;

  function openPage(index: number): number {
    const page = c.FPDF_LoadPage(document, index);
    if (!page) throw new Error(`Page ${index + 1} is missing`);
    if (pages.push(page) > OPEN_PAGES) c.FPDF_ClosePage(pages.shift() ?? 0);
    return page;
  }

  try {
    document = c.FPDF_LoadMemDocument(bytes, file.bytes.length, 0);
    if (!document && c.FPDF_GetLastError() === PASSWORD_ERROR)
      throw refuse(file, 'is protected by a password; save a copy without one');
    if (!document || !(hasEnd(file.bytes) || c.FPDF_DocumentHasValidCrossReferenceTable(document)))
      throw new Error('Not whole');
    return await read({ ...pdfium, pageCount: c.FPDF_GetPageCount(document), openPage });
  } catch (error) {
    // After a crash, its memory cannot be trusted with another file.
    if (error instanceof WebAssembly.RuntimeError) loading = undefined;
    throw error;
  } finally {
    for (const page of pages) c.FPDF_ClosePage(page);
    c.FPDF_CloseDocument(document);
    c.free(bytes);
  }
}
