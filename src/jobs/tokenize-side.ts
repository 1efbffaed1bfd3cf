import { detectLanguage } from '../engine/text/detect-language';
import type { InputText } from '../engine/text/input';
import { tokenize, type TokenizeOptions } from '../engine/text/tokenize';
import type { TokenizedText } from '../engine/text/tokenized-text';

/** Tokenizes one side in the language that the user set, or else the one detected. */
export async function tokenizeSide({
  text,
  ...options
}: { readonly text: InputText } & TokenizeOptions): Promise<TokenizedText> {
  return tokenize({ ...text, language: text.language ?? (await detectLanguage(text.content)) }, options);
}
