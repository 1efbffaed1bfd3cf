import { type ComparableModel, rankTranslations } from '../../engine/comparable/model';
import { findPhrase } from '../../engine/text/find-phrase';
import type { TranslatedTerm } from '../translate-terms';

/** Ranked translations for each term, in the order and the spelling asked. No passages translate each other, so none is quoted. */
export const translateComparable = (model: ComparableModel, terms: readonly string[]): TranslatedTerm[] =>
  terms.map((term) => ({
    term,
    frequency: findPhrase(model.texts.source, term).length,
    candidates: rankTranslations(model, term),
  }));
