import { ALIGNMENT_METHODS } from '../../methods';
import { isLikely } from '../../review/term-list';
import { tokenize } from '../../text/tokenize';

/** The terms of some lines, in the ways that tests ask about them. */
export async function extract(language, sentences, preset = 'default', limit = undefined) {
  const text = await tokenize({ name: 'text', content: sentences.join('\n'), language });
  const terms = await ALIGNMENT_METHODS[preset].extractTerms(text, limit);
  const named = (name) => terms.find(({ term }) => term === name);
  return {
    text,
    terms,
    named,
    names: terms.map(({ term }) => term),
    likely: terms.filter(isLikely).map(({ term }) => term),
  };
}
