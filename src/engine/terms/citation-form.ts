import type { TokenRange } from '../text/span';
import { Gap, type TokenizedText } from '../text/tokenized-text';
import { writtenForm } from '../text/written';

/** A capital at the start of a sentence says little about how a phrase is written. */
const SENTENCE_START_WEIGHT = 0.3;
/** A base form wins over an inflected one that is up to this many times as frequent. */
const BASE_FORM_WEIGHT = 4;

const BRACKETS = ['()', '[]', '（）', '「」', '『』', '《》', '“”', '«»'];

/** A phrase that runs into or out of a bracket takes the bracket's other half along. */
function balanced(text: TokenizedText, range: TokenRange): string {
  const form = writtenForm(text, range);
  const [before, after] = [
    text.content[text.tokens.from[range.start] - 1],
    text.content[text.tokens.to[range.end - 1]],
  ];
  const opened = BRACKETS.find(([open, close]) => after === close && form.lastIndexOf(open) > form.lastIndexOf(close));
  const closed = BRACKETS.find(
    ([open, close]) => before === open && form.includes(close) && !form.split(close)[0].includes(open),
  );
  return (closed?.[0] ?? '') + form + (opened?.[1] ?? '');
}

/** The way to write a phrase in a glossary, chosen among its occurrences: its base form, or else its most usual one. */
export function citationForm(text: TokenizedText, places: readonly TokenRange[]): string {
  const { tokens, vocabulary } = text;
  const weights = new Map<string, number>();
  for (const place of places) {
    const last = tokens.word[place.end - 1];
    const weight =
      (tokens.gap[place.start] >= Gap.Sentence ? SENTENCE_START_WEIGHT : 1) *
      (vocabulary.lemmaOf[last] === last ? BASE_FORM_WEIGHT : 1);
    const form = place.end - place.start > 1 ? balanced(text, place) : writtenForm(text, place);
    weights.set(form, (weights.get(form) ?? 0) + weight);
  }
  return [...weights].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}
