import startCore, { type TessBaseAPI, type TesseractCore } from 'tesseract.js-core/tesseract-core-simd-lstm.js';
import type { Image } from './images';
import { modelFile } from './models';
import { confidenceOf, type FoundLine } from './words';

export interface OcrJob {
  readonly image: Image;
  readonly engine: Uint8Array;
  readonly model: { readonly name: string; readonly bytes: Uint8Array };
  /** Reads only a few lines, to try a model. */
  readonly isTrial: boolean;
}

/** The Exif orientation at which the lines were found, and the lines in reading order. */
export interface OcrResult {
  readonly orientation: number;
  readonly lines: readonly FoundLine[];
}

interface Block {
  readonly paragraphs?: readonly { readonly lines: readonly FoundLine[] }[];
}

const NEURAL_ENGINE = 1;
const SETTINGS = {
  // Finds columns and tables.
  tessedit_pageseg_mode: '3',
  // Without it, Chinese, Japanese and Korean get a space after every few characters.
  preserve_interword_spaces: '1',
};
/** Exif orientations: upside down, and a quarter turn each way. */
const TURNS = [3, 6, 8];
/** Of 100. A page with at least this many words that is read with less confidence may lie the wrong way up. */
const DOUBTFUL = { confidence: 55, words: 15 };
const TRIAL_LINES = 6;

interface Engine {
  readonly core: TesseractCore;
  readonly api: TessBaseAPI;
  model?: string;
}

let running: Promise<Engine> | undefined;

async function start(wasmBinary: Uint8Array): Promise<Engine> {
  const ignore = () => undefined;
  const core = await startCore({ wasmBinary, print: ignore, printErr: ignore, TesseractProgress: ignore });
  return { core, api: new core.TessBaseAPI() };
}

function linesFound(api: TessBaseAPI): FoundLine[] {
  const { blocks } = JSON.parse(api.GetJSONText()) as { blocks: Block[] };
  return blocks.flatMap(({ paragraphs = [] }) => paragraphs.flatMap(({ lines }) => lines));
}

/** Narrows the picture to the few lines in a row that are widest together. */
function keepSample(api: TessBaseAPI): void {
  api.AnalyseLayout();
  const boxes = linesFound(api).map(({ bbox }) => bbox);
  const widths = boxes.map((_, k) => boxes.slice(k, k + TRIAL_LINES).reduce((sum, { x0, x1 }) => sum + x1 - x0, 0));
  const sample = boxes.slice(widths.indexOf(Math.max(...widths))).slice(0, TRIAL_LINES);
  if (sample.length < TRIAL_LINES) return;
  const [left, top] = [Math.min(...sample.map(({ x0 }) => x0)), Math.min(...sample.map(({ y0 }) => y0))];
  const [right, bottom] = [Math.max(...sample.map(({ x1 }) => x1)), Math.max(...sample.map(({ y1 }) => y1))];
  api.SetRectangle(left, top, right - left, bottom - top);
}

function read(api: TessBaseAPI, orientation: number, isTrial: boolean): OcrResult {
  if (api.SetImageFile(orientation, 0) !== 0) throw new Error('The picture cannot be decoded');
  if (isTrial) keepSample(api);
  api.Recognize(null);
  return { orientation, lines: linesFound(api) };
}

/** Tesseract reads a line that runs down the page, but gives it no place among the others. */
function isDoubtful({ lines }: OcrResult): boolean {
  const words = lines.flatMap((line) => line.words);
  const upright = lines.filter(({ bbox }) => bbox.x1 - bbox.x0 >= bbox.y1 - bbox.y0).flatMap((line) => line.words);
  return (
    words.length >= DOUBTFUL.words && (confidenceOf(lines) < DOUBTFUL.confidence || 2 * upright.length < words.length)
  );
}

/** Recognises one picture. It runs on any thread, and keeps that thread busy for seconds. */
export async function runOcr({ image, engine, model, isTrial }: OcrJob): Promise<OcrResult> {
  const state = await (running ??= start(engine));
  const { core, api } = state;
  try {
    if (state.model !== model.name) {
      core.FS.writeFile(modelFile(model.name), model.bytes);
      if (api.Init(null, model.name, NEURAL_ENGINE) !== 0) throw new Error(`${modelFile(model.name)} is no model`);
      for (const [name, value] of Object.entries(SETTINGS)) api.SetVariable(name, value);
      state.model = model.name;
    }
    core.FS.writeFile('/input', image.bytes);
    const found = read(api, image.orientation ?? 1, isTrial);
    if (isTrial || !isDoubtful(found)) return found;
    const turn = [1, ...TURNS].find((other) => {
      const trial = other === found.orientation ? undefined : read(api, other, true);
      return trial && trial.lines.length > 0 && confidenceOf(trial.lines) >= DOUBTFUL.confidence && !isDoubtful(trial);
    });
    return turn ? read(api, turn, false) : found;
  } catch (error) {
    running = undefined;
    throw error;
  }
}
