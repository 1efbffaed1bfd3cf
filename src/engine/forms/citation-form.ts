import { languageOf } from '../languages';
import { withoutCaseEnding } from '../languages/suffix-chains';
import type { TokenRange } from '../model/span';
import type { TokenizedText } from '../model/text';
import { type GrammaticalNumber, lemmaIn } from '../packs/inflection';
import { preferring } from '../stats/arrays';
import { groupOf } from '../stats/groups';
import { spreadSample } from '../stats/sorted';
import { bareWordFinder } from '../text/bare-words';
import { usesOf } from '../text/find-phrase';
import { lemmaPackOf } from '../text/lemmas';
import { continuesCompound } from '../text/token-traits';
import { writtenForm } from '../text/written';
import { balanced } from './brackets';
import { dictionaryVerb } from './conjugated-verbs';
import { inflectByPack, isShown } from './inflect-phrase';
import { isCommand, resistsInflection } from './noun-phrase';
import { isKnown } from './word-lemma';
import { byVotes, casedForms, endsInflected, mayHaveCaseEndings, writtenForms } from './written-forms';

const FORMS_COMPARED = 24;
/** Headings and subjects anywhere in the text show which form is the base. Together they have this weight. */
const ELSEWHERE = { sample: 48, weight: 0.3 };

/** A phrase that mostly ends in a conjugated verb, with that verb as a dictionary has it. */
function withDictionaryVerb(text: TokenizedText, places: readonly TokenRange[]): string | undefined {
  const conjugated = places.filter(({ end }) => dictionaryVerb(text, end - 1));
  if (2 * conjugated.length <= places.length) return undefined;
  const [{ start, end }] = conjugated;
  const opening = end - start > 1 ? writtenForm(text, { start, end: end - 1 }) : '';
  return opening + (dictionaryVerb(text, end - 1) ?? '');
}

/** Takes the case ending off a phrase that never stands without one, in the languages where that can be done by rule. */
function inDictionaryCase(text: TokenizedText, form: string, places: readonly TokenRange[]): string {
  const { words } = text.vocabulary;
  const lastWords = places.map(({ end }) => text.tokens.word[end - 1]);
  const last = lastWords.find((id) => form.endsWith(words[id]));
  if (last === undefined) return form;
  const [opening, word] = [form.slice(0, -words[last].length), words[last]];
  const { suffixing, obliquePlural } = languageOf(text.language);
  if (suffixing) return opening + withoutCaseEnding(text, suffixing, last, !form.includes(' '), bareWordFinder(text));
  const pack = obliquePlural?.test(word) ? lemmaPackOf(text) : undefined;
  const lemma = pack && lemmaIn(pack, word, 'noun');
  return lemma && isKnown(text, pack, lemma) ? opening + lemma : form;
}

function withoutOpeningProclitic(text: TokenizedText, form: string): string {
  const bare = languageOf(text.language).proclitics && bareWordFinder(text);
  return bare ? form.replace(/^\p{L}+/u, bare) : form;
}

const isWhole = (text: TokenizedText, { start, end }: TokenRange) =>
  !continuesCompound(text, start) && !continuesCompound(text, end);

/** Other uses of the forms seen at some places. A form never seen there may be another word: `bas` beside `base`. */
function usesElsewhere(text: TokenizedText, places: readonly TokenRange[]): TokenRange[] {
  const [example] = places;
  const wordsOf = ({ start, end }: TokenRange) => text.tokens.word.subarray(start, end).join();
  const seen = new Set(places.map(wordsOf));
  return spreadSample(usesOf(text, example), ELSEWHERE.sample).filter(
    (use) => isWhole(text, use) && seen.has(wordsOf(use)),
  );
}

/** Where no pack can inflect a phrase: its base form among its occurrences, or else its most usual one. */
function chooseWritten(text: TokenizedText, places: readonly TokenRange[], isInflected: boolean): string {
  const fitting = isInflected ? preferring(places, (place) => endsInflected(text, place)) : places;
  const sample = spreadSample(fitting, FORMS_COMPARED);
  const others = !isInflected && mayHaveCaseEndings(text) ? usesElsewhere(text, places) : [];
  const weights = [...sample.map(() => 1 / sample.length), ...others.map(() => ELSEWHERE.weight / others.length)];
  const written = withDictionaryVerb(text, sample) ?? writtenForms(text, [...sample, ...others], weights)[0];
  const form = withoutOpeningProclitic(text, written);
  return isInflected ? form : inDictionaryCase(text, form, [...sample, ...others]);
}

/** The verb decides its object's case, and the translator its number. */
function mostUsualCommand(text: TokenizedText, places: readonly TokenRange[]): string {
  const forms = casedForms(text, spreadSample(places, FORMS_COMPARED));
  return byVotes(forms.map((form) => ({ form, weight: 1, vote: 1 })))[0];
}

function formOf(text: TokenizedText, places: readonly TokenRange[], asked?: GrammaticalNumber): string {
  const whole = preferring(places, (place) => isWhole(text, place));
  if (isCommand(text, whole[0])) return mostUsualCommand(text, whole);
  const pack = languageOf(text.language).headNoun && lemmaPackOf(text);
  return pack && !resistsInflection(text, whole[0])
    ? inflectByPack(text, pack, whole, asked)
    : chooseWritten(text, whole, asked === 'Plur');
}

/**
 * The way to write a phrase in a glossary, given its occurrences: in the nominative, with its adjectives agreeing. It is
 * a singular, unless it lives in the plural.
 */
export const citationForm = (text: TokenizedText, places: readonly TokenRange[]): string =>
  balanced(text, formOf(text, places));

export interface DictionaryForm {
  readonly text: string;
  /** True for a form that the text never shows. */
  readonly isDerived: boolean;
}

/** The `citationForm`, and whether the text has it. A translation is `asked` for in the number of its term. */
export function dictionaryForm(
  text: TokenizedText,
  places: readonly TokenRange[],
  asked?: GrammaticalNumber,
): DictionaryForm {
  const form = formOf(text, places, asked);
  return { text: balanced(text, form), isDerived: !isShown(text, places, form) };
}

const SAMPLE = 12;

/** A stem as the text writes it, capitals and all, so that it can go into a glossary. */
export function writtenStem(text: TokenizedText, stem: number): string {
  const places = spreadSample(groupOf(text.occurrences, stem), SAMPLE).map((start) => ({ start, end: start + 1 }));
  return citationForm(text, places);
}
