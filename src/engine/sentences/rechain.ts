import { type AnchorPath, pathThrough } from '../anchors/anchors';
import { chainPoints, type ChainSettings, type Proportions } from '../anchors/chains';
import { addStemPoints, Origin, PointList } from '../anchors/points';
import { type LexiconEntry, surePairs } from '../lexicon/word-pairs';
import type { Bitext } from '../model/bitext';
import { mapSides, SIDES } from '../model/sides';
import type { SentencePair } from './review-pairs';

interface ChainingState {
  readonly lexicon: readonly LexiconEntry[];
  /** The chains so far. */
  readonly paths: readonly AnchorPath[];
  readonly pairs: readonly SentencePair[];
}

/** An earlier anchor stays a point of this weight, since repetitive passages have no rare words to give new ones. */
const OLD_ANCHOR_WEIGHT = 0.6;
/** More frequent word pairs give more false points than the chains can shed. */
const MAX_OCCURRENCES = 20;
/** Earlier pairs with lower log-odds are doubted: they give no point, and their words may give points elsewhere. */
const SURE_SCORE = 3;
const PAIR_WEIGHT = { most: 3, pinned: 50 };

/** Chains found anew, from a better lexicon and from the sure ones among the pairs found so far. */
export function rechain(
  bitext: Bitext,
  evidence: ChainingState,
  size: Proportions,
  settings: ChainSettings,
): AnchorPath[] {
  const list = new PointList();
  const isTaken = mapSides(size, (count) => new Uint8Array(count));
  for (const pair of evidence.pairs) {
    if (pair.score < SURE_SCORE) continue;
    const weight = pair.score === Infinity ? PAIR_WEIGHT.pinned : Math.min(PAIR_WEIGHT.most, pair.score / SURE_SCORE);
    list.add(pair.source.start, pair.target.start, weight, Origin.Pair);
    for (const side of SIDES) isTaken[side].fill(1, pair[side].start, pair[side].end);
  }
  for (const { source, target } of evidence.paths) {
    source.forEach((token, k) => {
      if (!isTaken.source[token] && !isTaken.target[target[k]])
        list.add(token, target[k], OLD_ANCHOR_WEIGHT, Origin.Lexicon);
    });
  }
  addStemPoints(list, bitext, surePairs(evidence.lexicon), {
    maxOccurrences: MAX_OCCURRENCES,
    origin: Origin.Lexicon,
    isTaken: evidence.pairs.length ? isTaken : undefined,
  });
  const points = list.toPoints(size.source);
  return chainPoints(points, size, settings).map((chain) => pathThrough(points, chain.points));
}
