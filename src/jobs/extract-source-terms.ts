import type { Preset } from '../engine/align/settings';
import type { TokenizedText } from '../engine/text/tokenized-text';

/** Term extraction as a task. Its code loads only when terms are not given. */
export async function extractSourceTerms({ text, preset }: { readonly text: TokenizedText; readonly preset: Preset }) {
  const { extractTerms } = await import('../engine/extraction/extract-terms');
  return extractTerms(text, { preset });
}
