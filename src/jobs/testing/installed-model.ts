import { modelFolder, modelIn } from '../language-model';

export const SKIPPED_WITHOUT_MODEL = 'skipped without the language model: "termwarp model install" gets it';

/** The model that would be in use if the tests had not switched it off. */
export async function installedModel() {
  const env = { ...process.env, TERMWARP_MODEL: process.env.TERMWARP_TEST_MODEL };
  const folder = modelFolder({ env, platform: process.platform });
  return folder ? modelIn(folder) : undefined;
}
