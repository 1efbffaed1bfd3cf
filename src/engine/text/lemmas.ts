import { languageOf } from '../languages';
import type { Language } from '../languages/language';
import type { Stemmer } from '../languages/stemmers';
import { reduceToBases } from '../languages/suffix-chains';
import { withoutAccents } from '../model/characters';
import { isPluralNoun, lemmaIn } from '../packs/inflection';
import { packOf } from '../packs/loading';
import { mayBeNoun, type Pack, zipfOf } from '../packs/pack';
import { mendedLemma } from './mended-lemmas';
import { withoutStrayLemmas } from './stray-lemmas';

export interface Words {
  readonly words: readonly string[];
  readonly idOfWord: ReadonlyMap<string, number>;
  /** By word id: 1 for a function word, which is neither reduced nor a base. */
  readonly isFixed: Uint8Array;
}

export interface Morphology {
  /** By word id: the id of the word that stands for its lemma. */
  readonly lemmaOf: Uint32Array;
  /** A string that the lemmas of one stem share, by the id of the word that stands for one. */
  readonly stemKeyOf: (lemma: number) => string;
}

/** Whether two words differ in no more than an ending, as `Zelle` and `Zellen` or `local` and `locaux` do. */
export function differByEnding(first: string, second: string): boolean {
  const [a, b] = [withoutAccents(first), withoutAccents(second)];
  let common = 0;
  while (common < a.length && a[common] === b[common]) common++;
  return common >= 3 && Math.min(a.length, b.length) - common <= 2 && Math.max(a.length, b.length) - common <= 3;
}

/** The first of some forms that the text has as a content word. */
function firstInText({ idOfWord, isFixed }: Words, forms: readonly string[]): number | undefined {
  return forms.map((form) => idOfWord.get(form)).find((id) => id !== undefined && !isFixed[id]);
}

const shortestFirst = ({ words }: Words) =>
  Uint32Array.from(words.keys()).sort((a, b) => words[a].length - words[b].length || a - b);

/** A stemmer also unites derived words, so a lemma is only those of a stem's words that differ by an ending. */
function lemmasByStem(known: Words, stems: readonly string[], { hasOneLemmaEachStem }: Language) {
  const { words } = known;
  const lemmaOf = Uint32Array.from(words.keys());
  const lemmasOfStem = new Map<string, number[]>();
  for (const id of shortestFirst(known)) {
    const lemmas = lemmasOfStem.get(stems[id]);
    const lemma = lemmas?.find((other) => hasOneLemmaEachStem || differByEnding(words[other], words[id]));
    if (lemma !== undefined) lemmaOf[id] = lemma;
    else if (lemmas) lemmas.push(id);
    else lemmasOfStem.set(stems[id], [id]);
  }
  return lemmaOf;
}

/** A word with an article or a preposition written on to it has the lemma of the bare word, if the text has that. */
function withBareForms(known: Words, lemmaOf: Uint32Array, { bareForms }: Language): Uint32Array {
  if (!bareForms) return lemmaOf;
  const { words, isFixed } = known;
  return lemmaOf.map((lemma, id) => (isFixed[id] ? lemma : lemmaOf[firstInText(known, bareForms(words[id])) ?? id]));
}

/** For a language whose lemmas no pack knows. */
export function guessMorphology(known: Words, language: Language, stem: Stemmer): Morphology {
  const { words, idOfWord, isFixed } = known;
  const stems = words.map((word, id) => stem(word, isFixed[id] === 1));
  const lemmaOf = language.suffixing
    ? reduceToBases(idOfWord, language.suffixing, isFixed)
    : lemmasByStem(known, stems, language);
  return { lemmaOf: withBareForms(known, lemmaOf, language), stemKeyOf: (lemma) => stems[lemma] };
}

/** The text's pack, if that is where its lemmas come from. Chains of endings have too many forms for a pack to list. */
export function lemmaPackOf(text: { readonly language: string }): Pack | undefined {
  const pack = packOf(text);
  return pack?.endings.word && !languageOf(text.language).suffixing ? pack : undefined;
}

/** Shorter words are symbols and abbreviations more often than they are inflected. */
const INFLECTABLE = /^[\p{L}\p{M}]{3,40}$/u;

