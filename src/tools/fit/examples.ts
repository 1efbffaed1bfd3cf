import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { readTexts } from '../../cli/read-texts';
import { Linker } from '../../engine/links/linker';
import { DEFAULT_ALIGN_SETTINGS } from '../../engine/methods/presets';
import { fold } from '../../engine/model/characters';
import { mapSides, type Side, type Sides } from '../../engine/model/sides';
import type { TokenizedText } from '../../engine/model/text';
import { findPhrase } from '../../engine/text/find-phrase';
import { differByEnding } from '../../engine/text/vocabulary';
import { citeTranslation } from '../../engine/translation/cite-translation';
import { gatherEvidence } from '../../engine/translation/evidence';
import { describePhrases } from '../../engine/translation/rank-phrases';
import { alignTexts, completeAnalysis } from '../../jobs/analyse';
import type { JobContext } from '../../jobs/threads';
import type { Choice } from './fit-scorer';

const wordsOf = (phrase: string): string[] => fold(phrase).match(/[\p{L}\p{N}]+/gu) ?? [];

/** Equal but for case, spacing and punctuation, and in an alphabet with capitals also for endings. */
function isSamePhrase(first: string, second: string): boolean {
  const [a, b] = [wordsOf(first), wordsOf(second)];
  const isForm = (word: string, k: number) => word === b[k] || (/^\p{LC}+$/u.test(word) && differByEnding(word, b[k]));
  return a.join('') === b.join('') || (a.length === b.length && a.every(isForm));
}

interface GoldTerm {
  readonly term: string;
  readonly translations: readonly string[];
  readonly frequency: number;
}

function choiceOf(linker: Linker, side: Side, { term, translations }: GoldTerm): Omit<Choice, 'weight'> {
  const evidence = gatherEvidence(linker, side, findPhrase(linker.bitext[side], term), term);
  const phrases = describePhrases(evidence);
  const written = phrases.map(({ places }) => citeTranslation(evidence, places));
  return {
    options: phrases.map(({ features }) => features),
    isRight: written.map((text) => translations.some((translation) => isSamePhrase(text, translation))),
  };
}

/** A translation is a gold term in its turn if this share of its occurrences can be opposite the gold terms that it has. */
const MIN_REVERSE_SHARE = 0.6;
/** The reverse gold is looser, so it counts for less. */
const REVERSE_WEIGHT = 0.5;

function reversed(gold: readonly GoldTerm[], target: TokenizedText): GoldTerm[] {
  const byTranslation = new Map<string, GoldTerm>();
  for (const {
    term,
    translations: [translation, other],
    frequency,
  } of gold) {
    if (other !== undefined) continue;
    const before = byTranslation.get(translation);
    const translations = [...(before?.translations ?? []), term];
    byTranslation.set(translation, {
      term: translation,
      translations,
      frequency: frequency + (before?.frequency ?? 0),
    });
  }
  return [...byTranslation.values()].filter(({ term, frequency }) => {
    const count = findPhrase(target, term).length;
    return count > 1 && frequency >= MIN_REVERSE_SHARE * count;
  });
}

/**
 * Examples in both directions, by the side of their terms. A folder holds source.txt, target.txt and gold-terms.tsv, whose
 * lines have a term, its frequency and each right translation. It weighs as the square root of its number of terms, so
 * that large folders do not drown small ones.
 */
export async function readExamples(folder: string, context: JobContext): Promise<Sides<Choice[]>> {
  const texts = await readTexts(join(folder, 'source.txt'), join(folder, 'target.txt'), {});
  const aligned = await alignTexts({ ...texts, settings: DEFAULT_ALIGN_SETTINGS }, context);
  const { bitext, alignment, linkModel } = await completeAnalysis(aligned, context, { extract: false });
  const linker = new Linker(bitext, alignment.segments, linkModel);
  const lines = (await readFile(join(folder, 'gold-terms.tsv'), 'utf8')).trimEnd().split('\n');
  const gold = lines
    .map((line) => line.split('\t'))
    .map(([term, frequency, ...translations]) => ({ term, translations, frequency: Number(frequency) }));
  return mapSides({ source: gold, target: reversed(gold, bitext.target) }, (terms, side) => {
    const weight = (side === 'source' ? 1 : REVERSE_WEIGHT) / Math.sqrt(terms.length);
    return terms.map((term) => ({ ...choiceOf(linker, side, term), weight }));
  });
}
