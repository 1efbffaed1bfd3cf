import type { Bitext } from '../model/bitext';
import { termStems } from '../text/find-phrase';
import type { GlossaryEntry } from '../model/glossary';
import type { TokenizedText } from '../model/text';
import type { LinkModel } from './link-model';
import { pairFinderOf } from './pair-index';

/** What the translator has decided about translations so far. */
export interface Feedback {
  readonly accepted: readonly GlossaryEntry[];
  readonly rejected: readonly GlossaryEntry[];
}

/** The probability that an accepted translation's words share among them. */
const ACCEPTED_PROBABILITY = 0.8;
/** What is left of the probability of a word that was rejected as a word's translation. */
const REJECTED_FACTOR = 0.02;

/** All the feedback is applied again after each decision, so a phrase is looked up only once. */
const stemsOfPhrases = new WeakMap<TokenizedText, Map<string, number[]>>();

function contentStems(text: TokenizedText, phrase: string): number[] {
  const known = stemsOfPhrases.get(text) ?? new Map<string, number[]>();
  const stems = known.get(phrase) ?? termStems(text, phrase);
  stemsOfPhrases.set(text, known.set(phrase, stems));
  return stems;
}

/**
 * A model that has learned from the translator. The words of an accepted translation are bound to their term, so other
 * terms in the same sentences stop claiming them; a rejected word is set free, unless an accepted translation has it.
 */
export function applyFeedback(model: LinkModel, bitext: Bitext, { accepted, rejected }: Feedback): LinkModel {
  if (accepted.length + rejected.length === 0) return model;
  const probabilities = model.probabilities.slice();
  const findPair = pairFinderOf(model.partners);
  const stemsOf = (entry: GlossaryEntry) => [
    contentStems(bitext.source, entry.source),
    contentStems(bitext.target, entry.target),
  ];

  // A rejected phrase may be wrong only at its edges, so it says nothing about its words.
  for (const [sources, targets] of rejected.map(stemsOf)) {
    const pair = sources.length === 1 && targets.length === 1 ? findPair(sources[0], targets[0]) : -1;
    if (pair >= 0)
      for (const k of [2 * pair, 2 * pair + 1]) probabilities[k] = model.probabilities[k] * REJECTED_FACTOR;
  }
  for (const [sources, targets] of accepted.map(stemsOf)) {
    const share = ACCEPTED_PROBABILITY / (sources.length * targets.length) ** 2;
    for (const pair of sources.flatMap((source) => targets.map((target) => findPair(source, target)))) {
      if (pair >= 0)
        for (const k of [2 * pair, 2 * pair + 1]) probabilities[k] = Math.max(share, model.probabilities[k]);
    }
  }
  return { ...model, probabilities };
}
