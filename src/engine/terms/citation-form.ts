import { writtenForms } from '../extraction/usual-form';
import { spreadSample } from '../stats/sorted';
import { withDictionaryVerbs } from '../text/languages/japanese-verbs';
import type { TokenRange } from '../text/span';
import type { TokenizedText } from '../text/tokenized-text';
import { writtenForm } from '../text/written';
import { splitsWord } from './guess-spans';

const BRACKETS = ['()', '[]', '（）', '「」', '『』', '《》', '“”', '«»'];
const FORMS_COMPARED = 24;

/** A phrase that runs into or out of a bracket takes the bracket's other half along. */
function balanced(form: string): string {
  const opened = BRACKETS.find(([open, close]) => form.lastIndexOf(open) > form.lastIndexOf(close));
  const closed = BRACKETS.find(([open, close]) => form.includes(close) && !form.split(close)[0].includes(open));
  return (closed?.[0] ?? '') + form + (opened?.[1] ?? '');
}

const endsInflected = ({ tokens, vocabulary }: TokenizedText, { end }: TokenRange): boolean =>
  vocabulary.lemmaOf[tokens.word[end - 1]] !== tokens.word[end - 1];

function preferring(places: readonly TokenRange[], isBetter: (place: TokenRange) => boolean): readonly TokenRange[] {
  const better = places.filter(isBetter);
  return better.length ? better : places;
}

/** A phrase that mostly ends in a conjugated Japanese verb, with that verb as a dictionary has it. */
function withDictionaryVerb(text: TokenizedText, places: readonly TokenRange[]): string | undefined {
  const reduced = withDictionaryVerbs(text);
  const conjugated = places.filter(({ end }) => reduced[end - 1] !== text.tokens.word[end - 1]);
  if (2 * conjugated.length <= places.length) return undefined;
  const [{ start, end }] = conjugated;
  const opening = end - start > 1 ? writtenForm(text, { start, end: end - 1 }) : '';
  return opening + text.vocabulary.words[reduced[end - 1]];
}

/**
 * The way to write a phrase in a glossary, chosen among its occurrences: its base form, or else its most usual one.
 * A term that is itself inflected, such as a plural, gets an inflected translation.
 */
export function citationForm(text: TokenizedText, places: readonly TokenRange[], isInflected = false): string {
  const whole = preferring(places, ({ start, end }) => !splitsWord(text, start) && !splitsWord(text, end));
  const fitting = isInflected ? preferring(whole, (place) => endsInflected(text, place)) : whole;
  const sample = spreadSample(fitting, FORMS_COMPARED);
  return balanced(withDictionaryVerb(text, sample) ?? writtenForms(text, sample)[0]);
}
