/** Everything that is known for and against each of a term's phrases. */
import { otherSide } from '../../model/sides';
import type { TokenRange } from '../../model/span';
import { sampleUses } from '../../text/find-phrase';
import type { TermEvidence } from '../evidence';
import type { Occurrence } from '../occurrence';
import type { PlacedPhrase } from '../phrases';
import { formFeatures } from './form';
import { agreementFeatures, type GrammarFeatures, grammarFeatures } from './grammar';
import { knownFeatures, type KnownLinks, knownLinks } from './known';
import { linkFeatures } from './links';
import { rivalFeatures } from './rivals';
import { type FeatureGroups, meanOf } from './rows';
import { countFeatures, edgeFeatures } from './usage';

/** A phrase is looked at closely in this many of its places. More are hardly more telling, and take longer. */
const CLOSE_PLACES = 3;
/** Places where the phrase merely stands, and was not guessed, count this much. */
const LEAST_WEIGHT = 0.05;

/** Some features of a phrase, at its place opposite the term's `k`th occurrence. */
type Look<Name extends string> = (occurrence: Occurrence, place: TokenRange, k: number) => Record<Name, number>;

function phraseDescriber(evidence: TermEvidence) {
  const { linker, side, occurrences, weights } = evidence;
  const [own, text] = [linker.bitext[side], linker.bitext[otherSide(side)]];
  const formOf = formFeatures(evidence);
  const views: { known: KnownLinks; grammar: GrammarFeatures }[] = [];
  const viewOf = (k: number) =>
    (views[k] ??= {
      known: knownLinks(evidence, occurrences[k]),
      grammar: grammarFeatures(own, occurrences[k].range),
    });
  const merit = (k: number) => Number(occurrences[k].counted !== undefined) + weights[k];
  const bestFirst = [...occurrences.keys()].sort((a, b) => merit(b) - merit(a));

  return (phrase: PlacedPhrase) => {
    const wider = bestFirst.filter((k) => phrase.places[k]).slice(0, 2 * CLOSE_PLACES);
    const close = wider.slice(0, CLOSE_PLACES);
    const mean = <Name extends string>(some: readonly number[], of: Look<Name>) =>
      meanOf(
        some.map((k) => of(occurrences[k], phrase.places[k] as TokenRange, k)),
        some.map((k) => weights[k] * (LEAST_WEIGHT + (phrase.guesses[k]?.share ?? 0))),
      );
    const grammar = mean(close, (_, place) => grammarFeatures(text, place));
    const uses = sampleUses(text, phrase.example);
    return {
      counts: countFeatures(evidence, phrase, uses),
      edges: edgeFeatures(text, phrase, uses),
      links: mean(wider, (at, place) => linkFeatures(text, at, place)),
      known: mean(close, ({ passage }, place, k) => knownFeatures(text, passage, viewOf(k).known, place)),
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
    encodedShare: occurrences.filter(({ counted }) => counted).length / occurrences.length,
  };
  return descriptions.map((description, k) => Object.assign(description, { term }, rivals[k]));
}
