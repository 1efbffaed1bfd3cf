/**
 * Links and trees choose a translation by its content words. A term that does the work of an adverb or a preposition
 * also needs the small words around them: `onverwijld` is `without delay`, which is not `delay`.
 */
import { languageOf } from '../languages';
import { WITHOUT } from '../languages/without';
import { otherSide } from '../model/sides';
import { rangeLength, type TokenRange, tokensOf } from '../model/span';
import { isFunctionToken, type TokenizedText, wordAt } from '../model/text';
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

/** The `as` of `as soon as possible`. */
const lacksSmallAdverb = (text: TokenizedText, start: number) =>
  !isMarkedEdge(text, start) &&
  !isFunctionToken(text, start) &&
  isFunctionToken(text, start - 1) &&
  isTagged(text, start - 1, Tag.Adverb);

/** The nearest connective before a phrase, past function words and adjectives. The phrase's own start if there is none. */
function openingOf(text: TokenizedText, start: number, earliest: number): number {
  for (let token = start; token >= Math.max(earliest, start - LONGEST_OPENING); token--) {
    if (isConnective(text, token)) return token;
    if (isMarkedEdge(text, token) || !(isFunctionToken(text, token - 1) || isTagged(text, token - 1, Tag.Adjective)))
      break;
  }
  return start;
}

/** The tagger may take a noun for an adjective in one place, so most of a word's occurrences must agree. */
const isMostlyAdverb = (own: TokenizedText, occurrences: readonly Occurrence[]) =>
  2 * occurrences.filter(({ range }) => isAdverb(own, range.start)).length >= occurrences.length;

/** A word that is no noun and has no preposition says the opposite of the word after "without": `ongegrond`, `merit`. */
function needsWithout(own: TokenizedText, term: number, text: TokenizedText, preposition: number): boolean {
  if (!WITHOUT.has(wordAt(text, preposition)) || isTagged(own, term, Tag.Noun, Tag.Name)) return false;
  return !isTagged(own, openingOf(own, term, 0), Tag.Adposition);
}

/** Where the verb comes last, its preposition comes first: `add to list` is `zur Liste hinzufügen`. */
function hasMovedPreposition(own: TokenizedText, term: TokenRange, text: TokenizedText, phrase: TokenRange): boolean {
  const holdsOne = (of: TokenizedText, range: TokenRange) => tokensOf(range).some((token) => isConnective(of, token));
  return isTagged(text, phrase.end - 1, Tag.Verb) && holdsOne(own, term) && !holdsOne(text, phrase);
}

/** Where a place opposite one occurrence of a term starts, with the preposition that the term calls for. */
function widenedStart(
  evidence: TermEvidence,
  { range: term, passage }: Occurrence,
  { start, end }: TokenRange,
): number {
  const { bitext } = evidence.linker;
  const [own, text] = [bitext[evidence.side], bitext[otherSide(evidence.side)]];
  const opening = openingOf(text, start, passage.start);
  const preposition = isTagged(text, opening, Tag.Adposition) ? opening : start;
  if (rangeLength(term) === 1) {
    const isAdverbial = isAdverb(own, term.start) && isMostlyAdverb(own, evidence.occurrences);
    const needsOne = isAdverbial && isTagged(text, end - 1, Tag.Noun);
    return needsOne || needsWithout(own, term.start, text, preposition) ? preposition : start;
  }
  if (preposition === start - 1 && hasMovedPreposition(own, term, text, { start, end })) return preposition;
  if (!isFunctionToken(own, term.start) || followsHyphen(own, term.start + 1)) return start;
  const adjacent = opening === start - 1 ? opening : start;
  // After an article a phrase describes a noun, whatever it opens with: `een met redenen omklede conclusie`.
  if (!isMarkedEdge(own, term.start) && isTagged(own, term.start - 1, Tag.Determiner))
    return Math.max(adjacent, preposition);
  if (isTagged(own, term.start, Tag.Adposition)) return preposition;
  if (isTagged(own, term.start, Tag.Conjunction)) return opening;
  if (!isTagged(own, term.start, Tag.Adverb)) return start;
  return start > passage.start && lacksSmallAdverb(text, start) ? start - 1 : adjacent;
}

/** And where it ends. */
function widenedEnd(own: TokenizedText, text: TokenizedText, occurrence: Occurrence, end: number): number {
  const { range: term, passage, belongs, claimed } = occurrence;
  const isLinked = belongs[end - passage.start] > claimed[end - passage.start];
  const goesOn =
    isConnective(own, term.end - 1) &&
    end < passage.end &&
    !isMarkedEdge(text, end) &&
    isFunctionToken(text, end) &&
    !isTagged(text, end, Tag.Determiner, Tag.Pronoun) &&
    (isLinked || (isConnective(text, end) && !isConnective(text, end - 1)));
  return end + Number(goesOn);
}

/** The phrase as its surest place completes it. Mostly that is the phrase itself. */
export function withPrepositions(evidence: TermEvidence, phrase: PlacedPhrase): PlacedPhrase {
  const { linker, side, occurrences } = evidence;
  const [own, text] = [linker.bitext[side], linker.bitext[otherSide(side)]];
  if (!hasPrepositions(own) || !hasPrepositions(text)) return phrase;
  const { example, guesses } = phrase;
  const surest = occurrences[guesses.indexOf(example)];
  const whole = { start: widenedStart(evidence, surest, example), end: widenedEnd(own, text, surest, example.end) };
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
