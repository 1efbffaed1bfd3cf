/** Fits the phrase scorer, and measures it on subjects that it was fitted without. */
import { loadTrees, type StoredTrees } from '../../engine/stats/boosted-trees';
import { groupBy } from '../../engine/stats/groups';
import { type Calibration, chancesOfScores } from '../../engine/translation/scorer';
import type { Choice, Examples } from './examples';
import { fitTrees, softmax } from './fit-trees';

/** The examples of one set in one direction. */
export interface ExampleSet extends Examples {
  readonly name: string;
  /** Sets of one subject are left out together. */
  readonly subject: string;
  /** Turned round, or cut from a longer text. Such gold is looser, so it is learned from but not measured on. */
  readonly isDerived: boolean;
}

const BOOSTING = {
  trees: 460,
  leaves: 24,
  learningRate: 0.13,
  rowShare: 0.5,
  featureShare: 0.5,
  ridge: 8,
  drawsThresholds: true,
};
const DERIVED_WEIGHT = 0.6;
/** A set with this many terms has weight 1 for each. In a larger one they weigh less, so that it does not drown the rest. */
const USUAL_TERMS = 400;

export function fitToSets(sets: readonly ExampleSet[]): StoredTrees {
  const weighed = sets.flatMap(({ counted, encoded, isDerived }) => {
    const weight = (isDerived ? DERIVED_WEIGHT : 1) * Math.min(1, Math.sqrt(USUAL_TERMS / counted.length));
    return [...counted, ...encoded.filter(({ usedModel }) => usedModel)].map((choice) => ({ ...choice, weight }));
  });
  const { features } = sets[0];
  const starts = [0];
  for (const { isRight } of weighed) starts.push(starts[starts.length - 1] + isRight.length);
  const rows = new Float32Array(starts[weighed.length] * features.length);
  weighed.forEach((choice, k) => rows.set(choice.rows, starts[k] * features.length));
  const objective = softmax(
    weighed.flatMap(({ isRight }) => isRight.map(Number)),
    starts,
    0,
  );
  const weights = weighed.flatMap(({ isRight, weight }) => isRight.map(() => weight));
  return fitTrees({ features, rows, objective, weights }, BOOSTING);
}

/** A term's phrases as trees scored them that never saw its subject. */
export interface ScoredChoice extends Pick<Choice, 'term' | 'isRight'> {
  readonly scores: readonly number[];
}

export interface HeldOutSet extends Pick<ExampleSet, 'name' | 'isDerived'> {
  readonly counted: readonly ScoredChoice[];
  readonly encoded: readonly ScoredChoice[];
}

/** The subjects, dealt into at most `folds` groups. */
export function dealSubjects(sets: readonly ExampleSet[], folds: number): string[][] {
  const subjects = [...new Set(sets.map(({ subject }) => subject))];
  return [...groupBy(subjects, (subject) => subjects.indexOf(subject) % folds).values()];
}

/** `trees` were fitted without the set's subject. */
export function scoreHeldOut(
  { name, isDerived, features, counted, encoded }: ExampleSet,
  trees: StoredTrees,
): HeldOutSet {
  const predict = loadTrees(trees, features);
  const score = ({ term, rows, costs, isRight }: Choice) => ({
    term,
    isRight,
    scores: Array.from(predict(rows), (value, k) => value - costs[k]),
  });
  return { name, isDerived, counted: counted.map(score), encoded: encoded.map(score) };
}

/** The first candidate's chance, and the rank of the first right one. */
export function answerTo({ scores, isRight }: ScoredChoice, calibration: Calibration) {
  const chance = Math.max(0, ...chancesOfScores(scores, calibration));
  const order = [...scores.keys()].sort((a, b) => scores[b] - scores[a]);
  return { chance, rank: order.findIndex((k) => isRight[k]) + 1 || Infinity };
}

const steps = (from: number, to: number, step: number) =>
  Array.from({ length: Math.round((to - from) / step) + 1 }, (_, k) => Number((from + k * step).toFixed(2)));

/** The scales under which the first candidates' chances best foretell whether they are right. */
export function calibrate(choices: readonly ScoredChoice[]): Calibration {
  const answered = choices.filter(({ scores }) => scores.length > 0);
  const surprise = (calibration: Calibration) =>
    answered.reduce((sum, choice) => {
      const { chance, rank } = answerTo(choice, calibration);
      return sum - Math.log(rank === 1 ? chance : 1 - chance);
    }, 0);
  const best = (tried: Calibration[]) =>
    tried.map((calibration) => ({ calibration, loss: surprise(calibration) })).sort((a, b) => a.loss - b.loss)[0]
      .calibration;
  let calibration: Calibration = { slope: 1, shift: 0, ofLeader: { slope: 1, shift: 0 }, inDoubt: 1 };
  calibration = best(steps(0.6, 1.3, 0.05).map((slope) => ({ ...calibration, slope })));
  calibration = best(steps(-1, 1, 0.2).map((shift) => ({ ...calibration, shift })));
  const scales = steps(0.6, 1.1, 0.05).flatMap((slope) => steps(-0.1, 0.5, 0.1).map((shift) => ({ slope, shift })));
  calibration = best(scales.map((ofLeader) => ({ ...calibration, ofLeader })));
  return best(steps(1, 2, 0.1).map((inDoubt) => ({ ...calibration, inDoubt })));
}
