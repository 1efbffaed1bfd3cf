import { sharedStrings, type StemPair } from '../lexicon/shared-strings';
import { mapSides, type Sides } from '../model/sides';
import type { TokenizedText } from '../model/text';
import { type Archive, describeArchive } from './archive';
import { assignPairs } from './assign';
import { findCandidates } from './candidates';
import { explainPair } from './explain';
import { findNamesakes } from './file-names';
import { type DocumentPairEvidence, judgePair } from './judge';
import { givenPartners, learnPartners, type Partners } from './partners';
import type { DocumentPair, ProposedPair } from './proposal';
import { differsInLength, learnShape, lengthEvidence, matchShapes } from './shape-evidence';
import { stemWeigher, titleAgreement, wordEvidence } from './word-evidence';

/** Each round learns words from the pairs of the one before. */
const MAX_ROUNDS = 6;
/** The rounds end sooner once no more than this share of the pairs changes. */
const SETTLED_CHANGE = 0.01;
/** Words are learned from pairs of this confidence, and if there are none, from this many of the best. */
const TEACHING = { confidence: 0.7, atLeast: 3 };
/** Log-odds for a title word whose partner is in the other title, or is not. */
const TITLE_WORD = { matched: 0.6, missed: -0.4 };
/** Unlike shapes count this much against a pair at most, since layouts differ between formats. */
const MIN_SHAPE_ODDS = -6;
/** Below these log-odds from all else, shapes are not compared, which saves most of the time. */
const HOPELESS_ODDS = -20;
/** Log-odds for like file names: before they have been checked, and once nearly all of them proved right. */
const NAME_ODDS = { unproven: 2, proven: 12 };
const PROVEN_NAME_SHARE = 0.8;
/** A less confident pair is not even suggested, unless only its rivals lower it, or its names vouch for it. */
const MIN_SUGGESTION = 0.15;

export interface BodyOptions {
  /** Stems that a dictionary pairs. */
  readonly dictionary: readonly StemPair[];
  /** By document: the number of its group. */
  readonly groups: Sides<Uint32Array>;
}

/** File names count for as much as the settled pairs bear them out. */
function nameOdds(namesakes: Int32Array, settled: readonly DocumentPair[]): number {
  const named = settled.filter(({ source }) => namesakes[source] >= 0);
  if (named.length === 0) return NAME_ODDS.unproven;
  const share = named.filter(({ source, target }) => namesakes[source] === target).length / named.length;
  return share >= PROVEN_NAME_SHARE ? NAME_ODDS.proven : share * NAME_ODDS.unproven;
}

function hasSettled(before: readonly DocumentPair[], after: readonly DocumentPair[]): boolean {
  const targets = new Map(before.map(({ source, target }) => [source, target]));
  const kept = after.filter(({ source, target }) => targets.get(source) === target).length;
  return before.length + after.length - 2 * kept <= SETTLED_CHANGE * after.length;
}

function pairOnce(
  archives: Sides<Archive>,
  given: Sides<Partners>,
  namesakes: Int32Array,
  settled: readonly DocumentPair[],
) {
  const shape = learnShape(archives, settled);
  const sentencePairs = settled.flatMap((pair) => matchShapes(archives, shape, pair).sentences);
  const partners = learnPartners(archives, given, sentencePairs);
  const weigh = stemWeigher(archives, partners, settled);
  const likeNames = nameOdds(namesakes, settled);

  function weighPair({ source, target }: DocumentPair): DocumentPairEvidence {
    const pair = { source, target };
    const words = wordEvidence(archives, weigh, pair);
    const titles = Object.values(titleAgreement(archives, partners, pair)).reduce(
      (sum, { known, matched }) =>
        sum + matched.length * TITLE_WORD.matched + (known - matched.length) * TITLE_WORD.missed,
      0,
    );
    const names = namesakes[source] === target ? likeNames : 0;
    const quickOdds = words.support - words.objection + titles + names + lengthEvidence(archives, shape, pair);
    const shapes = quickOdds < HOPELESS_ODDS ? -Infinity : matchShapes(archives, shape, pair).logOdds;
    const logOdds = quickOdds + Math.max(MIN_SHAPE_ODDS, shapes);
    return {
      ...pair,
      ...words,
      logOdds,
      differsInLength: differsInLength(archives, shape, pair),
      isNamed: names === NAME_ODDS.proven,
    };
  }

  const candidates = findCandidates(archives, { partners, ratio: shape.ratio, settled, namesakes });
  const pairs = assignPairs(candidates.map(weighPair)).map((pair) => ({ ...pair, ...judgePair(archives, pair) }));
  return { pairs, partners, weigh };
}

/**
 * Pairs documents by all that they show: words, sentence lengths, titles and file names. It starts from the strings that
 * both sides share and from the documents' shapes, and learns the rest of its lexicon from its own best pairs.
 */
export function pairByBodies(texts: Sides<TokenizedText>, { dictionary, groups }: BodyOptions): ProposedPair[] {
  const archives = mapSides(texts, (text, side) => describeArchive(text, groups[side]));
  const given = givenPartners(archives, [...sharedStrings(texts), ...dictionary]);
  const namesakes = findNamesakes(texts);

  let settled: readonly DocumentPair[] = [];
  for (let round = 1; ; round++) {
    const { pairs, partners, weigh } = pairOnce(archives, given, namesakes, settled);
    const teaching = pairs.filter(
      ({ confidence, logOdds }, rank) => confidence >= TEACHING.confidence || (rank < TEACHING.atLeast && logOdds > 0),
    );
    if (round === MAX_ROUNDS || hasSettled(settled, teaching)) {
      return pairs
        .filter(({ confidence, logOdds, isNamed }) => confidence >= MIN_SUGGESTION || logOdds > 0 || isNamed)
        .map(({ source, target, confidence, doubt }) => ({
          source,
          target,
          confidence,
          doubt,
          ...explainPair(archives, partners, weigh, { source, target }),
        }));
    }
    settled = teaching;
  }
}
