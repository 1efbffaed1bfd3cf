/** Which target stems keep company with each source stem. The slowest step of learning a lexicon, so it splits over threads. */
import type { Sides } from '../model/sides';
import { logLikelihoodRatio } from '../stats/contingency';
import { groupCount, type Groups, groupSize } from '../stats/groups';
import type { SegmentVectors } from './segment-vectors';

/** A frequent stem's partners show in this many of its segments. */
const MAX_SAMPLED_SEGMENTS = 100;
const CANDIDATES_FOR_EACH_STEM = 6;
/** G² below which two stems are taken to meet by chance. */
const MIN_ASSOCIATION = 8;
/** Stems that meet less than this many times as often as chance would have it are not weighed at all. */
const MIN_LIFT = 2;
/** What a known pair's G² gains for each unit of trust. */
const TRUST_BONUS = 20;

export interface PartnerSearch {
  readonly vectors: Sides<SegmentVectors>;
  /** By source stem: its known partners, with the trust in each. */
  readonly known: Groups & { readonly trust: Float64Array };
  /** The source stems to find partners for. */
  readonly stems: readonly number[];
}

/** Pairs of stems that may translate each other, one row a pair. */
export interface Partners extends Sides<Uint32Array> {
  readonly strength: Float64Array;
  /** 0 for a pair that was not known. */
  readonly trust: Float64Array;
}

/** Each source stem's known partners, and then its best-associated other ones. */
export function findPartners({ vectors: { source, target }, known, stems }: PartnerSearch): Partners {
  const total = groupCount(source.stemsOfSegment);
  const together = new Uint32Array(groupCount(target.segmentsOfStem));
  const met = new Uint32Array(together.length + 1);
  const room = known.items.length + CANDIDATES_FOR_EACH_STEM * stems.length;
  const [sources, targets] = [new Uint32Array(room), new Uint32Array(room)];
  const [strengths, trusts] = [new Float64Array(room), new Float64Array(room)];
  let count = 0;

  /** Fills `together` and `met`, and says how many stems were met. */
  function countCompany(stem: number, own: number): number {
    const { starts, items } = target.stemsOfSegment;
    const sampled = Math.min(own, MAX_SAMPLED_SEGMENTS);
    let metCount = 0;
    for (let k = 0; k < sampled; k++) {
      const segment = source.segmentsOfStem.items[source.segmentsOfStem.starts[stem] + Math.floor((k * own) / sampled)];
      for (let item = starts[segment], end = starts[segment + 1]; item < end; item++) {
        // A stem is listed when it is first met, with no branch for the processor to guess.
        met[metCount] = items[item];
        metCount += Number(++together[items[item]] === 1);
      }
    }
    return metCount;
  }

  function association(partner: number, own: number): number {
    const other = groupSize(target.segmentsOfStem, partner);
    const sampled = Math.max(1, Math.min(own, MAX_SAMPLED_SEGMENTS));
    const both = Math.min(other, Math.round((together[partner] * own) / sampled));
    const isAttracted = both * total > MIN_LIFT * own * other;
    return isAttracted ? logLikelihoodRatio(both, own - both, other - both, total - own - other + both) : 0;
  }

  /** Adds the strongest of the stems met, in order, and leaves `together` empty. */
  function addStrongest(metCount: number, own: number): void {
    const last = count + CANDIDATES_FOR_EACH_STEM - 1;
    const first = count;
    for (let k = 0; k < metCount; k++) {
      const strength = together[met[k]] > 1 ? association(met[k], own) : 0;
      together[met[k]] = 0;
      if (strength <= (count > last ? strengths[last] : MIN_ASSOCIATION)) continue;
      let place = count > last ? last : count++;
      for (; place > first && strengths[place - 1] < strength; place--) {
        targets[place] = targets[place - 1];
        strengths[place] = strengths[place - 1];
      }
      targets[place] = met[k];
      strengths[place] = strength;
    }
  }

  for (const stem of stems) {
    const [first, own] = [count, groupSize(source.segmentsOfStem, stem)];
    const metCount = countCompany(stem, own);
    for (let k = known.starts[stem]; k < known.starts[stem + 1]; k++, count++) {
      targets[count] = known.items[k];
      trusts[count] = known.trust[k];
      strengths[count] = association(known.items[k], own) + TRUST_BONUS * known.trust[k];
      together[known.items[k]] = 0;
    }
    addStrongest(metCount, own);
    sources.fill(stem, first, count);
  }
  return {
    source: sources.slice(0, count),
    target: targets.slice(0, count),
    strength: strengths.slice(0, count),
    trust: trusts.slice(0, count),
  };
}
