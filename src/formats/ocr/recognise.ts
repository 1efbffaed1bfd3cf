import { detectLanguage } from '../../engine/languages/detect';
import { Refusal } from '../../engine/model/refusal';
import { spreadSample } from '../../engine/stats/sorted';
import { counted, refuse, type OpenFile } from '../file';
import type { Page } from '../pdf/page';
import { isOnDisk, loadModel, readOcrFile } from './data';
import { ocrHost, type OcrThread } from './host';
import type { Image } from './images';
import {
  BUNDLED_MODELS,
  ENGINE_FILE,
  languageName,
  languageOfModel,
  modelFile,
  modelFor,
  SCRIPT_MODELS,
} from './models';
import type { OcrJob } from './tesseract';
import { confidenceOf, toPages, type FoundPage } from './words';

interface Scan {
  /** Called when a thread is free, so that only a few pages are in memory as pixels. */
  readonly draw: () => Image;
  /** Of the page's longer side, in points. */
  readonly length: number;
}

interface ScannedFile {
  readonly scans: readonly Scan[];
  /** With the pages that are no scans. */
  readonly pageCount: number;
  /** The text of those. */
  readonly knownText: string;
}

type Model = OcrJob['model'];

/** Of 100. A model that reads with this confidence is of the right script; a page read with less than this is poor. */
const CONFIDENCE = { sure: 88, poor: 70 };
/** Fewer characters than this say too little about their language. */
const MIN_SAMPLE = 100;
const PAGES_TRIED = 3;
/** Exif orientations from this one on swap width and height. */
const FIRST_QUARTER_TURN = 5;

function missingData(file: OpenFile, language: string, model: string | undefined): Refusal {
  const needs = `needs OCR in ${languageName(language)}`;
  if (!model) return refuse(file, `${needs}, for which there is no model; name another language`, 'usage');
  if (BUNDLED_MODELS.includes(model))
    return refuse(
      file,
      `${needs}, whose data ${isOnDisk ? 'is missing; run "npm run build"' : 'is not stored in this browser yet; go online once'}`,
    );
  const way = isOnDisk
    ? `install the package @tesseract.js-data/${model} beside Termwarp or your system's tesseract-ocr-${model}, or put ${modelFile(model)} in a folder and set TERMWARP_OCR_DATA to it`
    : `put ${modelFile(model)}, from the package tesseract-ocr-${model} or @tesseract.js-data/${model}, in the folder "ocr" of the workbench (dist/site), and start that again`;
  return refuse(file, `${needs}, whose data is optional: ${way}`);
}

async function modelOf(file: OpenFile, language: string): Promise<Model> {
  const name = modelFor(language);
  const bytes = name && (await loadModel(name));
  if (!name || !bytes) throw missingData(file, language, name);
  return { name, bytes };
}

/** Reads a few lines with a model of each script, and takes the language of the surest reading. */
async function tryScripts(
  image: Image,
  engine: Uint8Array,
  thread: OcrThread,
): Promise<{ model: string; text: string }> {
  let best = { model: SCRIPT_MODELS[0], confidence: 0, text: '' };
  for (const name of SCRIPT_MODELS) {
    const bytes = await loadModel(name);
    if (!bytes) continue;
    const { lines } = await thread.run({ image, engine, model: { name, bytes }, isTrial: true });
    const confidence = confidenceOf(lines);
    if (confidence > best.confidence) best = { model: name, confidence, text: lines.map(({ text }) => text).join(' ') };
    if (confidence >= CONFIDENCE.sure || lines.length === 0) break;
  }
  return best;
}

async function guessLanguage(scans: readonly Scan[], engine: Uint8Array, thread: OcrThread): Promise<string> {
  let best = { model: SCRIPT_MODELS[0], text: '' };
  // From the middle first: a cover says little.
  for (const { draw } of spreadSample(scans.slice(scans.length >> 1), PAGES_TRIED)) {
    const trial = await tryScripts(draw(), engine, thread);
    if (trial.text.length > best.text.length) best = trial;
    if (best.text.length >= MIN_SAMPLE) break;
  }
  // Only English's model stands for several languages.
  const language =
    best.model === SCRIPT_MODELS[0] && best.text.length >= MIN_SAMPLE && (await detectLanguage(best.text));
  return language && modelFor(language) ? language : languageOfModel(best.model);
}

async function chooseLanguage(
  file: OpenFile,
  { scans, knownText }: ScannedFile,
  engine: Uint8Array,
  thread: OcrThread,
) {
  if (file.language && file.language !== 'und') return { language: file.language, isGuess: false };
  if (knownText.length >= MIN_SAMPLE) return { language: await detectLanguage(knownText), isGuess: false };
  const { askLanguage } = ocrHost();
  if (!askLanguage) return { language: await guessLanguage(scans, engine, thread), isGuess: true };
  const language = await askLanguage(file.name);
  if (!language) throw refuse(file, 'is a scan, and cannot be read without its language', 'usage');
  return { language, isGuess: false };
}

async function recognise(file: OpenFile, scanned: ScannedFile, threads: readonly OcrThread[]) {
  const { scans } = scanned;
  const engine = await readOcrFile(ENGINE_FILE);
  if (!engine) throw missingData(file, file.language ?? languageOfModel(SCRIPT_MODELS[0]), SCRIPT_MODELS[0]);
  const { language, isGuess } = await chooseLanguage(file, scanned, engine, threads[0]);
  const model = await modelOf(file, language);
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
    const isPoor = confidenceOf(found.flatMap(({ lines }) => lines)) < CONFIDENCE.poor;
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
