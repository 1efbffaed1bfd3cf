import { activation, chancesOf, type Scorer } from '../../engine/translation/scorer';

/** One term: the features of each of its phrases, and which of them are right. None may be. */
export interface Choice {
  readonly options: readonly (readonly number[])[];
  readonly isRight: readonly boolean[];
  readonly weight: number;
}

/** More units learn finer combinations of features, and more of the training texts' accidents. */
const UNITS = 24;
/** Networks that start from different weights make different mistakes, so their mean makes fewer. */
const NETWORKS = 4;
const EPOCHS = 16;
const BATCH = 32;
const LEARNING_RATE = 0.01;
/** Pulls weights toward zero, so that no feature is trusted on the strength of a few terms. */
const DECAY = 0.0006;
/** A unit that the decay has silenced is dropped. */
const LEAST_OUTPUT = 0.002;

function seededRandom(): () => number {
  let state = 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

const rowsOf = ({ direct, units }: Scorer) => [direct, ...units] as number[][];

/** Adds the slope of one choice's log-likelihood, by weight. */
function addSlopes(scorer: Scorer, { options, isRight, weight }: Choice, [direct, ...units]: number[][]): void {
  const chances = chancesOf(scorer, options);
  const right = chances.reduce((sum, chance, k) => sum + (isRight[k] ? chance : 0), 0);
  options.forEach((features, option) => {
    const error = chances[option] * ((isRight[option] ? 1 / right : 0) - 1) * weight;
    if (!(Math.abs(error) > 1e-4)) return;
    const size = features.length;
    for (let k = 0; k < size; k++) direct[k] += error * features[k];
    scorer.units.forEach((unit, index) => {
      const level = activation(unit, features);
      if (level === 0) return;
      const [slopes, passed] = [units[index], error * unit[size + 1]];
      for (let k = 0; k < size; k++) slopes[k] += passed * features[k];
      slopes[size] += passed;
      slopes[size + 1] += error * level;
    });
  });
}

/** A network under which the right options are likeliest, by gradient ascent with Adam's step sizes. */
function fitNetwork(choices: readonly Choice[], random: () => number): Scorer {
  const size = choices[0].options[0].length;
  const units = Array.from({ length: UNITS }, () => Array.from({ length: size + 2 }, () => (random() - 0.5) * 0.4));
  const scorer = { direct: Array.from({ length: size }, () => 0), units };
  const rows = rowsOf(scorer);
  const zeros = () => rows.map((row) => row.map(() => 0));
  const [momenta, variances] = [zeros(), zeros()];
  const meanWeight = choices.reduce((sum, { weight }) => sum + weight, 0) / choices.length;
  const steps = Math.ceil((EPOCHS * choices.length) / BATCH);

  for (let step = 1; step <= steps; step++) {
    const slopes = zeros();
    for (let k = 0; k < BATCH; k++) {
      const choice = choices[Math.floor(random() * choices.length)];
      addSlopes(scorer, { ...choice, weight: choice.weight / meanWeight }, slopes);
    }
    const rate = (LEARNING_RATE * (1 - step / steps) * Math.sqrt(1 - 0.99 ** step)) / (1 - 0.9 ** step);
    rows.forEach((row, r) => {
      for (let k = 0; k < row.length; k++) {
        const slope = slopes[r][k] / BATCH - DECAY * row[k];
        momenta[r][k] = 0.9 * momenta[r][k] + 0.1 * slope;
        variances[r][k] = 0.99 * variances[r][k] + 0.01 * slope * slope;
        row[k] += (rate * momenta[r][k]) / (Math.sqrt(variances[r][k]) + 1e-9);
      }
    });
  }
  return scorer;
}

/** One network that gives the mean log-odds of several. */
export function fitScorer(choices: readonly Choice[]): Scorer {
  const random = seededRandom();
  const networks = Array.from({ length: NETWORKS }, () => fitNetwork(choices, random));
  return {
    direct: networks[0].direct.map((_, k) => networks.reduce((sum, { direct }) => sum + direct[k], 0) / NETWORKS),
    units: networks
      .flatMap(({ units }) => units)
      .map((unit) => unit.with(-1, unit[unit.length - 1] / NETWORKS))
      .filter((unit) => Math.abs(unit[unit.length - 1]) >= LEAST_OUTPUT),
  };
}
