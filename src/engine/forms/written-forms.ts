import { languageOf } from '../languages';
import { withoutNounEnding } from '../languages/language';
import { fold } from '../model/characters';
import type { TokenRange } from '../model/span';
import { Gap, isFunctionToken, type TokenizedText } from '../model/text';
import { groupOf } from '../stats/groups';
import { spreadSample } from '../stats/sorted';
import { isCapitalized, startsSentence } from '../text/token-traits';
import { writtenForm } from '../text/written';

/** What each ending leaves of a vote. Lower prefers a rare singular to a usual plural. */
const INFLECTED_VOTE = 0.04;
/** Where endings are chained, what each letter leaves of a vote. */
const LETTER_VOTE = 0.2;
/** What a form counts for that lacks the dictionary's case. */
const OBLIQUE_VOTE = 0.03;
/** Subjects, headings and names are in the dictionary's case, and what follows a preposition is not. */
const PLACE_VOTES = { opensClause: 4, standsAlone: 5, asName: 5, afterFunctionWord: 0.5 };

/** A lemma may be a related word, as `einstellen` is for `Einstellung`. The plural is then one more ending away. */
function endingsOnLemma({ language, vocabulary: { words, lemmaOf, idOfWord } }: TokenizedText, id: number): number {
  const outgrowsLemma = (word: string) => word.length > words[lemmaOf[id]].length;
  if (!outgrowsLemma(words[id])) return 0;
  const base = withoutNounEnding(words[id], languageOf(language)).find((form) => idOfWord.has(form));
  return base && outgrowsLemma(base) ? 2 : 1;
}

const countEndings = (text: TokenizedText, { start, end }: TokenRange): number =>
  text.tokens.word.subarray(start, end).reduce((sum, id) => sum + endingsOnLemma(text, id), 0);

/** How much an occurrence looks like its phrase's dictionary form, by its endings. */
export function voteByEndings(text: TokenizedText, range: TokenRange, lowerCase: string): number {
  if (languageOf(text.language).suffixing) return LETTER_VOTE ** lowerCase.normalize('NFC').length;
  const { isBaseForm, shortestFormIsInflected, capitalizesNouns } = languageOf(text.language).grammar;
  const { words, idOfWord } = text.vocabulary;
  // A German adjective has an ending in the dictionary too.
  const inflecting = capitalizesNouns ? { start: range.end - 1, end: range.end } : range;
  const vote = shortestFormIsInflected ? 1 : INFLECTED_VOTE ** countEndings(text, inflecting);
  const isBase = isBaseForm?.(lowerCase, (word) => idOfWord.has(word), words[text.tokens.word[range.start - 1]]);
  return isBase === false ? OBLIQUE_VOTE * vote : vote;
}

export const mayHavePlurals = ({ language }: TokenizedText): boolean =>
  languageOf(language).nounsInflectFor !== 'nothing';

export const mayHaveCaseEndings = ({ language }: TokenizedText): boolean =>
  languageOf(language).nounsInflectFor === 'case';

/** How much an occurrence looks like the dictionary form by where it stands, whatever the language's endings are. */
export function voteByPlace(text: TokenizedText, { start, end }: TokenRange): number {
  if (!mayHaveCaseEndings(text)) return 1;
  const [before, after] = [text.tokens.gap[start], text.tokens.gap.at(end) ?? Gap.Paragraph];
  let vote = before >= Gap.Clause ? PLACE_VOTES.opensClause : isCapitalized(text, start) ? PLACE_VOTES.asName : 1;
  if (before >= Gap.Mark && after >= Gap.Mark) vote *= PLACE_VOTES.standsAlone;
  if (before < Gap.Mark && isFunctionToken(text, start - 1)) vote *= PLACE_VOTES.afterFunctionWord;
  return vote;
}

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
  const { capitalizesNouns } = languageOf(text.language).grammar;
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
