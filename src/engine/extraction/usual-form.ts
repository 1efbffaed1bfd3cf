import { groupOf } from '../stats/groups';
import { spreadSample } from '../stats/sorted';
import { fold } from '../text/characters';
import type { TokenRange } from '../text/span';
import type { TokenizedText } from '../text/tokenized-text';
import { writtenForm } from '../text/written';
import { grammarOf } from './languages/grammars';
import { isCapitalized, startsSentence } from './roles';

/** What a form with capitals counts for. Lower prefers `data table` to `Data Table` even where that is more usual. */
const CAPITALS_VOTE = 0.4;
/** What each inflected word leaves of a vote. Lower prefers a rare singular to a usual plural. */
const INFLECTED_VOTE = 0.04;
/** What a form counts for that lacks the dictionary's case. */
const OBLIQUE_VOTE = 0.03;
const CAPITALS_SAMPLE = 12;

/** Whether a word owes its capital only to the start of a sentence, going by how it is written elsewhere. */
function hasSentenceCapital(text: TokenizedText, token: number): boolean {
  if (!startsSentence(text, token) || !/^\p{Lu}\p{Ll}+$/u.test(writtenForm(text, { start: token, end: token + 1 }))) {
    return false;
  }
  const others = spreadSample(groupOf(text.occurrences, text.tokens.stem[token]), CAPITALS_SAMPLE);
  const inside = others.filter((other) => !startsSentence(text, other));
  return 2 * inside.filter((other) => isCapitalized(text, other)).length < inside.length;
}

function countInflected({ tokens, vocabulary: { words, lemmaOf } }: TokenizedText, { start, end }: TokenRange): number {
  return tokens.word.subarray(start, end).filter((id) => words[id].length > words[lemmaOf[id]].length).length;
}

/** Drops the capital of a sentence's start, and those of a title if the phrase mostly has none in any inflection. */
function withoutNeedlessCapitals(text: TokenizedText, occurrences: readonly TokenRange[], forms: string[]): string[] {
  const isLowerCase = (form: string) => form === form.toLowerCase();
  const isCommon = 2 * forms.filter(isLowerCase).length > forms.length;
  return forms.map((form, k) => {
    const isNeedless = isCommon
      ? !/\p{L}\p{Lu}/u.test(form)
      : isLowerCase(form.slice(1)) && hasSentenceCapital(text, occurrences[k].start);
    return isNeedless ? form.toLowerCase() : form;
  });
}

/** The ways in which some occurrences of a phrase are written, the one for a glossary first. Case alone makes no variant. */
export function writtenForms(text: TokenizedText, occurrences: readonly TokenRange[]): string[] {
  const { isBaseForm, shortestFormIsInflected, capitalizesNouns } = grammarOf(text.language);
  const { words, idOfWord } = text.vocabulary;
  const hasWord = (word: string) => idOfWord.has(word);
  const written = occurrences.map((range) => writtenForm(text, range).replace(/\s+/g, ' '));
  const cased = capitalizesNouns ? written : withoutNeedlessCapitals(text, occurrences, written);
  const votes = new Map<string, number>();
  occurrences.forEach((range, k) => {
    const [form, lowerCase] = [cased[k], cased[k].toLowerCase()];
    // A German adjective has an ending in the dictionary too.
    const inflecting = capitalizesNouns ? { start: range.end - 1, end: range.end } : range;
    let vote = shortestFormIsInflected ? 1 : INFLECTED_VOTE ** countInflected(text, inflecting);
    if (form !== lowerCase && !capitalizesNouns) vote *= CAPITALS_VOTE;
    if (form !== lowerCase && form === form.toUpperCase() && range.end - range.start > 1) vote *= CAPITALS_VOTE;
    if (isBaseForm?.(lowerCase, hasWord, words[text.tokens.word[range.start - 1]]) === false) vote *= OBLIQUE_VOTE;
    votes.set(form, (votes.get(form) ?? 0) + vote);
  });
  const forms = [...votes].sort((first, second) => second[1] - first[1]).map(([form]) => form);
  const folded = forms.map(fold);
  return forms.filter((_, k) => folded.indexOf(folded[k]) === k);
}
