import { groupOf } from '../stats/groups';
import { spreadSample } from '../stats/sorted';
import { fold } from '../text/characters';
import type { TokenRange } from '../text/span';
import type { TokenizedText } from '../text/tokenized-text';
import { writtenForm } from '../text/written';
import { voteByEndings, voteByPlace } from './base-form';
import { grammarOf } from './languages/grammars';
import { isCapitalized, startsSentence } from './roles';

/** What a form with capitals counts for. Lower prefers `data table` to `Data Table` even where that is more usual. */
const CAPITALS_VOTE = 0.4;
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

/**
 * The ways in which some occurrences of a phrase are written, the one for a glossary first. Case alone makes no variant.
 * `weights` are by occurrence.
 */
export function writtenForms(
  text: TokenizedText,
  occurrences: readonly TokenRange[],
  weights?: readonly number[],
): string[] {
  const { capitalizesNouns } = grammarOf(text.language);
  const written = occurrences.map((range) => writtenForm(text, range).replace(/\s+/g, ' '));
  const cased = capitalizesNouns ? written : withoutNeedlessCapitals(text, occurrences, written);
  const variants = new Map<string, { vote: number; spellings: Map<string, number> }>();
  occurrences.forEach((range, k) => {
    const [form, lowerCase, folded] = [cased[k], cased[k].toLowerCase(), fold(cased[k])];
    let vote = weights?.[k] ?? 1;
    if (form !== lowerCase && !capitalizesNouns) vote *= CAPITALS_VOTE;
    if (form !== lowerCase && form === form.toUpperCase() && range.end - range.start > 1) vote *= CAPITALS_VOTE;
    const variant = variants.get(folded) ?? { vote: 0, spellings: new Map<string, number>() };
    variant.vote += vote * voteByEndings(text, range, folded) * voteByPlace(text, range);
    variant.spellings.set(form, (variant.spellings.get(form) ?? 0) + vote);
    variants.set(folded, variant);
  });
  return [...variants.values()]
    .sort((first, second) => second.vote - first.vote)
    .map(({ spellings }) => [...spellings].sort((first, second) => second[1] - first[1])[0][0]);
}
