/** Everything that is known for and against each of a term's phrases. */
import { otherSide } from '../../model/sides';
import type { TokenRange } from '../../model/span';
import type { TermEvidence } from '../evidence';
import type { Occurrence } from '../occurrence';
import type { Phrase } from '../phrases';
import { formFeatures } from './form';
import { agreementFeatures, type GrammarFeatures, grammarFeatures } from './grammar';
import { encodedLikeness, knownLikeness, type Likeness, likenessFeatures, phraseCosine } from './likeness';
import { linkFeatures } from './links';
import { rivalFeatures } from './rivals';
import { type FeatureGroups, meanOf } from './rows';
import { usageFeatures } from './usage';

/** A phrase is looked at closely in this many of its places. More are hardly more telling, and take longer. */
const CLOSE_PLACES = 3;
/** Places where the phrase merely stands, and was not guessed, count this much. */
const LEAST_WEIGHT = 0.05;

export interface PlacedPhrase extends Phrase {
  /** By occurrence of the term: where the phrase stands opposite, if it does. */
  readonly places: readonly (TokenRange | undefined)[];
}

/** Some features of a phrase, at its place opposite the term's `k`th occurrence. */
type Look<Name extends string> = (occurrence: Occurrence, place: TokenRange, k: number) => Record<Name, number>;

function phraseDescriber(evidence: TermEvidence) {
  const { linker, side, occurrences, weights } = evidence;
  const [own, text] = [linker.bitext[side], linker.bitext[otherSide(side)]];
  const formOf = formFeatures(evidence);
  const known: { known: Likeness; encoded: Likeness; grammar: GrammarFeatures }[] = [];
  const viewOf = (k: number) =>
    (known[k] ??= {
      known: knownLikeness(evidence, occurrences[k]),
      encoded: encodedLikeness(evidence, occurrences[k]),
      grammar: grammarFeatures(own, occurrences[k].range),
    });
  const isEncoded = (k: number) => occurrences[k].counted !== undefined;
  const merit = (k: number) => Number(isEncoded(k)) + weights[k];
  const bestFirst = [...occurrences.keys()].sort((a, b) => merit(b) - merit(a));

  return (phrase: PlacedPhrase) => {
    const wider = bestFirst.filter((k) => phrase.places[k]).slice(0, 2 * CLOSE_PLACES);
    const close = wider.slice(0, CLOSE_PLACES);
    const encoded = close.some(isEncoded) ? close.filter(isEncoded) : close.slice(0, 1);
    const mean = <Name extends string>(some: readonly number[], of: Look<Name>) =>
      meanOf(
        some.map((k) => of(occurrences[k], phrase.places[k] as TokenRange, k)),
        some.map((k) => weights[k] * (LEAST_WEIGHT + (phrase.guesses[k]?.share ?? 0))),
      );
    const grammar = mean(close, (_, place) => grammarFeatures(text, place));
    const links = mean(wider, (at, place) => linkFeatures(text, at.passage, at, place));
    const usage = usageFeatures(evidence, phrase, phrase.places);
    return {
      counts: usage.counts,
      opposite: usage.opposite,
      anywhere: usage.anywhere,
      links,
      counted: isEncoded(wider[0])
        ? mean(wider, (at, place) => linkFeatures(text, at.passage, at.counted ?? at, place))
        : links,
      known: mean(close, ({ passage }, place, k) => likenessFeatures(text, passage, viewOf(k).known, place)),
      encoded: mean(encoded, ({ passage }, place, k) => likenessFeatures(text, passage, viewOf(k).encoded, place)),
      whole: mean(encoded, (at, place) => ({
        cosine: phraseCosine(evidence, at, place),
        isEncoded: Number(!!at.counted),
      })),
      grammar,
      agreement: agreementFeatures(
        mean(close, (_, __, k) => viewOf(k).grammar),
        grammar,
      ),
      form: formOf(phrase),
    };
  };
}

export type Description = ReturnType<ReturnType<typeof phraseDescriber>>;

export function describeAll(evidence: TermEvidence, phrases: readonly PlacedPhrase[]): FeatureGroups[] {
  const { linker, side, example, occurrences, variety } = evidence;
  const descriptions = phrases.map(phraseDescriber(evidence));
  const rivals = rivalFeatures(
    phrases.map(({ key }) => key),
    descriptions,
  );
  const { stems, counts } = linker.model.texts[side];
  const term = {
    occurrences: occurrences.length,
    variety,
    /** Links are only as sure as their words are familiar. */
    rarestWord: Math.min(...Array.from(stems.subarray(example.start, example.end), (stem) => counts[stem])),
    topVotes: phrases[0].votes / occurrences.length,
  };
  return descriptions.map((description, k) => Object.assign(description, { term }, rivals[k]));
}
