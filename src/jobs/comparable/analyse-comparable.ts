import { learnContextModel } from '../../engine/comparable/context-model';
import { frequentPhrases } from '../../engine/comparable/phrases';
import { type ComparableSettings, DEFAULT_COMPARABLE_SETTINGS } from '../../engine/comparable/settings';
import type { ExtractedTerm } from '../../engine/extraction/extract-terms';
import { type ComparableModel, rankTranslations } from '../../engine/methods/comparable-methods';
import { buildWordRelationMatrix } from '../../engine/methods/word-relation/word-relation';
import type { GlossaryEntry } from '../../engine/model/glossary';
import { awaitSides, mapSides, type Sides } from '../../engine/model/sides';
import type { InputText } from '../../engine/model/text';
import { findPhrase } from '../../engine/text/find-phrase';
import { checkInput } from '../check-texts';
import type { LooseRequest } from '../request';
import type { JobContext } from '../threads';
import type { TranslatedTerm } from '../translate-terms';
import { gatherSeeds, type SeedCounts } from './gather-seeds';

export interface ComparableOptions extends Partial<ComparableSettings> {
  /** Known translations: a glossary, or another project's accepted terms. */
  readonly dictionary?: readonly GlossaryEntry[];
  /** False if the caller has its own terms. */
  readonly extract?: boolean;
  /** How many terms to extract, however doubtful. */
  readonly limit?: number;
}

export interface ComparableAnalysis {
  /** Its `texts` are the two sides, tokenized. */
  readonly model: ComparableModel;
  /** The source's terms, best first. */
  readonly terms: readonly ExtractedTerm[];
  /** All the known translations that the texts have. A method may use only some. */
  readonly seeds: ComparableModel['seeds'];
  readonly settings: ComparableSettings;
  readonly seedCounts: SeedCounts;
  readonly warnings: readonly string[];
}

/** The published method's unknown words. Rarer ones have too few relations to be matched. */
const UNKNOWN_WORDS = {
  terms: { maxTokens: 3, minFrequency: 5, limit: 6000 },
  words: { maxTokens: 1, minFrequency: 5, limit: 6000 },
};

export const learnModel = (
  texts: ComparableModel['texts'],
  seeds: ComparableModel['seeds'],
  settings: ComparableSettings,
  onProgress: (done: number) => void = () => {},
): ComparableModel =>
  settings.method === 'default'
    ? learnContextModel(texts, seeds, onProgress)
    : buildWordRelationMatrix(
        texts,
        seeds,
        frequentPhrases(texts.target, UNKNOWN_WORDS[settings.candidatesFrom]),
        settings,
      );

/** Learns to translate between two texts that share a subject but do not translate each other. */
export async function analyseComparable(
  input: Sides<InputText>,
  options: ComparableOptions,
  { threads, report }: JobContext,
): Promise<ComparableAnalysis> {
  const settings = { ...DEFAULT_COMPARABLE_SETTINGS, ...options };
  const { dictionary = [], extract = true, limit } = options;
  checkInput(input);
  report({ stage: 'tokens', done: 0 });
  const texts = await awaitSides(mapSides(input, (text) => threads.run('tokenizeSide', { text })));
  const { seeds, ...found } = await gatherSeeds(texts, dictionary, settings);

  const learn = async () => learnModel(texts, seeds, settings, (done) => report({ stage: 'lexicon', done }));
  report({ stage: 'lexicon', done: 0 });
  const [terms, model] = await Promise.all([
    extract ? threads.run('extractSourceTerms', { text: texts.source, preset: 'default', limit }) : [],
    learn(),
  ]);
  return { model, terms, seeds, settings, ...found };
}

/** The same for a project: its glossary and the terms that it borrowed are the dictionary. */
export function analyseComparableRequest(request: LooseRequest, context: JobContext): Promise<ComparableAnalysis> {
  const { glossary = [], borrowedTerms = [], comparableSettings } = request;
  const dictionary = [...glossary, ...borrowedTerms.flatMap(({ entries }) => entries)];
  return analyseComparable(request, { ...comparableSettings, dictionary }, context);
}

/** Ranked translations for each term, in the order and the spelling asked. No passages translate each other, so none is quoted. */
export const translateComparable = (model: ComparableModel, terms: readonly string[]): TranslatedTerm[] =>
  terms.map((term) => ({
    term,
    frequency: findPhrase(model.texts.source, term).length,
    candidates: rankTranslations(model, term),
  }));
