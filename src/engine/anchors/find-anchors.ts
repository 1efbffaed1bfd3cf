import type { KnownPair } from '../lexicon/known-pairs';
import type { Bitext } from '../model/bitext';
import { mapSides } from '../model/sides';
import { stemCount, tokenCount, type TokenizedText } from '../model/text';
import { positionsByKey } from '../stats/groups';
import type { Anchoring, FilteredPoints } from './anchors';
import type { Proportions } from './chains';
import { addPathPoints, addStemPoints, Origin, PointList, type Points } from './points';
import { type PrimaryEntry, type RecencyQuery, selectPrimaryLexicon } from './primary-lexicon';
import { chooseRecencyWords, type RecencyMatching } from './recency';

/** Shared strings that are more frequent than this give more false points than true ones. */
const MAX_SHARED_OCCURRENCES = 8;
/** With one text this many times as long as the other, the likelier cause is that only a part was translated. */
const LOPSIDED = 1.6;

/** Runs `matchByRecency`, on any number of threads. */
export type MatchByRecency = (query: RecencyQuery) => Promise<PrimaryEntry[]>;

export interface AnchorSearch {
  readonly recency: RecencyMatching;
  /** Shared strings and the like, whose occurrences are points too. */
  readonly known?: Promise<readonly KnownPair[]>;
  /** Limits the source words whose recency vectors are matched. */
  readonly among?: ReadonlySet<number>;
  readonly match: MatchByRecency;
  readonly filter: (points: Points, size: Proportions) => FilteredPoints;
}

function proportionsOf(bitext: Bitext): Proportions {
  const counts = mapSides(bitext, tokenCount);
  return { ...counts, ratio: counts.target / counts.source };
}

/** Recency vectors, the primary lexicon, the points on its warping paths, and the anchors among them. */
export async function findAnchors(
  bitext: Bitext,
  search: AnchorSearch,
  size = proportionsOf(bitext),
): Promise<Anchoring> {
  const { recency, known, among, match, filter } = search;
  const occurrences = mapSides(bitext, (text) => text.occurrences);
  const stems = chooseRecencyWords(bitext.source, recency, among);
  const primaryLexicon = selectPrimaryLexicon(await match({ stems, occurrences, ratio: size.ratio }), recency);

  const list = new PointList();
  addPathPoints(list, bitext, primaryLexicon, size.ratio, recency);
  addStemPoints(list, bitext, (await known) ?? [], {
    maxOccurrences: MAX_SHARED_OCCURRENCES,
    origin: Origin.SharedString,
  });
  const points = list.toPoints(size.source);
  return { size, primaryLexicon, points, ...filter(points, size) };
}

/** A text whose words are looked up only among its first tokens. */
const openingOf = (text: TokenizedText, length: number): TokenizedText => ({
  ...text,
  occurrences: positionsByKey(text.tokens.stem.subarray(0, length), stemCount(text)),
});

const anchorCount = ({ paths }: Anchoring) => paths.reduce((sum, path) => sum + path.source.length, 0);

/** The same, allowing that only a part of the longer text may have been translated. */
export async function findAnchorsInPart(bitext: Bitext, search: AnchorSearch): Promise<Anchoring> {
  let best = await findAnchors(bitext, search);
  const { ratio, ...counts } = best.size;
  if (Math.max(ratio, 1 / ratio) < LOPSIDED) return best;
  // Shared strings find the translated part anywhere. Recency needs texts of one length, so it tries the opening.
  const openings = mapSides(bitext, (text) => openingOf(text, Math.min(counts.source, counts.target)));
  for (const searched of [bitext, openings]) {
    const found = await findAnchors(searched, search, { ...counts, ratio: 1 });
    if (anchorCount(found) > anchorCount(best)) best = found;
  }
  return best;
}
