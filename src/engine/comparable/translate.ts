import { groupOf } from '../stats/groups';
import { fold } from '../model/characters';
import type { TokenRange } from '../model/span';
import { isFunctionToken, stemLabel } from '../model/text';
import { type ContextModel, scoreCandidates } from './context-model';
import type { Phrase, RankedCandidate } from './phrases';
import { cosines, highest } from './relation-vectors';
import { phraseKey } from './seeds';
import { windowRelations } from './window-relations';

/** This many translations of each word of a phrase are looked for in the candidates. */
const TRANSLATIONS_OF_WORD = 5;
/** A word's translation counts e times less for each such step below its best. */
const SCORE_STEP = 0.1;
/** What a candidate gains for being made wholly of translations of all the phrase's words. */
const COMPOSITION = 0.25;
/** What a translation gains for being in the dictionary that the seeds came from. */
const LISTED = 0.1;

/** The translations that the given seeds have for exactly this phrase. */
function listedTranslations({ seeds, givenSeedCount }: ContextModel, phrase: Phrase): Phrase[] {
  const [{ start, end }] = phrase.occurrences;
  const isPhrase = ({ occurrences }: Phrase) =>
    occurrences.length <= 2 * phrase.occurrences.length &&
    2 * occurrences.length >= phrase.occurrences.length &&
    occurrences.some((range) => range.start === start && range.end === end);
  return seeds
    .slice(0, givenSeedCount)
    .filter(({ source, target }) => isPhrase(source) && fold(source.text) !== fold(target.text))
    .map(({ target }) => target);
}

function scorePhrase(model: ContextModel, phrase: Phrase, bonuses = new Map<number, number>()): Float32Array {
  for (const listed of listedTranslations(model, phrase)) {
    const k = model.candidateOfKey.get(phraseKey(listed));
    if (k !== undefined) bonuses.set(k, (bonuses.get(k) ?? 0) + LISTED);
  }
  const likeness = cosines(model.index, windowRelations(model.windows.source, phrase.occurrences));
  const scores = scoreCandidates(model, phrase, likeness, bonuses.keys());
  for (const [k, bonus] of bonuses) scores[k] += bonus;
  return scores;
}

/** Strings that may stand for one word inside a phrase's translation, each with a weight up to 1. */
function wordTranslations(model: ContextModel, stem: number): Map<string, number> {
  const { source } = model.texts;
  const occurrences = Array.from(groupOf(source.occurrences, stem), (start) => ({ start, end: start + 1 }));
  const word = { text: stemLabel(source, stem), occurrences };
  const scores = scorePhrase(model, word);
  const best = highest(scores, TRANSLATIONS_OF_WORD);
  return new Map([
    ...best.map((k) => [fold(model.candidates[k].text), Math.exp((scores[k] - scores[best[0]]) / SCORE_STEP)] as const),
    ...[word, ...listedTranslations(model, word)].map(({ text }) => [fold(text), 1] as const),
  ]);
}

/** By candidate: its gain for holding a translation of each word of the phrase, and little else. */
function compositionBonuses(model: ContextModel, { start, end }: TokenRange): Map<number, number> {
  const { source } = model.texts;
  const stems = source.tokens.stem.subarray(start, end).filter((_, k) => !isFunctionToken(source, start + k));
  const bonuses = new Map<number, number>();
  if (stems.length < 2) return bonuses;
  const words = Array.from(stems, (stem) => [...wordTranslations(model, stem)].sort((a, b) => b[1] - a[1]));
  model.candidates.forEach(({ folded }, k) => {
    let [rest, weight] = [folded, 0];
    for (const translations of words) {
      const found = translations.find(([translation]) => rest.includes(translation));
      if (!found) return;
      rest = rest.replace(found[0], ' ');
      weight += found[1] / words.length;
    }
    const covered = 1 - rest.replace(/[\s-]/g, '').length / folded.length;
    bonuses.set(k, COMPOSITION * weight * covered ** 2);
  });
  return bonuses;
}

/** The best translations of a source phrase, by its contexts, frequency and sound, and by those of its words. */
export function translateByContext(model: ContextModel, phrase: Phrase, count: number): RankedCandidate[] {
  const scores = scorePhrase(model, phrase, compositionBonuses(model, phrase.occurrences[0]));
  return highest(scores, count).map((k) => ({ text: model.candidates[k].text, score: displayScore(scores[k] - 1) }));
}

/** The corrected cosine that shows as one half, and the change that multiplies the odds by e. */
const DISPLAY = { middle: 0.15, step: 0.1 };

const displayScore = (score: number) => 1 / (1 + Math.exp((DISPLAY.middle - score) / DISPLAY.step));
