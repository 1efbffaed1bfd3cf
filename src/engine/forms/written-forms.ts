import { languageOf } from '../languages';
import { fold } from '../model/characters';
import { type TokenRange, tokensOf } from '../model/span';
import { Gap, isFunctionToken, type TokenizedText, wordAt } from '../model/text';
import { packOf } from '../packs/loading';
import { isOrdinaryWord } from '../packs/pack';
import { Tag, tagsOf } from '../packs/tagger';
import { groupOf } from '../stats/groups';
import { spreadSample } from '../stats/sorted';
import { standsOutInCapitals } from '../text/capitals';
import { continuesCompound, isCapitalized, takesCapital } from '../text/token-traits';
import { writtenForm } from '../text/written';
import { isCapitalizedAdjective, lacksNounCapital } from './capitalized-words';
import { holdsShouting, lowered, withoutShouting } from './recasing';
import { hasTitleCapitals } from './title-case';

/** What each ending leaves of a vote. Lower prefers a rare singular to a usual plural. */
const INFLECTED_VOTE = 0.04;
/** Where endings are chained, what each letter leaves of a vote. */
const LETTER_VOTE = 0.2;
/** Subjects, headings and names are in the dictionary's case, and what follows a preposition is not. */
const PLACE_VOTES = { opensClause: 4, standsAlone: 5, asName: 5, afterFunctionWord: 0.5 };

export const endsInflected = ({ tokens, vocabulary }: TokenizedText, { end }: TokenRange): boolean =>
  vocabulary.lemmaOf[tokens.word[end - 1]] !== tokens.word[end - 1];

function countEndings({ tokens, vocabulary: { words, lemmaOf } }: TokenizedText, range: TokenRange): number {
  const hasEnding = (id: number) => words[id].length > words[lemmaOf[id]].length;
  return tokensOf(range).filter((token) => hasEnding(tokens.word[token])).length;
}

/** How much an occurrence looks like its phrase's dictionary form, by its endings. */
function voteByEndings(text: TokenizedText, range: TokenRange, form: string): number {
  return languageOf(text.language).suffixing ? LETTER_VOTE ** form.length : INFLECTED_VOTE ** countEndings(text, range);
}

export const mayHavePlurals = ({ language }: TokenizedText): boolean =>
  languageOf(language).nounsInflectFor !== 'nothing';

export const mayHaveCaseEndings = ({ language }: TokenizedText): boolean =>
  languageOf(language).nounsInflectFor === 'case';

/** How much an occurrence looks like the dictionary form by where it stands, whatever the language's endings are. */
function voteByPlace(text: TokenizedText, { start, end }: TokenRange): number {
  if (!mayHaveCaseEndings(text)) return 1;
  const [before, after] = [text.tokens.gap[start], text.tokens.gap.at(end) ?? Gap.Paragraph];
  let vote = before >= Gap.Clause ? PLACE_VOTES.opensClause : isCapitalized(text, start) ? PLACE_VOTES.asName : 1;
  if (before >= Gap.Mark && after >= Gap.Mark) vote *= PLACE_VOTES.standsAlone;
  if (before < Gap.Mark && isFunctionToken(text, start - 1)) vote *= PLACE_VOTES.afterFunctionWord;
  return vote;
}

/** What a form with capitals counts for. Lower prefers `data table` to `Data Table` even where that is more usual. */
const CAPITALS_VOTE = 0.4;
/** And one from a passage in capitals, whose case is a guess. */
const SHOUTED_VOTE = 0.02;
const CAPITALS_SAMPLE = 12;
/** A word that the dictionary does not vouch for may be a name, if the tagger gives it this chance. */
const NAME_CHANCE = 0.15;

function isSurelyNoName(text: TokenizedText, token: number): boolean {
  const pack = packOf(text);
  if (!pack) return false;
  const word = wordAt(text, token);
  return isOrdinaryWord(pack, word) || tagsOf(text).chance(token, Tag.Name) < NAME_CHANCE;
}

/** Whether a word owes its capital only to the start of a sentence, going by how it is written elsewhere. */
function hasSentenceCapital(text: TokenizedText, token: number): boolean {
  if (!takesCapital(text, token) || !/^\p{Lu}\p{Ll}+$/u.test(writtenForm(text, { start: token, end: token + 1 }))) {
    return false;
  }
  const others = spreadSample(groupOf(text.occurrences, text.tokens.stem[token]), CAPITALS_SAMPLE);
  const inside = others.filter((other) => !takesCapital(text, other));
  if (inside.length === 0) return isSurelyNoName(text, token);
  return 2 * inside.filter((other) => isCapitalized(text, other)).length < inside.length;
}

