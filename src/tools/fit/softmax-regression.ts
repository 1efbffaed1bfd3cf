/** One choice among options, each a vector of features. The last feature is 1 only for "none of these". */
export interface Choice {
  readonly options: readonly (readonly number[])[];
  /** At least one option is right. */
  readonly isRight: readonly boolean[];
  readonly weight: number;
}

const STEPS = 300;
const LEARNING_RATE = 0.08;
/** Pulls weights toward zero, so that no feature is trusted on the strength of a few terms. */
const REGULARISATION = 0.0004;

export function chancesOf(weights: readonly number[], options: Choice['options']): number[] {
  const odds = options.map((features) => {
    let score = 0;
    for (let k = 0; k < weights.length; k++) score += weights[k] * features[k];
    return Math.exp(score);
  });
  const total = odds.reduce((sum, value) => sum + value, 0);
  return odds.map((value) => value / total);
}

function gradientAt(weights: readonly number[], choices: readonly Choice[]): number[] {
  const totalWeight = choices.reduce((sum, { weight }) => sum + weight, 0);
  const gradient = weights.map((weight) => -REGULARISATION * weight);
  for (const { options, isRight, weight } of choices) {
    const chances = chancesOf(weights, options);
    const right = chances.reduce((sum, chance, k) => sum + (isRight[k] ? chance : 0), 0);
    options.forEach((features, option) => {
      const error = (chances[option] * ((isRight[option] ? 1 / right : 0) - 1) * weight) / totalWeight;
      for (let k = 0; k < gradient.length; k++) gradient[k] += error * features[k];
    });
  }
  return gradient;
}

/** The weights under which the right options are likeliest, by gradient ascent with Adam's step sizes. */
export function fitWeights(choices: readonly Choice[]): number[] {
  const [weights, momentum, variance] = [0, 1, 2].map(() => choices[0].options[0].map(() => 0));
  for (let step = 1; step <= STEPS; step++) {
    gradientAt(weights, choices).forEach((slope, k) => {
      momentum[k] = 0.9 * momentum[k] + 0.1 * slope;
      variance[k] = 0.99 * variance[k] + 0.01 * slope * slope;
      weights[k] +=
        (LEARNING_RATE * momentum[k]) / (1 - 0.9 ** step) / (Math.sqrt(variance[k] / (1 - 0.99 ** step)) + 1e-9);
    });
  }
  return weights;
}
