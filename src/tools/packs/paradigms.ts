import { applyEdit, editBetween } from '../../engine/packs/inflection';
import { type EndingTable, labelByEnding } from '../../engine/packs/word-table';
import type { Lexicon, Reading } from './lexicon';
import { heaviest, learnEndings, tally } from './tables';

/** An edit that fewer words of a part of speech make is taken for the treebank's slip. */
const MIN_WORDS_AN_EDIT = 2;
/** An edit shows a part of speech if this share of the words that make it have that part. */
const TELLING_SHARE = 0.85;
/** The share of a lemma's uses that have a telling edit is given to the tagger in these bands. */
const SHARE_BANDS = [0, 0.03, 0.15, 0.5];

const editOf = ({ form, lemma }: Reading) => editBetween(form, lemma);

/**
 * simplemma gives each form one lemma and no part of speech. The treebank shows which edits are made by nouns, adjectives
 * and verbs, and by these a lemma's forms show what it can be.
 */
export class Paradigms {
  readonly #partsOfEdit = new Map<string, Map<string, number>>();
  /** By lemma: the uses of its forms, by the part that their edits show, or by '' if they show none. */
  readonly #uses = new Map<string, Map<string, number>>();
  readonly #lemmaOf = new Map<string, string>();
  readonly #nounEndings: EndingTable;
  readonly #adjectiveEndings: EndingTable;

  constructor(lexicon: Lexicon, treebank: readonly Reading[]) {
    for (const reading of new Map(treebank.map((one) => [`${one.form} ${one.part}`, one])).values()) {
      const edit = editOf(reading);
      this.#partsOfEdit.set(edit, tally(this.#partsOfEdit.get(edit) ?? new Map(), reading.part));
    }
    for (const reading of lexicon.readings) {
      if (reading.part || reading.isCapitalized) continue;
      const { form, lemma } = reading;
      this.#lemmaOf.set(form, lemma);
      this.#uses.set(
        lemma,
        tally(this.#uses.get(lemma) ?? new Map(), this.#partShownBy(editOf(reading)), 10 ** lexicon.zipfOf(form)),
      );
    }
    const endingsOf = (wanted: string) =>
      learnEndings(new Map(treebank.filter(({ part }) => part === wanted).map((one) => [one.form, editOf(one)])));
    [this.#nounEndings, this.#adjectiveEndings] = [endingsOf('NOUN'), endingsOf('ADJ')];
  }

  #partShownBy(edit: string): string {
    const counts = this.#partsOfEdit.get(edit);
    if (!counts || edit === '>') return '';
    const [part, total] = [heaviest(counts), [...counts.values()].reduce((sum, count) => sum + count)];
    return (counts.get(part) ?? 0) >= Math.max(MIN_WORDS_AN_EDIT, TELLING_SHARE * total) ? part : '';
  }

  /** Whether words of a part make an edit, and not just a few that the treebank took for that part. */
  #makes(part: string, edit: string): boolean {
    const isUsual = (this.#partsOfEdit.get(edit)?.get(part) ?? 0) >= MIN_WORDS_AN_EDIT;
    return isUsual && (part === 'VERB' || this.#partShownBy(edit) !== 'VERB');
  }

  #canBe(lemma: string, part: string): boolean {
    return this.#uses.get(lemma)?.has(part) ?? false;
  }

  /** The part of speech that most of a lemma's uses show, or '' if none does. */
  mainPartOf(lemma: string): string {
    const shown = new Map([...(this.#uses.get(lemma) ?? [])].filter(([part]) => part));
    return shown.size > 0 ? heaviest(shown) : '';
  }

  /** What the treebank's endings make of a form, if the dictionary bears it out. */
  #borneOut({ form, lemma }: Reading, part: 'NOUN' | 'ADJ'): string | undefined {
    const guess = applyEdit(form, labelByEnding(part === 'NOUN' ? this.#nounEndings : this.#adjectiveEndings, form));
    const isLemma = this.#uses.has(guess) && !this.#canBe(lemma, 'VERB');
    return this.#lemmaOf.get(guess) === lemma || guess === lemma || (isLemma && form !== lemma) ? guess : undefined;
  }

  /** The readings that a form without a part of speech may have. `cuentas` is listed under `contar`, but is a noun too. */
  readingsOf(reading: Reading, hasOnlyPlurals = false): Reading[] {
    const { form, lemma } = reading;
    const edit = editOf(reading);
    const [isVerb, isAdjective] = ['VERB', 'ADJ'].map((part) => !reading.isCapitalized && this.#canBe(lemma, part));
    const asListed = (part: string) => (this.#makes(part, edit) || (!isVerb && !isAdjective) ? lemma : undefined);
    const isOwnLemma = this.#uses.has(form) ? form : undefined;
    const noun = hasOnlyPlurals
      ? (this.#borneOut(reading, 'NOUN') ?? asListed('NOUN') ?? isOwnLemma)
      : (asListed('NOUN') ?? isOwnLemma ?? this.#borneOut(reading, 'NOUN'));
    const adjective =
      isAdjective && this.#makes('ADJ', edit)
        ? lemma
        : isVerb || isAdjective
          ? this.#borneOut(reading, 'ADJ')
          : undefined;
    // The likelier reading comes first, and a verb's form stays as it is: `building` is no form of `build` to a glossary.
    const word =
      (isAdjective && !this.#canBe(lemma, 'NOUN')
        ? (adjective ?? noun)
        : noun === form
          ? (adjective ?? noun)
          : (noun ?? adjective)) ?? (isVerb ? form : undefined);
    const lemmas = {
      NOUN: isAdjective && !hasOnlyPlurals && !this.#canBe(lemma, 'NOUN') ? undefined : noun,
      ADJ: isAdjective ? adjective : undefined,
      VERB: isVerb ? lemma : undefined,
      WORD: word,
    };
    return Object.entries(lemmas).flatMap(([part, found]) => (found ? [{ ...reading, part, lemma: found }] : []));
  }

  /** For the tagger. */
  cluesOf(reading: Reading): string[] {
    if (reading.isCapitalized) return ['capital'];
    const edit = editOf(reading);
    const uses = this.#uses.get(reading.lemma) ?? new Map<string, number>();
    const total = [...uses.values()].reduce((sum, count) => sum + count, 0);
    const shares = [...uses]
      .filter(([part]) => part)
      .map(([part, count]) => part[0] + SHARE_BANDS.findLastIndex((band) => count / total > band));
    const makers = ['NOUN', 'ADJ', 'VERB']
      .filter((part) => this.#makes(part, edit))
      .map((part) => part[0].toLowerCase());
    const hasOwnForms = edit !== '>' && this.#uses.has(reading.form);
    return [
      edit === '>' ? (uses.size > 1 ? 'lemma' : 'bare') : `>${makers.join('')}`,
      ...shares,
      ...(hasOwnForms ? ['also'] : []),
    ];
  }
}
