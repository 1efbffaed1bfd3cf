import { mapSides, type Side, type Sides } from '../model/sides';
import { findPhrase } from '../text/find-phrase';
import type { ContextModel } from '../comparable/context-model';
import type { RankedCandidate } from '../comparable/phrases';
import type { RelationVector } from '../comparable/relation-vectors';
import { translateByContext } from '../comparable/translate';
import { windowRelations } from '../comparable/window-relations';
import { segmentRelations, translateByWordRelations, type WordRelationModel } from './word-relation/word-relation';

/** What was learned from two texts that only share a subject. Plain data, which answers for any term. */
export type ComparableModel = ContextModel | WordRelationModel;

const MAX_CANDIDATES = 20;

/** Best first. Empty if the source does not have the term, or never has it near a seed. */
export function rankTranslations(model: ComparableModel, term: string): RankedCandidate[] {
  const phrase = { text: term, occurrences: findPhrase(model.texts.source, term) };
  if (phrase.occurrences.length === 0) return [];
  return model.method === 'default'
    ? translateByContext(model, phrase, MAX_CANDIDATES)
    : translateByWordRelations(model, phrase, MAX_CANDIDATES);
}

/** A seed, and how strongly the term and the candidate each go with it in their own text. */
export interface SeedRelation {
  readonly seed: Sides<string>;
  /** Whether the seed was found in the texts, and not given. */
  readonly isLearned: boolean;
  readonly strength: Sides<number>;
}

export interface RelationExplanation {
  readonly seedCount: number;
  /** The seeds that either phrase goes with, by the seed's number: the paper's figures 3 and 4. */
  readonly relations: readonly (SeedRelation & { readonly number: number })[];
  /** The seeds that both go with, the weightiest first. */
  readonly shared: readonly SeedRelation[];
  readonly cosine: number;
}

function relationsOf(model: ComparableModel, side: Side, phrase: string): RelationVector {
  const occurrences = findPhrase(model.texts[side], phrase);
  return model.method === 'default'
    ? windowRelations(model.windows[side], occurrences)
    : segmentRelations(model.segments[side], occurrences);
}

/** Why a target phrase is, or is not, taken for a source phrase's translation. */
export function explainRelations(model: ComparableModel, phrases: Sides<string>): RelationExplanation {
  const strengths = mapSides(phrases, (phrase, side) => {
    const { seeds, weights } = relationsOf(model, side, phrase);
    return new Map(Array.from(seeds, (seed, k) => [seed, weights[k]]));
  });
  const given = model.method === 'default' ? model.givenSeedCount : model.seeds.length;
  const relations = [...new Set([...strengths.source.keys(), ...strengths.target.keys()])]
    .sort((a, b) => a - b)
    .map((number) => ({
      number,
      seed: mapSides(model.seeds[number], ({ text }) => text),
      isLearned: number >= given,
      strength: mapSides(strengths, (bySeed) => bySeed.get(number) ?? 0),
    }));
  const weight = ({ strength }: SeedRelation) => strength.source * strength.target;
  const shared = relations.filter(weight).sort((a, b) => weight(b) - weight(a));
  const lengths = Math.hypot(...strengths.source.values()) * Math.hypot(...strengths.target.values());
  const product = shared.reduce((sum, relation) => sum + weight(relation), 0);
  return { seedCount: model.seeds.length, relations, shared, cosine: product && product / lengths };
}
