import { counted, refuse, type OpenFile } from '../file';
import { withoutFurniture } from '../pdf/furniture';
import { bodySize } from '../pdf/page';
import { readPages } from '../pdf/pages';
import { buildParagraphs } from '../pdf/paragraphs';
import { inReadingOrder } from '../pdf/reading-order';

/** Covers and full-page figures have no text. More than this share of such pages is worth a warning. */
const MAX_TEXTLESS_SHARE = 0.2;

export async function readParagraphs(file: OpenFile): Promise<string[]> {
  const drawn = await readPages(file);
  const size = bodySize(drawn);
  const pages = withoutFurniture(drawn, size);
  const textless = pages.filter(({ lines }) => lines.length === 0).length;
  if (textless === pages.length)
    throw refuse(file, 'holds only scanned images and no text; run text recognition (OCR) on it first', 'empty');
  if (textless > MAX_TEXTLESS_SHARE * pages.length)
    file.warn(`has ${counted(textless, 'page')} without text, perhaps scanned`);
  return buildParagraphs(
    pages.flatMap(({ lines }) => inReadingOrder(lines)),
    size,
  );
}
