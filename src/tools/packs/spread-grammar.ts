/**
 * A small treebank gives the grammar of a few thousand words, and a dictionary the forms of far more without any. Words
 * that are inflected alike have the same grammar, so the treebank's is spread over the dictionary.
 */
import { applyEdit, editBetween } from '../../engine/packs/inflection';
import { groupBy } from '../../engine/stats/groups';
import type { Lexicon, Reading } from './lexicon';
import type { Paradigms } from './paradigms';
import { heaviest, tally } from './tables';

/** By lemma: its forms in the dictionary. */
type Forms = ReadonlyMap<string, readonly Reading[]>;

/** A gender is taken if its log-odds lead the next one's by this much. */
const SURE_LEAD = 3;
/** Added to each count, so that no edit rules a gender out. */
const SMOOTHING = 0.2;
/** An edit that fewer of the treebank's adjectives make is taken for a slip. */
const MIN_ADJECTIVES = 2;
/** Less than one use in the treebank, which thus has the last word. */
const WEIGHT = 0.5;

/** Each edit comes with the lemma's last letter, since `-а` is one gender's genitive and another's nominative. */
const cluesOf = (lemma: string, forms: readonly Reading[]) => [
  ...new Set(forms.map(({ form }) => `${lemma.at(-1)} ${editBetween(lemma, form)}`)),
];

/** Naive Bayes over a noun's edits. Gives no gender where they leave a doubt. */
function genderGuesser(formsOf: Forms, treebank: readonly Reading[]) {
  const nouns = treebank.filter(
    ({ part, genders, lemma }) => part === 'NOUN' && genders.length === 1 && formsOf.has(lemma),
  );
  const lemmasByGender = groupBy(
    groupBy(nouns, ({ lemma }) => lemma),
    ([, uses]) => heaviest(uses.reduce((counts, { genders }) => tally(counts, genders[0]), new Map<string, number>())),
  );
  const genders = [...lemmasByGender].map(([gender, lemmas]) => ({
    gender,
    counts: lemmas
      .flatMap(([lemma]) => cluesOf(lemma, formsOf.get(lemma) ?? []))
      .reduce((counts, clue) => tally(counts, clue), new Map<string, number>()),
  }));
  return (lemma: string, forms: readonly Reading[]): string | undefined => {
    const clues = cluesOf(lemma, forms).filter((clue) => genders.some(({ counts }) => counts.has(clue)));
    const [best, next] = genders
      .map(({ gender, counts }) => ({
        gender,
        odds: clues.reduce((sum, clue) => sum + Math.log((counts.get(clue) ?? 0) + SMOOTHING), 0),
      }))
      .sort((first, second) => second.odds - first.odds);
    return next && best.odds - next.odds >= SURE_LEAD ? best.gender : undefined;
  };
}

/** For each gender and number: one of its nominatives, and the edits that make them, the most usual first. */
function agreementEdits(treebank: readonly Reading[]) {
  const nominatives = treebank.filter(({ part, isNominative, number }) => part === 'ADJ' && isNominative && number);
  return [...groupBy(nominatives, ({ genders, number }) => `${genders.join()} ${number}`).values()].map((uses) => ({
    example: uses[0],
    edits: [...groupBy(uses, ({ lemma, form }) => editBetween(lemma, form))]
      .map(([edit, made]) => ({ edit, adjectives: new Set(made.map(({ lemma }) => lemma)).size }))
      .filter(({ adjectives }) => adjectives >= MIN_ADJECTIVES)
      .sort((first, second) => second.adjectives - first.adjectives)
      .map(({ edit }) => edit),
  }));
}

/** The dictionary's nouns with their gender, and its adjectives with their nominatives. */
export function spreadGrammar(lexicon: Lexicon, treebank: readonly Reading[], paradigms: Paradigms): Reading[] {
  const plain = lexicon.readings.filter(({ part, isCapitalized }) => !part && !isCapitalized);
  const formsOf = groupBy(plain, ({ lemma }) => lemma);
  const guessGender = genderGuesser(formsOf, treebank);
  const agreements = agreementEdits(treebank);

  return [...formsOf].flatMap(([lemma, forms]): Reading[] => {
    const base = { ...forms[0], form: lemma, number: 'Sing', isNominative: true, weight: WEIGHT };
    const part = paradigms.mainPartOf(lemma);
    const gender = part === 'NOUN' ? guessGender(lemma, forms) : undefined;
    if (gender) return [{ ...base, part, genders: [gender] }];
    return (part === 'ADJ' ? agreements : []).flatMap(({ example: { genders, number }, edits }) => {
      const form = edits
        .filter((edit) => edit === '>' || applyEdit(lemma, edit) !== lemma)
        .map((edit) => applyEdit(lemma, edit))
        .find((made) => forms.some((listed) => listed.form === made));
      return form ? [{ ...base, part, form, genders, number }] : [];
    });
  });
}
