import { agreementTableOf, editBetween, numberKeyOf, startAlike } from '../../engine/packs/inflection';
import type { Pack } from '../../engine/packs/pack';
import { isComplete, type Lexicon, type Reading } from './lexicon';
import type { Paradigms } from './paradigms';
import type { Recipe } from './recipes';
import { spreadGrammar } from './spread-grammar';
import { heaviest, learnEndings, tally } from './tables';

/** A table that fewer words speak for is left out. */
const MIN_EXAMPLES = 20;
/** One use as a singular outweighs this many as a plural, since only a sure plural is treated as one. */
const SINGULAR_WEIGHT = 10;
const LABELLED_TABLES = ['gender', 'adjectiveGender', 'number'];
const LEMMA_TABLES: Partial<Record<string, string>> = { WORD: 'word', NOUN: 'noun', ADJ: 'adjective', VERB: 'verb' };

type Vote = (table: string, key: string, label: string, weight: number) => void;

function voteOnLemma({ form, lemma, part, weight }: Reading, vote: Vote): void {
  const table = LEMMA_TABLES[part];
  if (table) vote(table, form, editBetween(form, startAlike(form, lemma) ? lemma : form), weight);
}

function voteOnGrammar({ form, lemma, part, genders, number, isNominative, weight }: Reading, vote: Vote): void {
  if (!startAlike(form, lemma) || (number !== 'Sing' && number !== 'Plur')) return;
  if (part === 'NOUN') {
    if (genders.length === 1) vote('gender', lemma, genders[0], weight);
    vote('number', numberKeyOf(form, lemma), number, number === 'Sing' ? SINGULAR_WEIGHT * weight : weight);
    if (isNominative && number === 'Plur') vote('plural', lemma, editBetween(lemma, form), weight);
  } else if (part === 'ADJ' && isNominative) {
    for (const gender of [...genders, ...(number === 'Plur' ? [''] : [])]) {
      vote(agreementTableOf(gender, number), lemma, editBetween(lemma, form), weight);
    }
  }
}

/** The tables that engine/packs/inflection.ts reads. */
export function learnInflection(
  lexicon: Lexicon,
  treebank: readonly Reading[],
  paradigms: Paradigms,
  recipe: Recipe,
): Pack['endings'] {
  if (recipe.inflects === 'nothing') return {};
  if (recipe.inflects === 'verbs') {
    const verbs = lexicon.readings.filter(({ part }) => part === 'VERB');
    return { verb: learnEndings(new Map(verbs.map(({ form, lemma }) => [form, editBetween(form, lemma)]))) };
  }
  const votes = new Map<string, Map<string, Map<string, number>>>();
  const vote: Vote = (table, key, label, weight) => {
    const keys = votes.get(table) ?? new Map<string, Map<string, number>>();
    votes.set(table, keys.set(key, tally(keys.get(key) ?? new Map(), label, weight)));
  };

  for (const reading of lexicon.readings) {
    if (!reading.part)
      for (const guess of paradigms.readingsOf(reading, recipe.hasOnlyPlurals)) voteOnLemma(guess, vote);
    else {
      const asNoun = reading.part === 'PROPN' ? { ...reading, part: 'NOUN' } : reading;
      voteOnLemma(asNoun, vote);
      voteOnLemma({ ...reading, part: 'WORD' }, vote);
      voteOnGrammar(asNoun, vote);
    }
  }
  // Where the dictionary is complete, the treebank would only add other conventions, as for participles.
  for (const reading of isComplete(lexicon) ? [] : treebank) {
    voteOnLemma(reading, vote);
    voteOnGrammar(reading, vote);
    if (reading.part !== 'VERB' && !lexicon.readings.length) voteOnLemma({ ...reading, part: 'WORD' }, vote);
    if (recipe.hasOnlyPlurals && !recipe.hasWeakAdjectives && reading.part === 'ADJ' && reading.genders.length === 1) {
      vote('adjectiveGender', reading.form, reading.genders[0], 1);
    }
  }

  for (const reading of recipe.spreadsGrammar ? spreadGrammar(lexicon, treebank, paradigms) : []) {
    if (reading.part === 'NOUN') vote('gender', reading.lemma, reading.genders[0], reading.weight);
    else voteOnGrammar(reading, vote);
  }

  const tables = [...votes].filter(([, keys]) => keys.size >= MIN_EXAMPLES);
  return Object.fromEntries(
    tables.map(([table, keys]) => {
      const examples = new Map(Array.from(keys, ([key, labels]) => [key, heaviest(labels)]));
      return [table, learnEndings(examples, { areEdits: !LABELLED_TABLES.includes(table) })];
    }),
  );
}
