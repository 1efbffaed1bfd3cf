import { languageOf } from '../languages';
import { fold } from '../model/characters';
import { rangeLength, type TokenRange } from '../model/span';
import { isFunctionToken, type TokenizedText, wordAt } from '../model/text';
import { writtenToken } from '../model/written-tokens';
import { type Pack, RAREST_ZIPF, zipfOf } from '../packs/pack';
import { type GrammaticalNumber, lemmaIn } from '../packs/inflection';
import { preferring } from '../stats/arrays';
import { spreadSample } from '../stats/sorted';
import { usesOf } from '../text/find-phrase';
import { startOfLastPart } from '../text/last-part';
import { withPlainApostrophes } from '../text/runs';
import { followsClosely, isLaterPart } from '../text/token-traits';
import { writtenForm } from '../text/written';
import { hasPluralHead, toDictionaryForm } from './agreement';
import { isCapitalizedAdjective, isName } from './capitalized-words';
import { type Changes, parseNounPhrase } from './noun-phrase';
import { byVotes, casedForms, mayHaveCaseEndings, voteByCapitals } from './written-forms';

const FORMS_COMPARED = 16;
/** A phrase lives in the plural with this share of its uses there. One that translates a plural needs fewer. */
const PLURAL_SHARE = { own: 0.9, ifAsked: 0.2 };
/** Fewer uses say nothing of where a phrase lives. */
const LEAST_PLURAL_USES = 4;
/** On the Zipf scale: three times as frequent. */
const USUAL_LEAD = 0.45;
/** A rarer word may end a compound by chance. */
const COMMON_PART_ZIPF = 4.25;
/** What an occurrence counts for that had to be changed, beside one that is right as it stands. */
const CHANGED_VOTE = 0.6;
/** And a plural, beside a singular. */
const PLURAL_VOTE = 0.25;

const someUsesOf = (text: TokenizedText, place: TokenRange) => spreadSample(usesOf(text, place), FORMS_COMPARED);

/**
 * Whether general language has a phrase's head more often in this form than as its lemma, as with `proceeds`. A compound
 * that it lacks goes by its last part, if that is a common word: `Benutzerdaten` by `Daten`.
 */
function isUsuallyPlural(text: TokenizedText, pack: Pack, place: TokenRange): boolean {
  const word = wordAt(text, parseNounPhrase(text, place)?.head ?? place.start);
  const lemma = lemmaIn(pack, word, 'noun');
  const isUnlisted = languageOf(text.language).compounds && zipfOf(pack, word) + zipfOf(pack, lemma) === 0;
  const isCommonPart = (cut: number) =>
    zipfOf(pack, word.slice(cut)) > COMMON_PART_ZIPF && zipfOf(pack, word.slice(0, cut).replace(/s$/, '')) > 0;
  const cut = (isUnlisted && startOfLastPart(word, isCommonPart)) || 0;
  return zipfOf(pack, word.slice(cut)) > Math.max(RAREST_ZIPF, zipfOf(pack, lemma.slice(cut))) + USUAL_LEAD;
}

/** Whether a phrase of several words has a name's capital, as `Buitenlandse Zaken` and `die Vereinigten Staaten` do. */
function isWrittenAsName(text: TokenizedText, { start, end }: TokenRange): boolean {
  if (end - start < 2) return false;
  if (!languageOf(text.language).capitalizesNouns) return isName(text, end - 1);
  return followsClosely(text, start) && isFunctionToken(text, start - 1) && isCapitalizedAdjective(text, start);
}

/** The tagger knows `foreign nationals` for a noun, but not `foreign national`. */
const mayBeNounPhrase = (text: TokenizedText, place: TokenRange) =>
  parseNounPhrase(text, place) !== undefined ||
  (rangeLength(place) > 1 && languageOf(text.language).headNoun === 'last' && !isLaterPart(text, place.end - 1));