/** On the Zipf scale: how much rarer a lemma of the text may be than the pack's own choice. */
const RIVAL_GAP = 0.5;

/** Lemmas that differ by a last letter share their cases: `mola` is no form of `molo` in a text that has only `mol`. */
function rivalInText(known: Words, pack: Pack, lemma: string): string | undefined {
  const rival = lemma.slice(0, -1);
  if (known.idOfWord.has(lemma) || !INFLECTABLE.test(rival) || firstInText(known, [rival]) === undefined)
    return undefined;
  const isNoun = (word: string) => lemmaIn(pack, word, 'noun') === word && mayBeNoun(pack, word);
  return isNoun(rival) &&
    lemmaIn(pack, lemma, 'noun') === lemma &&
    zipfOf(pack, rival) >= zipfOf(pack, lemma) - RIVAL_GAP
    ? rival
    : undefined;
}

/** By word id: its dictionary form. Where a form may be read in several ways, the other words of the text decide. */
function dictionaryForms(known: Words, pack: Pack, language: Language): string[] {
  const { nounsInflectFor, compounds } = language;
  const { words, isFixed } = known;
  const guesses = words.map((word, id) => {
    if (isFixed[id] || !INFLECTABLE.test(word)) return word;
    const lemma = mendedLemma(pack, language, word, 'word');
    // The first part of a compound is often a noun without its last letter.
    return (!compounds && rivalInText(known, pack, lemma)) || lemma;
  });
  const likeliest = nounsInflectFor === 'case' && !compounds ? withoutStrayLemmas(words, guesses, pack) : guesses;
  const formCounts = new Map<string, number>();
  likeliest.forEach((lemma, id) => isFixed[id] || formCounts.set(lemma, (formCounts.get(lemma) ?? 0) + 1));
  return likeliest.map((lemma, id) => {
    const word = words[id];
    // `поле` may be a form of `пол`, but not where more of the text's words are forms of `поле` itself.
    if (lemma !== word && (formCounts.get(word) ?? 0) >= (formCounts.get(lemma) ?? Infinity)) return word;
    if (formCounts.get(lemma) !== 1 || isFixed[id] || !INFLECTABLE.test(word)) return lemma;
    if (lemma === word && zipfOf(pack, word) > 0) {
      // A plural is often a verb's form too, as `cuentas` and `states` are.
      const singular = nounsInflectFor === 'number' || isPluralNoun(pack, word) ? lemmaIn(pack, word, 'noun') : word;
      return formCounts.has(singular) ? singular : word;
    }
    if (lemma !== word && firstInText(known, [lemma]) !== undefined) return lemma;
    const others = [lemmaIn(pack, word, 'noun'), lemmaIn(pack, word, 'adjective')];
    return others.find((other) => other !== lemma && other !== word && formCounts.has(other)) ?? lemma;
  });
}

/** A lemma is shown by its dictionary form if the text has that, and else by its shortest form. */
export function lookUpMorphology(known: Words, pack: Pack, language: Language, stem?: Stemmer): Morphology {
  const { words, isFixed } = known;
  const direct = dictionaryForms(known, pack, language);
  // A dictionary form may itself pass for a form of another word, and must not be parted from its own forms.
  const forms = direct.map((form, id) => (isFixed[id] ? form : (direct[firstInText(known, [form]) ?? -1] ?? form)));
  const lemmaOf = Uint32Array.from(words.keys());
  const standsFor = new Map<string, number>();
  const order = shortestFirst(known).filter((id) => !isFixed[id]);
  for (const id of order) if (words[id] === forms[id] || !standsFor.has(forms[id])) standsFor.set(forms[id], id);
  for (const id of order) lemmaOf[id] = standsFor.get(forms[id]) ?? id;

  function stemKeyOf(lemma: number): string {
    if (isFixed[lemma] || !INFLECTABLE.test(words[lemma])) return words[lemma];
    if (stem) return stem(forms[lemma], false);
    return `${forms[firstInText(known, [lemmaIn(pack, forms[lemma], 'verb')]) ?? lemma]}-`;
  }
  return { lemmaOf: withBareForms(known, lemmaOf, language), stemKeyOf };
}
