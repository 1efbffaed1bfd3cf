import { detectLanguage } from '../../engine/languages/detect';
import { spreadSample } from '../../engine/stats/sorted';
import { refuse, type OpenFile } from '../file';
import { readModel, unpacked } from './data';
import { ocrHost, type OcrThread, type ScanQuestion } from './host';
import type { Image } from './images';
import { BUNDLED_MODELS, languageOfModel, modelFor, OPTIONAL_MODELS, SCRIPT_MODELS } from './models';
import type { Scan, ScannedFile } from './recognise';
import { confidenceOf } from './words';

/** Of 100. A model that reads with this confidence is of the right script. */
const SURE_CONFIDENCE = 88;
/** Fewer characters than this say too little about their language. */
const MIN_SAMPLE = 100;
const MIN_OTHER_SCRIPT_SHARE = 0.2;
const PAGES_TRIED = 3;

const isInOtherScript = (text: string) =>
  text.replace(/[\P{L}\p{sc=Latin}]/gu, '').length > MIN_OTHER_SCRIPT_SHARE * text.replace(/\P{L}/gu, '').length;

/** Reads a few lines with a model of each script, and takes the language of the surest reading. */
async function tryScripts(
  image: Image,
  engine: Uint8Array,
  thread: OcrThread,
): Promise<{ model: string; text: string }> {
  let best = { model: SCRIPT_MODELS[0], confidence: 0, text: '' };
  for (const name of SCRIPT_MODELS) {
    const bytes = await readModel(name);
    if (!bytes) continue;
    const model = { name, bytes: await unpacked(bytes) };
    const { lines } = await thread.run({ image, engine, model, isTrial: true });
    const text = lines.map((line) => line.text).join(' ');
    // The models of other scripts read Latin letters too.
    const confidence = name === SCRIPT_MODELS[0] || isInOtherScript(text) ? confidenceOf(lines) : 0;
    if (confidence > best.confidence) best = { model: name, confidence, text };
    if (confidence >= SURE_CONFIDENCE || lines.length === 0) break;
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

/** A name such as `manual.ja.pdf` or `scan_zh-TW.png` suggests the answer. */
function questionOn(fileName: string): ScanQuestion {
  const [bundled, optional] = [BUNDLED_MODELS, OPTIONAL_MODELS].map((models) => models.map(languageOfModel));
  const tag = /(?:^|[^a-z])([a-z]{2}(?:-[a-z]{2})?)\.\w+$/i.exec(fileName)?.[1];
  const named = tag && modelFor(tag);
  return { fileName, bundled, optional, likeliest: named ? languageOfModel(named) : bundled[0] };
}

/** The user's word comes first, then the file's pages of text, then a question or a guess. */
export async function chooseLanguage(
  file: OpenFile,
  { scans, knownText }: ScannedFile,
  engine: Uint8Array,
  thread: OcrThread,
) {
  if (file.language && file.language !== 'und') return { language: file.language, isGuess: false };
  if (knownText.length >= MIN_SAMPLE) return { language: await detectLanguage(knownText), isGuess: false };
  const { askLanguage } = ocrHost();
  if (!askLanguage) return { language: await guessLanguage(scans, engine, thread), isGuess: true };
  const language = await askLanguage(questionOn(file.name));
  if (!language) throw refuse(file, 'is a scan, and cannot be read without its language', 'usage');
  return { language, isGuess: false };
}
