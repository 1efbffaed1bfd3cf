import { tokenize } from '../../text/tokenize';
import { tokensInSpan } from '../../text/written';

/** A text, and the tokens that stand in «guillemets» in it. */
export async function readMarked(language: string, marked: string) {
  const text = await tokenize({ name: language, content: marked.replace(/[«»]/g, ''), language });
  return { text, range: tokensInSpan(text, { from: marked.indexOf('«'), to: marked.indexOf('»') - 1 }) };
}
