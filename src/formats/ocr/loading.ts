import { languageName } from '../../engine/languages/language-name';
import { refuse, type OpenFile } from '../file';
import { isOnDisk, keepAdded, readModel, readOcrFile, unpacked } from './data';
import { ocrHost, type OcrThread } from './host';
import { greyImage } from './images';
import { BUNDLED_MODELS, ENGINE_FILE, modelFile, modelFor } from './models';
import type { OcrJob } from './tesseract';

const BLANK_PIXELS = 64;

const BUNDLED_DATA_ABSENT = isOnDisk
  ? 'is missing; run "npm run build"'
  : 'is not stored in this browser yet; go online once';

const wayToAdd = (model: string) =>
  isOnDisk
    ? `install your system's package tesseract-ocr-${model}, or @tesseract.js-data/${model} beside Termwarp, ` +
      `or put ${modelFile(model)} in a folder and set TERMWARP_OCR_DATA to it`
    : `Termwarp asks for ${modelFile(model)}, from the package tesseract-ocr-${model}, when a whole file is read by OCR`;

export async function loadEngine(file: OpenFile): Promise<Uint8Array> {
  const engine = await readOcrFile(ENGINE_FILE);
  if (!engine) throw refuse(file, `needs OCR, whose data ${BUNDLED_DATA_ABSENT}`);
  return engine;
}

interface Means {
  readonly engine: Uint8Array;
  readonly thread: OcrThread;
  /** Whether the user may be asked for data that is absent. */
  readonly mayAsk: boolean;
}

/** Refuses with the way to get a model that is absent. */
export async function loadModel(file: OpenFile, language: string, means: Means): Promise<OcrJob['model']> {
  const needs = `needs OCR in ${languageName(language)}`;
  const name = modelFor(language);
  if (!name) throw refuse(file, `${needs}, for which there is no model; name another language`, 'usage');
  const found = await readModel(name);
  if (BUNDLED_MODELS.includes(name)) {
    if (!found) throw refuse(file, `${needs}, whose data ${BUNDLED_DATA_ABSENT}`);
    return { name, bytes: await unpacked(found) };
  }
  const bytes = found ?? (means.mayAsk ? await ocrHost().askForData?.({ language, model: name }) : undefined);
  if (!bytes) throw refuse(file, `${needs}, whose data is optional: ${wayToAdd(name)}`);
  try {
    // Tried on a blank page, so that a fault in the user's data is not blamed on the scan.
    const model = { name, bytes: await unpacked(bytes) };
    const image = greyImage(BLANK_PIXELS, BLANK_PIXELS, new Uint8Array(BLANK_PIXELS ** 2).fill(255));
    await means.thread.run({ image, engine: means.engine, model, isTrial: false });
    if (!found) await keepAdded(name, bytes);
    return model;
  } catch {
    throw refuse(file, `${needs}, but ${modelFile(name)} is damaged or is not for Tesseract 4 or 5; get it again`);
  }
}