/** Drops the capital of a sentence's start, and those of a title if the phrase mostly has none in any inflection. */
function withoutNeedlessCapitals(text: TokenizedText, occurrences: readonly TokenRange[], forms: string[]): string[] {
  const isLowerCase = (form: string) => form === form.toLowerCase();
  const isCommon = 2 * forms.filter(isLowerCase).length > forms.length;
  const opensInLowerCase = 2 * forms.filter((form) => isLowerCase(form[0])).length > forms.length;
  return forms.map((form, k) => {
    if (isLowerCase(form)) return form;
    if (!/\p{L}\p{Lu}/u.test(form) && (isCommon || hasTitleCapitals(text, occurrences[k])))
      return lowered(text, occurrences[k], form);
    // The name in `prawo Ohma` keeps its own, and so does the letter in `vitamin D`.
    const { start } = occurrences[k];
    const isNeedless =
      (opensInLowerCase && /^\p{Lu}\p{Ll}+ /u.test(form)) ||
      (!/.\p{Lu}\p{Ll}/u.test(form) && hasSentenceCapital(text, start));
    return isNeedless ? lowered(text, { start, end: start + 1 }, form) : form;
  });
}

/** Where nouns have capitals, the end of a compound lacks its own: the `bedingung` of `Zahlungsbedingung`. */
const isNounInsideCompound = (text: TokenizedText, start: number, end: number) =>
  text.tokens.gap[start] === Gap.Joined && !continuesCompound(text, end) && !lacksNounCapital(text, start);

/** Each occurrence as it is written, without the capitals that it owes to its place. */
export function casedForms(text: TokenizedText, occurrences: readonly TokenRange[]): string[] {
  const written = occurrences.map((place) =>
    withoutShouting(text, place, writtenForm(text, place).replace(/\s+/g, ' ')),
  );
  if (!languageOf(text.language).capitalizesNouns) return withoutNeedlessCapitals(text, occurrences, written);
  return written.map((form, k) => {
    const { start, end } = occurrences[k];
    if (isNounInsideCompound(text, start, end)) return form[0].toUpperCase() + form.slice(1);
    const isAdjective = tagsOf(text).best(start) === Tag.Adjective || isCapitalizedAdjective(text, start);
    const isNeedless =
      end - start === 1
        ? isCapitalizedAdjective(text, start)
        : isAdjective && takesCapital(text, start) && /^\p{L}+ /u.test(form);
    return isNeedless && /^\p{Lu}\p{Ll}+(?: |$)/u.test(form) ? form[0].toLowerCase() + form.slice(1) : form;
  });
}

export function voteByCapitals(text: TokenizedText, { start, end }: TokenRange, form: string): number {
  if (holdsShouting(text, { start, end })) return SHOUTED_VOTE;
  // An acronym is in lower case only as a command or in a file's name.
  if (form === form.toLowerCase() || (end - start === 1 && standsOutInCapitals(text, start))) return 1;
  const vote = languageOf(text.language).capitalizesNouns ? 1 : CAPITALS_VOTE;
  return form === form.toUpperCase() && end - start > 1 ? vote * CAPITALS_VOTE : vote;
}

/** `weight` counts for the form's capitals, and `weight` times `vote` for the form. */
interface Ballot {
  readonly form: string;
  readonly weight: number;
  readonly vote: number;
}

/** The forms, the best first. Case alone makes no variant. */
export function byVotes(ballots: readonly Ballot[]): string[] {
  const variants = new Map<string, { vote: number; spellings: Map<string, number> }>();
  for (const { form, weight, vote } of ballots) {
    const variant = variants.get(fold(form)) ?? { vote: 0, spellings: new Map<string, number>() };
    variant.vote += weight * vote;
    variant.spellings.set(form, (variant.spellings.get(form) ?? 0) + weight);
    variants.set(fold(form), variant);
  }
  return [...variants.values()]
    .sort((first, second) => second.vote - first.vote)
    .map(({ spellings }) => [...spellings].sort((first, second) => second[1] - first[1])[0][0]);
}

/** Words in small letters or in a script without capitals, with single spaces. */
const PLAINLY_SPELLED = /^[\p{Ll}\p{Lo}\p{Lm}\p{M}]+(?:[ -][\p{Ll}\p{Lo}\p{Lm}\p{M}]+)*$/u;

/** The ways in which some occurrences of a phrase are written, the plainest first. `weights` are by occurrence. */
export function writtenForms(
  text: TokenizedText,
  occurrences: readonly TokenRange[],
  weights?: readonly number[],
): string[] {
  const written = occurrences.map((place) => writtenForm(text, place));
  const [first = ''] = written;
  const isOnlyForm = written.every((form) => form === first) && PLAINLY_SPELLED.test(first);
  if (isOnlyForm && !languageOf(text.language).capitalizesNouns) return [first];
  return byVotes(
    casedForms(text, occurrences).map((form, k) => ({
      form,
      weight: (weights?.[k] ?? 1) * voteByCapitals(text, occurrences[k], form),
      vote: voteByEndings(text, occurrences[k], form) * voteByPlace(text, occurrences[k]),
    })),
  );
}
