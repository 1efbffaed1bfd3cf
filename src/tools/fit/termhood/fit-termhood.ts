import { type FeatureTable, logOddsBy, type TermhoodModel, withRelatives } from '../../../engine/extraction/termhood';
import { chanceOf, LEAF, type StoredTrees } from '../../../engine/stats/boosted-trees';
import { type BoostSettings, fitTrees, logistic, seededRandom } from '../fit-trees';
import type { TermExamples } from './examples';

const COMMON = { minLeafHessian: 5, featureShare: 0.4 };
const ALONE = { ...COMMON, trees: 50, leaves: 12, learningRate: 0.2 };
const AMONG_RELATIVES = { ...COMMON, trees: 120, leaves: 20, learningRate: 0.08 };

/** What a text counts for, by its origin and whether all its terms are marked. */
function weightOf({ origin, labels }: TermExamples): number {
  const terms = labels.reduce((sum, label) => sum + label, 1);
  return (origin === 'source' ? 1 : 0.5) * Math.min(1, Math.sqrt(1000 / terms));
}

interface Stage {
  readonly table: FeatureTable;
  /** By candidate: the log-odds that the trees start from. */
  readonly offsets: Float32Array;
}

/** Most candidates are plainly no terms. Only a share of those is learned from, each standing for the others. */
const shareKept = (logOdds: number) => Math.min(1, 0.02 + 3 * chanceOf(logOdds));

function fitStage(
  texts: readonly TermExamples[],
  stages: readonly Stage[],
  settings: Partial<BoostSettings>,
): StoredTrees {
  const random = seededRandom();
  const { features } = stages[0].table;
  const kept = texts.flatMap((text, k) => {
    const [{ table, offsets }, weight] = [stages[k], weightOf(text)];
    return [...text.labels].flatMap((label, index) => {
      const share = label ? 1 : shareKept(offsets[index]);
      if (random() > share) return [];
      const row = table.rows.subarray(index * features.length, (index + 1) * features.length);
      return [{ row, label, weight: weight / share, offset: offsets[index] }];
    });
  });
  const rows = new Float32Array(kept.length * features.length);
  kept.forEach(({ row }, k) => rows.set(row, k * features.length));
  const column = (name: 'label' | 'weight' | 'offset') => Float32Array.from(kept, (example) => example[name]);
  const objective = logistic(column('label'));
  return fitTrees({ features, rows, objective, weights: column('weight'), offsets: column('offset') }, settings);
}

/** What must be added to a text's log-odds for them to expect as many terms as it has. A glossary holds few of them. */
function interceptOf({ labels }: TermExamples, logOdds: Float32Array): number {
  let intercept = 0;
  for (let round = 0; round < 12; round++) {
    let [slope, curve] = [0, 1];
    labels.forEach((label, index) => {
      const chance = chanceOf(logOdds[index] + intercept);
      slope += label - chance;
      curve += chance * (1 - chance);
    });
    intercept += Math.max(-1, Math.min(1, slope / curve));
  }
  return intercept;
}

const shifted = (logOdds: Float32Array, by: number) => logOdds.map((value) => value + by);

/** Each text has its own intercept, so the trees learn only the order. The model gets that of the fully marked texts. */
export function fitTermhood(texts: readonly TermExamples[]): TermhoodModel {
  const even = texts.map((text) => {
    const zeros = new Float32Array(text.labels.length);
    return { table: text, offsets: shifted(zeros, interceptOf(text, zeros)) };
  });
  const alone = fitStage(texts, even, ALONE);
  const first = texts.map((text) => logOddsBy(alone, text));
  const intercepts = texts.map((text, k) => interceptOf(text, first[k]));
  const ofComplete = intercepts.filter((_, k) => texts[k].isComplete);
  const intercept = Number((ofComplete.reduce((sum, value) => sum + value, 0) / ofComplete.length).toFixed(4));
  const corrected = texts.map((text, k) => ({
    table: withRelatives(text, shifted(first[k], intercept)),
    offsets: shifted(first[k], intercepts[k]),
  }));
  return {
    alone: { ...alone, trees: [[LEAF, intercept], ...alone.trees] },
    amongRelatives: fitStage(texts, corrected, AMONG_RELATIVES),
  };
}
