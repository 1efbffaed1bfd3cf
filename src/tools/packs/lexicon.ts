import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fold } from '../../engine/model/characters';
import { listedForm } from '../../engine/packs/pack';
import { tally } from './tables';
import type { Sentence, TreebankWord } from './treebanks';

/** One way to read a form. Words are folded, and what the source does not know is empty. */
export interface Reading {
  readonly form: string;
  readonly lemma: string;
  readonly part: string;
  readonly genders: readonly string[];
  readonly number: string;
  readonly isNominative: boolean;
  /** The lemma has a capital in the source. */
  readonly isCapitalized: boolean;
  /** How much it counts against the form's other readings. */
  weight: number;
}

/** The tables that export-lexicons.py writes. */
export interface Lexicon {
  readonly spellings: Record<string, string>;
  /** By listed form, the most frequent first. */
  readonly zipfs: ReadonlyMap<string, number>;
  readonly readings: readonly Reading[];
  /** Of a folded word; 0 if it is not listed. */
  zipfOf(word: string): number;
}

/** Whether the dictionary gives the grammar of every kind of word, and not only lemmas or nouns. */
export const isComplete = ({ readings }: Pick<Lexicon, 'readings'>): boolean =>
  readings.some(({ part }) => part === 'ADJ');

/** A dictionary may hold millions of forms that nobody writes. Those beyond the frequency list fill up to this many. */
const MAX_READINGS = 300_000;
/** All of a dictionary's readings of a form together count as this many uses in a treebank. */
const DICTIONARY_WEIGHT = 1.5;
const NAME_PRIOR = 0.3;
/** Terms are mostly made of nouns, so a doubtful form is rather read as one. */
const PART_PRIORS: Partial<Record<string, number>> = { NOUN: 3, ADJ: 2, PROPN: NAME_PRIOR };
const WEIGHING_ROUNDS = 3;
/** A noun is used more in its dictionary form than in another case, so `поле` is a field and no locative of `пол`. */
const DICTIONARY_FORM_PRIOR = 4;
/** Any German infinitive is a neuter noun too, but `Bremsen` owes its frequency to the verb. */
const INFINITIVE_PRIOR = 0.2;
/** On the Zipf scale: how much rarer than a dictionary form the form may be that bears it out. */
const WITNESS_GAP = 1.5;

/** What a reading gains by being a noun's dictionary form. */
function dictionaryFormPriors(readings: readonly Reading[], zipfOf: (word: string) => number): number[] {
  const onlyLemma = new Map<string, string>();
  for (const { form, lemma } of readings) onlyLemma.set(form, (onlyLemma.get(form) ?? lemma) === lemma ? lemma : '');
  // An analyser knows a rare noun for many a frequent form. It is believed if a form that is only its own is in use.
  const needsWitness = isComplete({ readings });
  const borneOut = new Set(
    [...onlyLemma].flatMap(([form, lemma]) => (zipfOf(form) > zipfOf(lemma) - WITNESS_GAP ? lemma : [])),
  );
  const uncapitalized = new Set(readings.flatMap((one) => (one.part || one.isCapitalized ? [] : one.lemma)));
  return readings.map(({ form, lemma, part, genders, number }) => {
    if (part !== 'NOUN' || form !== lemma) return 1;
    if (genders[0] === 'Neut' && uncapitalized.has(lemma)) return INFINITIVE_PRIOR;
    return number === 'Sing' && (!needsWitness || borneOut.has(lemma)) ? DICTIONARY_FORM_PRIOR : 1;
  });
}

/** Shares each form's uses among its lemmas, by how much those are used in their other forms. */
function weighReadings(readings: readonly Reading[], zipfOf: (word: string) => number): void {
  const keys = readings.map(({ lemma, part }) => `${lemma} ${part}`);
  const uses = readings.map(({ form }) => 10 ** zipfOf(form));
  const rowCounts = readings.reduce(
    (counts, { form }, k) => tally(counts, `${form} ${keys[k]}`),
    new Map<string, number>(),
  );
  const gains = dictionaryFormPriors(readings, zipfOf);
  const priors = readings.map(
    ({ form, part }, k) => (gains[k] * (PART_PRIORS[part] ?? 1)) / (rowCounts.get(`${form} ${keys[k]}`) ?? 1),
  );
  let lemmaUses = new Map<string, number>();
  for (let round = 0; round < WEIGHING_ROUNDS; round++) {
    const odds = priors.map((prior, k) => prior * (lemmaUses.get(keys[k]) ?? 1));
    const totals = readings.reduce((sums, { form }, k) => tally(sums, form, odds[k]), new Map<string, number>());
    readings.forEach(
      (reading, k) => (reading.weight = (DICTIONARY_WEIGHT * odds[k]) / (totals.get(reading.form) ?? 1)),
    );
    lemmaUses = readings.reduce(
      (sums, { weight }, k) => tally(sums, keys[k], weight * uses[k]),
      new Map<string, number>(),
    );
  }
}

