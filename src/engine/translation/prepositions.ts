/**
 * Links and trees choose a translation by its content words. A term that does the work of an adverb or a preposition
 * also needs the small words around them: `onverwijld` is `without delay`, which is not `delay`.
 */
import { languageOf } from '../languages';
import { otherSide } from '../model/sides';
import { rangeLength, type TokenRange } from '../model/span';
import { isFunctionToken, type TokenizedText } from '../model/text';
import { Tag, tagsOf } from '../packs/tagger';
import { followsHyphen } from '../text/token-traits';
import { isMarkedEdge } from './edges';
import type { TermEvidence } from './evidence';
import type { Occurrence } from './occurrence';
import { locatePhrase, phraseKey, type PlacedPhrase } from './phrases';

/** A preposition may stand this many words before its noun: `on its own initiative`. */
const LONGEST_OPENING = 3;

const hasPrepositions = (text: TokenizedText) => tagsOf(text).fromPack && languageOf(text.language).hasPrepositions;

const isTagged = (text: TokenizedText, token: number, ...tags: number[]) => tags.includes(tagsOf(text).best(token));

const isConnective = (text: TokenizedText, token: number) => isTagged(text, token, Tag.Adposition, Tag.Conjunction);

/** Dutch and German use an adjective as an adverb unchanged. Then it has neither a noun nor a preposition beside it. */
function isAdverb(text: TokenizedText, token: number): boolean {
  const hasNeighbour = (edge: number, neighbour: number, ...tags: number[]) =>
    !isMarkedEdge(text, edge) && isTagged(text, neighbour, ...tags);
  const describesNoun = languageOf(text.language).adjectivesFollow
    ? hasNeighbour(token, token - 1, Tag.Noun, Tag.Name, Tag.Adjective)
    : hasNeighbour(token + 1, token + 1, Tag.Noun, Tag.Name);
  return (
    (isTagged(text, token, Tag.Adverb) || (isTagged(text, token, Tag.Adjective) && !describesNoun)) &&
    !hasNeighbour(token, token - 1, Tag.Adposition, Tag.Determiner)
  );
}

/** The nearest preposition before a phrase, past function words and adjectives. The phrase's own start if there is none. */
function openingOf(text: TokenizedText, start: number, passage: TokenRange): number {
  for (let token = start; token >= Math.max(passage.start, start - LONGEST_OPENING); token--) {
    if (isConnective(text, token)) return token;
    if (isMarkedEdge(text, token) || !(isFunctionToken(text, token - 1) || isTagged(text, token - 1, Tag.Adjective)))
      break;
  }
  return start;
}

/** The tagger may take a noun for an adjective in one place, so most of a word's occurrences must agree. */
const isMostlyAdverb = (own: TokenizedText, occurrences: readonly Occurrence[]) =>
  2 * occurrences.filter(({ range }) => isAdverb(own, range.start)).length >= occurrences.length;

/** A place opposite one occurrence of a term, widened to the prepositions that the term calls for. */
function widen({ linker, side, occurrences }: TermEvidence, occurrence: Occurrence, { start, end }: TokenRange) {
  const [own, text] = [linker.bitext[side], linker.bitext[otherSide(side)]];
  const { range: term, passage, belongs, claimed } = occurrence;
  const opening = openingOf(text, start, passage);
  const opens =
    rangeLength(term) > 1
      ? isFunctionToken(own, term.start) &&
        !followsHyphen(own, term.start + 1) &&
        (isConnective(own, term.start) || isTagged(own, term.start, Tag.Adverb))
      : isAdverb(own, term.start) &&
        isTagged(text, end - 1, Tag.Noun) &&
        isTagged(text, opening, Tag.Adposition) &&
        isMostlyAdverb(own, occurrences);
  const isLinked = belongs[end - passage.start] > claimed[end - passage.start];
  const goesOn =
    isConnective(own, term.end - 1) &&
    end < passage.end &&
    !isMarkedEdge(text, end) &&
    isFunctionToken(text, end) &&
    !isTagged(text, end, Tag.Determiner, Tag.Pronoun) &&
    (isLinked || (isConnective(text, end) && !isConnective(text, end - 1)));
  return { start: opens ? opening : start, end: end + Number(goesOn) };
}

/** The phrase as its surest place completes it. Mostly that is the phrase itself. */
export function withPrepositions(evidence: TermEvidence, phrase: PlacedPhrase): PlacedPhrase {
  const { linker, side, occurrences } = evidence;
  const [own, text] = [linker.bitext[side], linker.bitext[otherSide(side)]];
  if (!hasPrepositions(own) || !hasPrepositions(text)) return phrase;
  const { example, guesses } = phrase;
  const whole = widen(evidence, occurrences[guesses.indexOf(example)], example);
  if (rangeLength(whole) === rangeLength(example)) return phrase;
  const key = phraseKey(text, whole);
  const places = occurrences.map(({ passage }, k) => locatePhrase(text, key, passage, phrase.places[k]?.start));
  return {
    key,
    votes: phrase.votes,
    example: { ...example, ...whole },
    guesses: places.map((place, k) => place && guesses[k] && { ...guesses[k], ...place }),
    places,
  };
}
