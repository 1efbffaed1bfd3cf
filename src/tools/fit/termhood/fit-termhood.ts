import type { Feature } from '../../../engine/extraction/evidence';
import { normsOf, withStandardScores } from '../../../engine/extraction/norms';
import { type FeatureTable, logOddsBy, type TermhoodModel, withRelatives } from '../../../engine/extraction/termhood';
import { chanceOf, LEAF, type StoredTrees } from '../../../engine/stats/boosted-trees';
import { type BoostSettings, fitTrees, logistic, seededRandom } from '../fit-trees';
import type { TermExamples } from './examples';

const COMMON = { minLeafHessian: 4, featureShare: 0.25 };
const ALONE = { ...COMMON, trees: 50, leaves: 14, learningRate: 0.22 };
const AMONG_RELATIVES = { ...COMMON, trees: 280, leaves: 56, learningRate: 0.08, featureShare: 0.08, ridge: 12 };

/** What holds in any subject is not left to the few that there are to learn from. */
const TRENDS: Partial<Record<Feature, 1 | -1>> = {
  timesNamed: 1,
  timesDescribed: 1,
  timesHeadword: 1,
  timesQuoted: 1,
  timesLine: 1,
  isAbbreviated: 1,
  whole: 1,
  wholeNounPhrase: 1,
  wholeCount: 1,
  freshCount: 1,
  leastKeyness: 1,
  meanKeyness: 1,
  headNominal: 1,
  otherEndNominal: 1,
  nested: -1,
  nestedAtHead: -1,
  cutsWord: -1,
  insideName: -1,
  touchesCode: -1,
  verbsInside: -1,
  conjunctionsInside: -1,
  othersInside: -1,
};

/** What a text counts for: a translation or a stretch less than a source, and one with very many terms no more. */
function weightOf({ origin, labels }: TermExamples): number {
  const terms = labels.reduce((sum, label) => sum + label, 1);
  return (origin === 'source' ? 1 : 0.4) * Math.min(1.5, Math.sqrt(1000 / terms));
}

/** Most candidates are plainly no terms, and only a share of those is learned from. */
const shareKept = (logOdds: number) => Math.min(1, 0.015 + 2.5 * chanceOf(logOdds));

/**
 * Local case-control sampling (Fithian and Hastie 2014): leaving out a known share of the non-terms raises the odds by
 * a known factor, which the offset takes up. `logOdds` are by candidate, and are what the trees start from.
 */
function sampleOf(text: TermExamples, { features, rows }: FeatureTable, logOdds: Float32Array) {
  const random = seededRandom();
  const kept = [...text.labels.keys()].filter((index) => text.labels[index] || random() < shareKept(logOdds[index]));
  const weight = weightOf(text);
  return {
    features,
    examples: kept.map((index) => ({
      row: rows.slice(index * features.length, (index + 1) * features.length),
      label: text.labels[index],
      offset: logOdds[index] - Math.log(shareKept(logOdds[index])),
      weight,
    })),
  };
}

function fitStage(samples: readonly ReturnType<typeof sampleOf>[], settings: Partial<BoostSettings>): StoredTrees {
  const [{ features }] = samples;
  const kept = samples.flatMap(({ examples }) => examples);
  const rows = new Float32Array(kept.length * features.length);
  kept.forEach(({ row }, k) => rows.set(row, k * features.length));
  const column = (name: 'label' | 'weight' | 'offset') => Float32Array.from(kept, (example) => example[name]);
  const [objective, weights, offsets] = [logistic(column('label')), column('weight'), column('offset')];
  return fitTrees({ features, rows, objective, weights, offsets, trends: TRENDS }, settings);
}

const SETTLED = 0.01;

/** What must be added to a text's log-odds for them to expect as many terms as it has. A glossary holds few of them. */
export function interceptOf({ labels }: Pick<TermExamples, 'labels'>, logOdds: Float32Array): number {
  let intercept = 0;
  for (let round = 0; round < 12; round++) {
    let [slope, curve] = [0, 1];
    labels.forEach((label, index) => {
      const chance = chanceOf(logOdds[index] + intercept);
      slope += label - chance;
      curve += chance * (1 - chance);
    });
    if (Math.abs(slope / curve) < SETTLED) break;
    intercept += Math.max(-1, Math.min(1, slope / curve));
  }
  return intercept;
}

const shifted = (logOdds: Float32Array, by: number) => logOdds.map((value) => value + by);

/** Each text has its own intercept, so the trees learn only the order. The model gets that of the fully marked texts. */
export function fitTermhood(texts: readonly TermExamples[]): TermhoodModel {
  const even = texts.map((text) => {
    const zeros = new Float32Array(text.labels.length);
    return sampleOf(text, text, shifted(zeros, interceptOf(text, zeros)));
  });
  const alone = fitStage(even, ALONE);
  const first = texts.map((text) => logOddsBy(alone, text));
  const intercepts = texts.map((text, k) => interceptOf(text, first[k]));
  const ofComplete = intercepts.filter((_, k) => texts[k].isComplete);
  const intercept = Number((ofComplete.reduce((sum, value) => sum + value, 0) / ofComplete.length).toFixed(4));
  const corrected = texts.map((text, k) => {
    const logOdds = shifted(first[k], intercept);
    const table = withRelatives(text, logOdds);
    const norms = normsOf(table, logOdds.map(chanceOf));
    return sampleOf(text, withStandardScores(table, norms), shifted(first[k], intercepts[k]));
  });
  return {
    alone: { ...alone, trees: [[LEAF, intercept], ...alone.trees] },
    amongRelatives: fitStage(corrected, AMONG_RELATIVES),
  };
}