const isOneWord = (word: string) => /^(?:[\p{L}\p{M}]|(?<=\p{sc=Cyrl})')+$/u.test(word);

/** The lines of the forms that have a frequency, and an even sample of their lemmas' other forms. */
function frequentReadings(lines: readonly string[], zipfOf: (word: string) => number): string[] {
  const [listed, unlisted]: string[][] = [[], []];
  for (const line of lines) (zipfOf(line.slice(0, line.indexOf('\t')).toLowerCase()) ? listed : unlisted).push(line);
  const others = unlisted.filter((line) => zipfOf(line.split('\t', 2)[1].toLowerCase()) > 0);
  const share = Math.max(0, MAX_READINGS - listed.length) / others.length;
  return listed.concat(others.filter((_, k) => Math.floor((k + 1) * share) > Math.floor(k * share)));
}

export function readLexicon(folder: string, language: string, { isWhole = false } = {}): Lexicon {
  const lines = (name: string) =>
    readFileSync(join(folder, `${language}.${name}.tsv`), 'utf8')
      .split('\n')
      .filter(Boolean);
  const spellings: Record<string, string> = Object.fromEntries(lines('spellings').map((line) => line.split('\t')));
  const zipfs = new Map<string, number>();
  for (const [word, zipf] of lines('frequencies').map((line) => line.split('\t'))) {
    const listed = listedForm({ spellings }, fold(word));
    if (!zipfs.has(listed)) zipfs.set(listed, Number(zipf));
  }
  const zipfOf = (word: string) => zipfs.get(listedForm({ spellings }, word)) ?? 0;

  const kept = isWhole ? lines('readings') : frequentReadings(lines('readings'), zipfOf);
  const readings = kept.flatMap((line): Reading[] => {
    const [form, lemma, part = '', genders = '', number = '', grammaticalCase = ''] = line.split('\t');
    if (!isOneWord(form) || !isOneWord(lemma)) return [];
    const grammar = {
      part,
      genders: genders ? genders.split(',') : [],
      number,
      isNominative: grammaticalCase === 'Nom',
    };
    return [{ form: fold(form), lemma: fold(lemma), ...grammar, isCapitalized: /^\p{Lu}/u.test(lemma), weight: 1 }];
  });
  if (readings.some(({ part }) => part)) weighReadings(readings, zipfOf);
  else for (const reading of readings) reading.weight = DICTIONARY_WEIGHT * (reading.isCapitalized ? NAME_PRIOR : 1);
  return { spellings, zipfs, readings, zipfOf };
}

/** Whether an adjective stands as in a dictionary: with its noun, and no word before them but an indefinite article. */
function isStrong({ relation, head }: TreebankWord, { words }: Sentence): boolean {
  const weakens = (word: TreebankWord) =>
    word.head === head && /^(?:det|nmod:poss)/.test(word.relation) && word.features.Definite !== 'Ind';
  return relation === 'amod' && !words.some(weakens);
}

/** The treebank's nouns, verbs and adjectives. Comparatives are words of their own, as in `higher education`. */
export function treebankReadings(sentences: readonly Sentence[], hasWeakAdjectives = false): Reading[] {
  return sentences.flatMap((sentence) =>
    sentence.words.flatMap((word): Reading[] => {
      const { part, features: own } = word;
      // Some treebanks mark the joints of a compound.
      const [form, lemma] = [fold(word.form), fold(word.lemma.replace(/[#_]/g, ''))];
      if (!['NOUN', 'ADJ', 'VERB'].includes(part) || !isOneWord(form) || !isOneWord(lemma)) return [];
      if (/Cmp|Sup|Dim|Abs/.test(own.Degree ?? '') || own.Typo || own.Abbr) return [];
      const features =
        part === 'ADJ' && word.relation === 'amod' ? { ...sentence.words[word.head].features, ...own } : own;
      const isBare =
        !/Def|Cons/.test(features.Definite ?? '') && (part !== 'ADJ' || !hasWeakAdjectives || isStrong(word, sentence));
      const isNominative = isBare && (features.Case ?? 'Nom').includes('Nom') && own.Variant !== 'Short';
      const [genders, number] = [features.Gender?.split(',') ?? [], features.Number ?? ''];
      return [{ form, lemma, part, genders, number, isNominative, isCapitalized: false, weight: 1 }];
    }),
  );
}
