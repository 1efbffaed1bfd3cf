/**
 * Whether paired passages translate each other. An aligner that learns its lexicon from its own pairs finds pairs in any
 * two texts, so their number proves nothing. In a translation, most words have a partner that stands opposite them far
 * more regularly than it does two pairs further on, where only the subject is the same.
 */
import { type SegmentVectors, segmentVectors } from '../lexicon/segment-vectors';
import { CoOccurrences } from '../stats/co-occurrences';
import { mapSides } from '../model/sides';
import { groupCount, groupOf, groupSize } from '../stats/groups';
import { logLikelihoodRatio } from '../stats/contingency';
import { spreadSample } from '../stats/sorted';
import { stemCount } from '../model/text';
import { type Bitext, segmentCount, type Segments } from '../model/bitext';

/** Words in fewer pairs find a partner by chance, and words in more are slow to count. */
const PAIRS_OF_A_WORD = { least: 3, most: 40 };
/** With fewer such words there is too little text to judge. More hardly change the mean. */
const WORDS = { least: 40, most: 300 };
const SHIFT = 2;
/** Partners as regular as this are no chance, even in a text so repetitive that shifting it changes little. */
const PLAINLY_REGULAR = 0.5;
/** The share of the way from chance to perfect regularity. Translations reach 0.25 to 0.6, and other texts 0.13 at most. */
const MIN_GAIN = 0.15;

/** The mean, over some source words' pairs, of how well the best target word predicts them: from 0 to 1. */
function regularity(words: readonly Uint32Array[], target: SegmentVectors): number {
  const total = groupCount(target.stemsOfSegment);
  const together = new CoOccurrences(groupCount(target.segmentsOfStem));
  let sum = 0;
  for (const rows of words) {
    const own = rows.length;
    let best = 0;
    for (const stem of together.count(rows, target.stemsOfSegment)) {
      const [both, other] = [together.counts[stem], groupSize(target.segmentsOfStem, stem)];
      if (both * total <= own * other) continue;
      best = Math.max(best, logLikelihoodRatio(both, own - both, other - both, total - own - other + both));
    }
    sum += best / logLikelihoodRatio(own, 0, 0, total - own);
  }
  return sum / words.length;
}

/** True when sentence pairs are no better than chance. Too few of them get the benefit of the doubt. */
export function arePairedByChance(bitext: Bitext, segments: Segments): boolean {
  const total = segmentCount(segments);
  const { source, target } = mapSides(bitext, (text, side) =>
    segmentVectors(text.tokens.stem, stemCount(text), segments[side]),
  );
  const most = Math.min(PAIRS_OF_A_WORD.most, total / 3);
  const telling = [...Array(stemCount(bitext.source)).keys()].filter((stem) => {
    const count = groupSize(source.segmentsOfStem, stem);
    return count >= PAIRS_OF_A_WORD.least && count <= most;
  });
  if (telling.length < WORDS.least) return false;
  const words = spreadSample(telling, WORDS.most).map((stem) => groupOf(source.segmentsOfStem, stem));
  const paired = regularity(words, target);
  if (paired >= PLAINLY_REGULAR) return false;
  const shifted = regularity(
    words.map((rows) => rows.map((row) => (row + SHIFT) % total)),
    target,
  );
  return (paired - shifted) / (1 - shifted) < MIN_GAIN;
}
