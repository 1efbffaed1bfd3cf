/** Tesseract's names for its language models. These come with Termwarp, in the site's folder `ocr`. */
export const BUNDLED_MODELS = 'eng chi_sim chi_tra jpn kor deu fra spa ita por nld pol ara'.split(' ');

/** These work once their data is installed: see docs/pdf.md. */
export const OPTIONAL_MODELS = (
  'rus ukr bel bul srp ces slk slv hrv hun ron ell tur dan nor swe fin isl est lav lit cat eus glg gle sqi ' +
  'heb fas urd hin ben guj kan mal mar pan tam tel tha lao khm vie ind msa swa amh hye kat aze'
).split(' ');

/** One for each script, commonest first, to find out which of them a page is in. */
export const SCRIPT_MODELS = 'eng jpn chi_sim chi_tra kor rus ara'.split(' ');

export const ENGINE_FILE = 'tesseract-core-simd-lstm.wasm';
export const modelFile = (model: string): string => `${model}.traineddata`;

/** The names are ISO 639 codes, which `Intl` turns into tags. */
export const languageOfModel = (model: string): string =>
  Intl.getCanonicalLocales(model.replace('_sim', '-Hans').replace('_tra', '-Hant'))[0];

export function modelFor(language: string): string | undefined {
  const { language: code, script } = new Intl.Locale(language).maximize();
  return [...BUNDLED_MODELS, ...OPTIONAL_MODELS].find((model) =>
    [code, `${code}-${script}`].includes(languageOfModel(model)),
  );
}
