import { languageName } from '../../engine/languages/language-name';
import { Refusal } from '../../engine/model/refusal';
import { counted, type OpenFile } from '../file';
import type { Page } from '../pdf/page';
import { ocrHost, type OcrThread } from './host';
import type { Image } from './images';
import { loadEngine, loadModel } from './loading';
import { chooseLanguage } from './scan-language';
import { confidenceOf, toPages, type FoundPage } from './words';

export interface Scan {
  /** Called when a thread is free, so that only a few pages are in memory as pixels. */
  readonly draw: () => Image;
  /** Of the page's longer side, in points. */
  readonly length: number;
}

export interface ScannedFile {
  readonly scans: readonly Scan[];
  /** With the pages that are no scans. */
  readonly pageCount: number;
  /** The text of those. */
  readonly knownText: string;
}

/** Of 100. With less, the user is told to check the scan. */
const POOR_CONFIDENCE = 70;
/** Exif orientations from this one on swap width and height. */
const FIRST_QUARTER_TURN = 5;

async function recognise(file: OpenFile, scanned: ScannedFile, threads: readonly OcrThread[]) {
  const { scans } = scanned;
  const engine = await loadEngine(file);
  const { language, isGuess } = await chooseLanguage(file, scanned, engine, threads[0]);
  // A cover picture is not worth a question.
  const mayAsk = 2 * scans.length >= scanned.pageCount;
  const model = await loadModel(file, language, { engine, thread: threads[0], mayAsk });
  const found: FoundPage[] = [];
  let [next, done] = [0, 0];
  const work = async (thread: OcrThread) => {
    for (let page = next++; page < scans.length; page = next++) {
      const image = scans[page].draw();
      const { lines, orientation } = await thread.run({ image, engine, model, isTrial: false });
      const [width, height] =
        orientation < FIRST_QUARTER_TURN ? [image.width, image.height] : [image.height, image.width];
      found[page] = { lines, width, height, pointsPerPixel: scans[page].length / Math.max(width, height) };
      ocrHost().report({ name: file.name, done: ++done, total: scans.length });
    }
  };
  await Promise.all(threads.map(work));
  return { found, language, isGuess };
}

/** Reads pages by OCR on all threads, and tells the user so. A file with text of its own survives missing data. */
export async function recognisePages(file: OpenFile, scanned: ScannedFile): Promise<Page[]> {
  const { scans, pageCount, knownText } = scanned;
  const host = ocrHost();
  const threads = Array.from({ length: Math.min(host.threadCount, scans.length) }, () => host.startThread());
  const report = (done: number) => host.report({ name: file.name, done, total: scans.length });
  try {
    report(0);
    const { found, language, isGuess } = await recognise(file, scanned, threads);
    const pages = toPages(found, file.leaveOut);
    const read = pages.filter(({ lines }) => lines.length > 0).length;
    file.leaveOut('picture page', pages.length - read);
    const isPoor = confidenceOf(found.flatMap(({ lines }) => lines)) < POOR_CONFIDENCE;
    const extent = scans.length < pageCount ? `on ${read} of its ${counted(pageCount, 'page')} ` : '';
    const advice = isPoor ? 'much of it is unsure, so check the language and the scan' : 'some letters may be wrong';
    if (read > 0)
      file.warn(
        `was read by OCR ${extent}as ${languageName(language)}${isGuess ? ', which is a guess' : ''}; ${advice}`,
      );
    return pages;
  } catch (error) {
    if (!(error instanceof Refusal && knownText)) throw error;
    file.warn(error.message.slice(file.name.length + 1, -1));
    file.leaveOut('scanned page', scans.length);
    return [];
  } finally {
    report(scans.length);
    for (const thread of threads) thread.stop();
  }
}