function livesInPlural(
  text: TokenizedText,
  pack: Pack,
  sample: readonly TokenRange[],
  asked?: GrammaticalNumber,
): boolean {
  const share = (places: readonly TokenRange[]) =>
    places.filter((place) => hasPluralHead(text, pack, place)).length /
    Math.max(1, places.filter((place) => mayBeNounPhrase(text, place)).length);
  if (asked === 'Plur') return share(sample) >= PLURAL_SHARE.ifAsked;
  if (share(sample) < PLURAL_SHARE.own) return false;
  if (asked === 'Sing') return isUsuallyPlural(text, pack, sample[0]);
  // With so many places of one sense, a singular elsewhere has another: `securities` and `security`.
  if (sample.length === FORMS_COMPARED || isUsuallyPlural(text, pack, sample[0])) return true;
  const uses = someUsesOf(text, sample[0]);
  return (
    (uses.length >= LEAST_PLURAL_USES || uses.every((use) => isWrittenAsName(text, use))) &&
    share(uses) >= PLURAL_SHARE.own
  );
}

/** Whether a text has a phrase more than once, and never in the singular. */
export function isOnlyPlural(text: TokenizedText, pack: Pack, place: TokenRange): boolean {
  const uses = someUsesOf(text, place);
  return uses.length > 1 && uses.every((use) => hasPluralHead(text, pack, use));
}

/** Gives the words of a written phrase their new endings, and keeps its capitals. */
function withChanges(text: TokenizedText, { start, end }: TokenRange, written: string, changes: Changes): string {
  const lowerCase = withPlainApostrophes(written.toLowerCase());
  if (changes.size === 0 || lowerCase.length !== written.length) return written;
  let [changed, done] = ['', 0];
  for (let token = start; token < end; token++) {
    const word = wordAt(text, token);
    const found = lowerCase.indexOf(word, done);
    const from = found < 0 ? lowerCase.indexOf(fold(writtenToken(text, token)), done) : found;
    if (from < 0) return written;
    const form = changes.get(token) ?? word;
    let kept = 0;
    while (kept < word.length && word[kept] === form[kept]) kept++;
    const staysInCapitals = /^\p{Lu}{2}/u.test(written.slice(from + word.length - 2));
    changed += written.slice(done, from + kept) + (staysInCapitals ? form.slice(kept).toUpperCase() : form.slice(kept));
    done = from + word.length;
  }
  return changed + written.slice(done);
}

export const isShown = (text: TokenizedText, places: readonly TokenRange[], form: string): boolean => {
  const folded = fold(form);
  const shows = (place: TokenRange) => fold(writtenForm(text, place)).replace(/\s+/g, ' ') === folded;
  return places.some(shows) || usesOf(text, places[0]).some(shows);
};

/** Without cases, a singular in the text is the dictionary's form, and surer than one made from a plural. */
function surestSingulars(text: TokenizedText, pack: Pack, places: readonly TokenRange[]): readonly TokenRange[] {
  if (mayHaveCaseEndings(text)) return places;
  return preferring(places, (place) => Boolean(parseNounPhrase(text, place)) && !hasPluralHead(text, pack, place));
}

/** Each of some occurrences is put into the dictionary's form by the pack, and the results are put to the vote. */
export function inflectByPack(
  text: TokenizedText,
  pack: Pack,
  places: readonly TokenRange[],
  asked?: GrammaticalNumber,
): string {
  const all = spreadSample(places, FORMS_COMPARED);
  const isPlural = livesInPlural(text, pack, all, asked);
  const sample = isPlural ? all.filter((place) => hasPluralHead(text, pack, place)) : all;
  const surest = isPlural ? sample : surestSingulars(text, pack, sample);
  const ballots = casedForms(text, sample).map((written, k) => {
    const form = withChanges(
      text,
      sample[k],
      written,
      toDictionaryForm(text, pack, sample[k], isPlural ? 'Plur' : 'Sing'),
    );
    // What is no noun phrase where it stands may have been misread, and says least.
    const trust = !parseNounPhrase(text, sample[k]) ? CHANGED_VOTE ** 2 : form === written ? 1 : CHANGED_VOTE;
    return {
      form,
      weight: voteByCapitals(text, sample[k], form),
      vote: surest.includes(sample[k]) ? trust : trust * PLURAL_VOTE,
    };
  });
  return byVotes(ballots)[0];
}
