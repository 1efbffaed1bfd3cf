import { fold } from '../text/characters';
import type { TokenRange } from '../text/span';
import type { TokenizedText } from '../text/tokenized-text';
import { writtenForm } from '../text/written';
import { startsSentence } from './roles';

/** What a form at the start of a sentence counts for, since its capital says nothing. */
const SENTENCE_START_VOTE = 0.1;
/** What a form with capitals counts for. Lower prefers `data table` to `Data Table` even where that is more usual. */
const CAPITALS_VOTE = 0.4;
/** What a dictionary form counts for. Higher prefers a rare singular to a usual plural. */
const BASE_FORM_VOTE = 6;

function isUninflected({ tokens, vocabulary }: TokenizedText, { start, end }: TokenRange): boolean {
  return [start, end - 1].every((token) => vocabulary.lemmaOf[tokens.word[token]] === tokens.word[token]);
}

/** The ways in which some occurrences of a phrase are written, the one for a glossary first. Case alone makes no variant. */
export function writtenForms(text: TokenizedText, occurrences: readonly TokenRange[], baseForm?: RegExp): string[] {
  const votes = new Map<string, number>();
  for (const range of occurrences) {
    const form = writtenForm(text, range).replace(/\s+/g, ' ');
    const lowerCase = form.toLowerCase();
    let vote = startsSentence(text, range.start) ? SENTENCE_START_VOTE : 1;
    if (form !== lowerCase) vote *= CAPITALS_VOTE;
    if (baseForm ? baseForm.test(lowerCase) : isUninflected(text, range)) vote *= BASE_FORM_VOTE;
    votes.set(form, (votes.get(form) ?? 0) + vote);
  }
  const forms = [...votes].sort((first, second) => second[1] - first[1]).map(([form]) => form);
  const folded = forms.map(fold);
  return forms.filter((_, k) => folded.indexOf(folded[k]) === k);
}
