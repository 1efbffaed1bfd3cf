import type { Sides } from '../model/sides';
import { median } from '../stats/sorted';
import { sum } from '../stats/arrays';
import { type Archive } from './archive';
import type { DocumentPair } from './proposal';

/** Ways to pair sentences, with the log of how often translators use each. */
const STEPS = [
  { source: 1, target: 1, logChance: Math.log(0.86) },
  { source: 1, target: 2, logChance: Math.log(0.05) },
  { source: 2, target: 1, logChance: Math.log(0.05) },
  { source: 1, target: 0, logChance: Math.log(0.02) },
  { source: 0, target: 1, logChance: Math.log(0.02) },
];
/** How many sentences the pairing may stray from the diagonal. Wider forgives longer omissions, and takes longer. */
const BAND = 8;
/** All documents of a side share this many sentences; each has its opening compared, and at least the minimum. */
const SENTENCE_BUDGET = { total: 40_000, min: 30, max: 600 };
/** The spread of the log of a length ratio: the least for a long passage, and what shortness adds. */
const SPREAD = { sentence: 0.12, document: 0.06, shortness: 1.2 };
/** The density of the log of a length ratio near zero, for unrelated passages. */
const CHANCE_DENSITY = 0.4;
/** The share of true pairs whose lengths say nothing, for a part is missing. It bounds the penalty for unequal length. */
const PARTIAL_SHARE = 0.01;
/** A translation is rarely longer or shorter than expected by this factor and this many letters more. */
const UNEQUAL = { factor: 1.5, letters: 100 };
/** Log-odds for two sentences that agree or disagree on ending a paragraph. */
const PARAGRAPH_END = { agree: 0.3, disagree: -1.5 };
/** Paragraphs are compared only if the sides have about as many a sentence, within this factor. */
const PARAGRAPH_RATE_TOLERANCE = 1.5;

export interface ShapeModel {
  /** Target length over source length. */
  readonly ratio: number;
  readonly comparesParagraphs: boolean;
}

/** From known pairs if there are any, and otherwise from the sides' mean sentences. */
export function learnShape({ source, target }: Sides<Archive>, pairs: readonly DocumentPair[]): ShapeModel {
  const meanRatio = (column: 'length' | 'endsParagraph') =>
    sum(target.sentences[column]) /
    target.sentences.start.length /
    (sum(source.sentences[column]) / source.sentences.start.length);
  const ratios = pairs.map((pair) => target.lengths[pair.target] / source.lengths[pair.source]);
  return {
    ratio: pairs.length ? median(ratios) : Math.sqrt(meanRatio('length') * (target.meanLength / source.meanLength)),
    comparesParagraphs: Math.abs(Math.log(meanRatio('endsParagraph'))) < Math.log(PARAGRAPH_RATE_TOLERANCE),
  };
}

/** Log-odds that passages of these lengths translate each other, with the log of their ratio Laplace-distributed. */
function lengthOdds(expected: number, found: number, leastSpread: number): number {
  const spread = Math.sqrt(leastSpread * leastSpread + (2 * SPREAD.shortness) / (expected + found));
  return -Math.abs(Math.log(found / expected)) / spread - Math.log(2 * spread * CHANCE_DENSITY);
}

export function lengthEvidence({ source, target }: Sides<Archive>, { ratio }: ShapeModel, pair: DocumentPair): number {
  const odds = lengthOdds(source.lengths[pair.source] * ratio, target.lengths[pair.target], SPREAD.document);
  return Math.log(PARTIAL_SHARE + Math.exp(odds));
}

/** Whether one document is so much longer that a part of it must be missing from the other. */
export function differsInLength(
  { source, target }: Sides<Archive>,
  { ratio }: ShapeModel,
  pair: DocumentPair,
): boolean {
  const lengths = [source.lengths[pair.source] * ratio, target.lengths[pair.target]];
  return Math.max(...lengths) > UNEQUAL.factor * Math.min(...lengths) + UNEQUAL.letters;
}

export interface ShapeMatch {
  readonly logOdds: number;
  /** The sentences that were paired one to one. */
  readonly sentences: Sides<number>[];
}

/** Pairs the opening sentences of two documents by their lengths and paragraph ends, and says how well that goes. */
export function matchShapes(archives: Sides<Archive>, model: ShapeModel, pair: DocumentPair): ShapeMatch {
  const [source, target] = [archives.source.sentences, archives.target.sentences];
  const [x, y] = [source.first[pair.source], target.first[pair.target]];
  const [sourceCount, targetCount] = [source.first[pair.source + 1] - x, target.first[pair.target + 1] - y];
  const share = SENTENCE_BUDGET.total / Math.max(archives.source.size, archives.target.size);
  const limit = Math.min(SENTENCE_BUDGET.max, Math.max(SENTENCE_BUDGET.min, share));
  const scale = Math.min(1, limit / Math.max(sourceCount, targetCount));
  const [rows, columns] = [Math.ceil(sourceCount * scale), Math.ceil(targetCount * scale)];

  function gain(step: (typeof STEPS)[number], i: number, j: number): number {
    if (!step.source || !step.target) return step.logChance;
    const expected = source.length[i] + (step.source > 1 ? source.length[i - 1] : 0);
    const found = target.length[j] + (step.target > 1 ? target.length[j - 1] : 0);
    const ends = source.endsParagraph[i] === target.endsParagraph[j] ? PARAGRAPH_END.agree : PARAGRAPH_END.disagree;
    return (
      step.logChance +
      lengthOdds(expected * model.ratio, found, SPREAD.sentence) +
      (model.comparesParagraphs ? ends : 0)
    );
  }

  const width = columns + 1;
  const best = new Float32Array((rows + 1) * width).fill(-Infinity);
  const taken = new Uint8Array(best.length);
  const reach = BAND + columns / rows;
  best[0] = 0;
  for (let i = 0; i <= rows; i++) {
    const diagonal = (i * columns) / rows;
    for (let j = Math.max(0, Math.ceil(diagonal - reach)); j <= Math.min(columns, diagonal + reach); j++) {
      for (let k = 0; k < STEPS.length; k++) {
        const step = STEPS[k];
        if (i < step.source || j < step.target) continue;
        const score = best[(i - step.source) * width + j - step.target] + gain(step, x + i - 1, y + j - 1);
        if (score <= best[i * width + j]) continue;
        best[i * width + j] = score;
        taken[i * width + j] = k;
      }
    }
  }

  const sentences: Sides<number>[] = [];
  for (let i = rows, j = columns; i > 0 && j > 0;) {
    const step = STEPS[taken[i * width + j]];
    [i, j] = [i - step.source, j - step.target];
    if (step === STEPS[0]) sentences.push({ source: x + i, target: y + j });
  }
  return { logOdds: best[best.length - 1], sentences };
}
