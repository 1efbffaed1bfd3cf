import { type ExtractedTerm, listEntries } from '../../extraction/entries';
import { candidatesFor, type Evidence, gatherTermEvidence } from '../../extraction/evidence';
import { DEFAULT_TERM_LIMIT } from '../../extraction/extract-terms';
import { Part } from '../../extraction/word-profiles';
import type { TokenRange } from '../../model/span';
import { tokenCount, type TokenizedText } from '../../model/text';
import { Tag } from '../../packs/tagger';
import { spreadSample } from '../../stats/sorted';
import { followsHyphen } from '../../text/token-traits';

/** In a text of fewer tokens, a term may occur just once. */
const SHORT_TEXT = 2000;
/** The paper's threshold is seven in 550,000 words and none in a short manual; between them it follows the size. */
const TOKENS_FOR_EACH_OCCURRENCE = 550_000 / 7;
const PATTERN_SAMPLE = 24;
const TITLE = /^(?:mr|mrs|ms|miss|dr|prof|sir|hon|mme|mlle|herr|frau|sr|sra)$/;

/**
 * Justeson and Katz's pattern, ((A|N)+ | (A|N)* (N P)? (A|N)*) N: nouns and adjectives that end in a noun, with at most
 * one preposition, which follows a noun. Departures: it is mirrored where adjectives follow their noun, and an article
 * may follow the preposition there.
 */
const PATTERNS = { headLast: /^(?:[AN]+|[AN]*NP[AN]*)N$/, headFirst: /^N(?:[AN]+|[AN]*PD?[AN]+)$/ };
const LETTERS: Readonly<Record<number, string>> = {
  [Tag.Noun]: 'N',
  [Tag.Name]: 'N',
  [Tag.Adjective]: 'A',
  [Tag.Adposition]: 'P',
  [Tag.Determiner]: 'D',
};

/** A match must not cut a hyphenated word, be code, or be a titled name. */
function fitsPattern({ profiled, layout }: Evidence, { start, end }: TokenRange): boolean {
  const { text, tags, profiles, lemmas, isHeadFirst } = profiled;
  const isTitle = (token: number) => TITLE.test(text.vocabulary.words[text.tokens.word[token]] ?? '');
  if (followsHyphen(text, start) || followsHyphen(text, end) || layout.touchesCode(start, end)) return false;
  let letters = '';
  for (let token = start; token < end; token++) {
    const isLink = profiles[lemmas[token]].part === Part.Link;
    const tag = isLink && !tags.fromPack ? Tag.Adposition : tags.best(token);
    letters += followsHyphen(text, token + 1) ? 'N' : (LETTERS[tag] ?? '-');
  }
  return PATTERNS[isHeadFirst ? 'headFirst' : 'headLast'].test(letters) && !isTitle(start) && !isTitle(start - 1);
}

/**
 * Fung and McKeown, section 5: phrases of Justeson and Katz's pattern, by frequency, less rare ones and titled names.
 * Their third filter needs no code, as a possessive pronoun is a function word here and so starts no candidate.
 */
export function extractFrequentPhrases(text: TokenizedText, limit = DEFAULT_TERM_LIMIT): ExtractedTerm[] {
  const size = tokenCount(text);
  const threshold = Math.max(size < SHORT_TEXT ? 1 : 2, Math.round(size / TOKENS_FOR_EACH_OCCURRENCE));
  const evidence = gatherTermEvidence(text, { limit: candidatesFor(limit), minCount: threshold });
  const counts = evidence.candidates.map((places) => {
    const sample = spreadSample(places, PATTERN_SAMPLE);
    const fitting = sample.filter((place) => fitsPattern(evidence, place));
    return places.length >= threshold && 2 * fitting.length > sample.length ? places.length : 0;
  });
  const highest = counts.reduce((most, count) => Math.max(most, count), 1);
  // The paper takes every such phrase for a term, so none is less than even odds.
  const termhoods = Float32Array.from(counts, (count) => count && highest / (2 * highest - count + 1));
  return listEntries(evidence, termhoods, limit);
}
