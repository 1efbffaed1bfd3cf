import { refuse, type OpenFile } from '../file';
import { imagesIn } from '../ocr/images';
import { recognisePages } from '../ocr/recognise';
import { withoutFurniture } from '../pdf/furniture';
import { buildParagraphs } from '../pdf/paragraphs';

/** A picture is laid out as if it were a sheet of A4, whose longer side has this many points. */
const SHEET_LENGTH = 842;

export async function readParagraphs(file: OpenFile): Promise<string[]> {
  const images = await Promise.all([file, ...(file.laterPages ?? [])].map(imagesIn));
  const scans = images.flat().map((draw) => ({ draw, length: SHEET_LENGTH }));
  const pages = await recognisePages(file, { scans, pageCount: scans.length, knownText: '' });
  if (pages.every(({ lines }) => lines.length === 0)) throw refuse(file, 'shows no text that OCR could read', 'empty');
  return buildParagraphs(withoutFurniture(pages, file.leaveOut));
}
