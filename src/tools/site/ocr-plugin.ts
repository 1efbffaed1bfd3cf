import { existsSync, readdirSync, readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { BUNDLED_MODELS, ENGINE_FILE, modelFile } from '../../formats/ocr/models.ts';

const MODEL_PACKAGES = 'node_modules/@tesseract.js-data';

/** By name on the site: the engine, and the small model of every language whose package is installed. */
function ocrFiles(): Map<string, string> {
  const models = new Set([...BUNDLED_MODELS, ...(existsSync(MODEL_PACKAGES) ? readdirSync(MODEL_PACKAGES) : [])]);
  return new Map([
    [ENGINE_FILE, `node_modules/tesseract.js-core/${ENGINE_FILE}`],
    ...[...models].map((model) => {
      const name = `${modelFile(model)}.gz`;
      return [name, `${MODEL_PACKAGES}/${model}/4.0.0_best_int/${name}`] as const;
    }),
  ]);
}

/** Puts the data for text recognition in the site's folder `ocr`, where the command finds it too. */
export const ocrData = (): Plugin => ({
  name: 'ocr-data',
  configureServer({ middlewares }) {
    middlewares.use('/ocr', ({ url = '' }, response, next) => {
      const path = ocrFiles().get(url.slice(1));
      if (path) response.end(readFileSync(path));
      else next();
    });
  },
  generateBundle() {
    for (const [name, path] of ocrFiles())
      this.emitFile({ type: 'asset', fileName: `ocr/${name}`, source: readFileSync(path) });
  },
});

/** Lets the two Emscripten modules run from a bundle in Node: one seeks its code beside itself, and one is CommonJS. */
export const emscriptenInNode = (): Plugin => ({
  name: 'emscripten-in-node',
  transform: {
    filter: { id: /tesseract\.js-core/ },
    handler: (code) => code.replaceAll('__dirname', '"."'),
  },
  generateBundle() {
    const source = readFileSync('node_modules/@embedpdf/pdfium/dist/pdfium.wasm');
    this.emitFile({ type: 'asset', fileName: 'pdfium.wasm', source });
  },
});
