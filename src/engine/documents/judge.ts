import type { Sides } from '../model/sides';
import { groupOf } from '../stats/groups';
import type { Archive } from './archive';
import type { AssignedPair, Rival, ScoredDocumentPair } from './assign';
import type { Doubt } from './proposal';

/** The evidence is counted as if independent, which it is not: log-odds are divided by this to give a chance. */
const OVERCOUNT = 3;
/**
 * A document without a counterpart still has a nearest relative, which scores about as the next nearest do. So a pair
 * must beat this share of its runner-up's log-odds, counted from no lower than `floor`, by `margin`.
 */
const RUNNER_UP = { share: 0.5, floor: -30, margin: 2 };
/** A pair is sure from this confidence. Higher leaves more to the user, and fewer mistakes. */
const SURE = 0.85;
/** Two documents of one side are versions of each other if they share this much of their words. */
const NEAR_DUPLICATE = 0.8;
/** A pair whose words speak against it by this share of what speaks for it is of different versions, or only related. */
const MAX_OBJECTION = 1.4;
/** Words that sum to less than these log-odds, for a pair or against it, may be chance. */
const MIN_WORD_ODDS = 4;
/** No doubtful pair shows more confidence than this. */
const DOUBTFUL = 0.6;

export interface DocumentPairEvidence extends ScoredDocumentPair {
  readonly support: number;
  readonly objection: number;
  readonly differsInLength: boolean;
  /** Whether file names that have proved reliable vouch for the pair. */
  readonly isNamed: boolean;
}

function wordOverlap(archive: Archive, first: number, second: number): number {
  const [a, b] = [first, second].map((document) => groupOf(archive.vectors.stemsOfSegment, document));
  const union = new Set([...a, ...b]).size;
  return (a.length + b.length - union) / union;
}

export function judgePair(
  archives: Sides<Archive>,
  pair: AssignedPair<DocumentPairEvidence>,
): { confidence: number; doubt: Doubt | null } {
  const isVersion = ({ side, document }: Rival) => wordOverlap(archives[side], pair[side], document) >= NEAR_DUPLICATE;
  // Words cannot tell versions apart, so reliable file names have the last say.
  const rivals = pair.isNamed ? pair.rivals.filter((rival) => !isVersion(rival)) : pair.rivals;
  const oddsOf = (loss: number) => Math.exp(-loss / OVERCOUNT);
  const rivalOdds = rivals.reduce((sum, { loss }) => sum + oddsOf(loss), 0);
  const runnerUp = Math.max(RUNNER_UP.floor, ...rivals.map(({ logOdds }) => logOdds));
  const bar = RUNNER_UP.margin + (rivals.length ? RUNNER_UP.share * runnerUp : -RUNNER_UP.margin);
  const unpairedOdds = oddsOf(pair.logOdds - bar);
  const confidence = 1 / (1 + unpairedOdds + rivalOdds);

  function findDoubt(): Doubt | null {
    const isOpen = (rival: Rival) => !rival.isPaired || confidence < SURE;
    if (rivals.some((rival) => isOpen(rival) && isVersion(rival))) return 'near-duplicate';
    const differs = pair.differsInLength || pair.objection > Math.max(MIN_WORD_ODDS, MAX_OBJECTION * pair.support);
    if (differs && pair.support > MIN_WORD_ODDS) return 'differs';
    if (confidence >= SURE && !differs) return null;
    return rivalOdds > unpairedOdds ? 'rival' : 'weak';
  }
  const doubt = findDoubt();
  return { confidence: doubt ? Math.min(confidence, DOUBTFUL) : confidence, doubt };
}
