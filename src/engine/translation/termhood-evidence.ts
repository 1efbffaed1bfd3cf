/** A term is translated as a unit: by one noun phrase or one word, always the same, and as rare as itself. */
import { scriptFamilyOf } from '../languages/scripts/script-of';
import type { Linker } from '../links/linker';
import type { Bitext } from '../model/bitext';
import { fold } from '../model/characters';
import type { Sides } from '../model/sides';
import { rangeLength, type TokenRange } from '../model/span';
import { zipfsOf } from '../packs/tagger';
import { loadTrees, type StoredTrees } from '../stats/boosted-trees';
import { spreadSample } from '../stats/sorted';
import { findPhrase, sampleUses } from '../text/find-phrase';
import { writtenForm } from '../text/written';
import { isNaturalEdge } from './edges';
import { grammarFeatures } from './features/grammar';
import { guessSpans } from './guess-spans';
import { viewOccurrence, wordsToCover } from './occurrence';
import { gatherPhrases } from './phrases';
import type { Sign } from '../extraction/describe-term';
import type { Revision } from '../extraction/revise';

/** Every term of a list is looked at, so only by its word links, and only this much. */
const GLANCE = { occurrences: 4, guesses: 6 };
/** Stands in for every word's frequency in a language without a pack. */
const MIDDLING_ZIPF = 3.5;
/** Log-odds, set by hand: the marked texts have few commands and product names, and a software manual has hundreds. */
const LEFT_AS_IT_IS = -1.5;
const PLAIN_WORD = /^\p{L}[\p{Ll}\p{M}]+$/u;

/** Between languages of one script, one plain word that stays the same may well be a translation: `transaction`, `Patient`. */
function isLeftAsItIs({ source, target }: Bitext, places: Sides<TokenRange>): boolean {
  const written = writtenForm(source, places.source);
  if (fold(written) !== fold(writtenForm(target, places.target))) return false;
  return scriptFamilyOf(source.language) !== scriptFamilyOf(target.language) || !PLAIN_WORD.test(written);
}

/** Undefined for a phrase that has nothing opposite. */
function describeTranslation(linker: Linker, places: readonly TokenRange[]) {
  const text = linker.bitext.target;
  const segmentOf = ({ start }: TokenRange) => linker.segmentOf.source[start];
  const paired = places.filter((place) => segmentOf(place) >= 0);
  const guesses = spreadSample(paired, GLANCE.occurrences).map((place) => {
    const occurrence = viewOccurrence(linker, 'source', place, segmentOf(place));
    return guessSpans(text, occurrence.passage, occurrence, GLANCE.guesses);
  });
  const best = gatherPhrases(text, guesses).at(0);
  if (!best) return undefined;

  const { example } = best;
  const found = best.guesses.filter((guess) => guess !== undefined);
  const naturalEdges =
    found.filter(({ start }) => isNaturalEdge(text, start, 'before')).length +
    found.filter(({ end }) => isNaturalEdge(text, end, 'after')).length;
  const words = wordsToCover(text, example);
  const uses = sampleUses(text, example);
  const { nouns, firstNoun, lastNoun, strangers } = grammarFeatures(text, example);
  return {
    seen: guesses.length,
    pairedShare: paired.length / places.length,
    votes: best.votes / guesses.length,
    steadiness: found.length / guesses.length,
    naturalEdges: naturalEdges / found.length,
    tokens: rangeLength(example),
    moreTokens: rangeLength(example) - rangeLength(places[0]),
    contentWords: words.length,
    leastZipf: Math.min(...words.map((token) => zipfsOf(text)?.[text.tokens.word[token]] ?? MIDDLING_ZIPF)),
    moreFrequent: Math.log((uses.starts.length * uses.weight + 0.5) / (places.length + 0.5)),
    nouns,
    firstNoun,
    lastNoun,
    strangers,
    leftAsItIs: Number(isLeftAsItIs(linker.bitext, { source: places[0], target: example })),
  };
}

export type TranslationMeasures = NonNullable<ReturnType<typeof describeTranslation>>;

export const measureTranslations = (linker: Linker, terms: readonly string[]): (TranslationMeasures | undefined)[] =>
  terms.map((term) => describeTranslation(linker, findPhrase(linker.bitext.source, term)));

function signOf({ seen, steadiness, votes, leftAsItIs }: TranslationMeasures): Sign | undefined {
  if (leftAsItIs) return 'leftAsItIs';
  if (seen > 1 && steadiness === 1 && votes > 0.5) return 'steadyTranslation';
  return seen > 2 && steadiness <= 0.5 ? 'unsteadyTranslation' : undefined;
}

/** A phrase whose passages were left out is neither likelier nor less likely for that. */
export function weighByTranslation(
  measured: readonly (TranslationMeasures | undefined)[],
  trees: StoredTrees,
): Revision[] {
  const translated = measured.filter((measures) => measures !== undefined);
  const rows = new Float32Array(translated.flatMap((measures) => Object.values(measures)));
  const logOdds = translated.length > 0 ? loadTrees(trees, Object.keys(translated[0]))(rows) : [];
  let next = 0;
  return measured.map((measures) =>
    measures
      ? { logOdds: logOdds[next++] + LEFT_AS_IT_IS * measures.leftAsItIs, sign: signOf(measures) }
      : { logOdds: 0 },
  );
}
