/**
 * The secondary lexicon of Fung and McKeown, section 9: words are compared by their binary segment vectors.
 * Departures: a word is its stem, and function words are left out on both sides.
 */
import { type Bitext, segmentCount, type Segments } from '../../model/bitext';
import { type SegmentVectors, segmentVectors } from '../../lexicon/segment-vectors';
import { mapSides, type Sides } from '../../model/sides';
import { type ContingencyTable, contingencyTable } from '../../stats/contingency';
import { groupCount, groupOf, groupSize } from '../../stats/groups';
import { type MeasureName, MEASURES } from '../../stats/measures';
import { isFunctionStem, stemCount } from '../../model/text';
import { CoOccurrences } from '../../stats/co-occurrences';

/** Words in fewer segments are not ranked in the whole lexicon; the paper too discards words seen once. */
const MIN_SEGMENTS = 2;

/** All that a measure needs. It does not depend on the measure, so changing that only ranks again. */
export interface SecondaryLexicon extends Sides<SegmentVectors> {
  readonly segmentCount: number;
}

/** A source stem and a target stem. */
export interface ScoredStemPair extends Sides<number> {
  readonly score: number;
  readonly table: ContingencyTable;
}

export function buildSecondaryLexicon(bitext: Bitext, segments: Segments): SecondaryLexicon {
  const vectors = mapSides(bitext, (text, side) => {
    const leftOut = Uint8Array.from(text.vocabulary.wordOfStem, (_, stem) => Number(isFunctionStem(text, stem)));
    return segmentVectors(text.tokens.stem, stemCount(text), segments[side], leftOut);
  });
  return { ...vectors, segmentCount: segmentCount(segments) };
}

function targetRanker(lexicon: SecondaryLexicon, measure: MeasureName, limit: number) {
  const together = new CoOccurrences(groupCount(lexicon.target.segmentsOfStem));
  const scoreOf = MEASURES[measure].score;
  return (source: number): ScoredStemPair[] => {
    const segments = groupOf(lexicon.source.segmentsOfStem, source);
    const best: ScoredStemPair[] = [];
    for (const target of together.count(segments, lexicon.target.stemsOfSegment)) {
      const both = together.counts[target];
      const targetSegments = groupSize(lexicon.target.segmentsOfStem, target);
      const last = best.length === limit ? best[limit - 1] : undefined;
      // Under no measure can fewer hits and more strays win, which spares most of the logarithms.
      if (last && both <= last.table.a && targetSegments - both >= last.table.c) continue;
      const table = contingencyTable(both, segments.length, targetSegments, lexicon.segmentCount);
      const score = scoreOf(table);
      if (score <= (last?.score ?? 0)) continue;
      if (last) best.pop();
      best.splice(best.findLastIndex((other) => other.score >= score) + 1, 0, { source, target, score, table });
    }
    return best;
  };
}

/** The best target stems for a source stem, best first. Of equals, the one that meets it first in the text wins. */
export const bestTargets = (
  lexicon: SecondaryLexicon,
  stem: number,
  measure: MeasureName,
  limit = 5,
): ScoredStemPair[] => targetRanker(lexicon, measure, limit)(stem);

/** Every source stem with its best target stem, the surest pair first. */
export function rankWordLexicon(lexicon: SecondaryLexicon, measure: MeasureName): ScoredStemPair[] {
  const rank = targetRanker(lexicon, measure, 1);
  const { segmentsOfStem } = lexicon.source;
  const pairs: ScoredStemPair[] = [];
  for (let stem = 0; stem < groupCount(segmentsOfStem); stem++) {
    if (groupSize(segmentsOfStem, stem) >= MIN_SEGMENTS) pairs.push(...rank(stem));
  }
  return pairs.sort((first, second) => second.score - first.score || first.source - second.source);
}
