/**
 * One word is written in several ways: French and Greek capitals drop their accents, Turkish `I` is the capital of `ı`,
 * and Arabic may leave out a hamza or add vowels. A token's word has the spelling that dictionaries use.
 */
import { languageOf } from '../languages';
import { fold, withoutAccents } from '../model/characters';
import { type TokenizedText, wordAt } from '../model/text';
import { packOf } from '../packs/loading';
import { zipfOf } from '../packs/pack';
import type { ScannedText } from './runs';

/** Shorter words in capitals are mostly abbreviations, and longer ones have too many spellings to try. */
const LENGTH = { least: 3, most: 24 };
const MOST_ACCENTS = 3;
/** In steps of Zipf frequency: the lead that a spelling gets from being in the text, and the lead that it needs. */
const LEAD = { inText: 0.75, needed: 0.5 };
const FOREIGN_ACRONYM = /^[A-Z]{1,5}$/;

/** By bare letter: what it may stand for. */
type Accents = Readonly<Record<string, string | undefined>>;
type Likelihood = (spelling: string) => number;

/** By run: its opening up to the first small letter, where that opening is shortest. */
function openingCapitals(content: string, { runs, run, from, to }: ScannedText): string[] {
  const openings = new Array<string>(runs.length);
  run.forEach((id, k) => {
    if (openings[id] === '') return;
    const [opening] = content.slice(from[k], to[k]).split(/\p{Ll}/u, 1);
    if (openings[id] === undefined || opening.length < openings[id].length) openings[id] = opening;
  });
  return openings;
}

/** A word with each choice of up to `most` accents on its letters from `first` to before `end`. */
function* accentings(word: string, accents: Accents, first: number, end: number, most: number): Generator<string> {
  for (let place = first; place < end && most > 0; place++) {
    for (const letter of accents[word[place]] ?? '') {
      const spelling = word.slice(0, place) + letter + word.slice(place + 1);
      yield spelling;
      yield* accentings(spelling, accents, place + 1, end, most - 1);
    }
  }
}

/** Whoever has put one accent on a word's `capitals` has left none out. */
function withAccents(word: string, capitals: string, accents: Accents, likelihoodOf: Likelihood): string {
  const showsAccent = capitals !== capitals.toLowerCase() && withoutAccents(capitals) !== capitals;
  if (word.length < LENGTH.least || word.length > LENGTH.most || showsAccent) return word;
  let [likeliest, toBeat] = [word, likelihoodOf(word) + LEAD.needed];
  for (const spelling of accentings(word, accents, 0, capitals.length, MOST_ACCENTS)) {
    const likelihood = likelihoodOf(spelling);
    if (likelihood > toBeat) [likeliest, toBeat] = [spelling, likelihood];
  }
  return likeliest;
}

/** A foreign word keeps its dot: `Internet`, `IGBT`. */
function withDotlessI(word: string, capitals: string, likelihoodOf: Likelihood): string {
  const dotless = fold(capitals.replaceAll('I', 'ı')) + word.slice(capitals.length);
  const lead = likelihoodOf(dotless) - likelihoodOf(word);
  return lead > 0 || (lead === 0 && !(capitals.length > 1 && FOREIGN_ACRONYM.test(capitals))) ? dotless : word;
}

/** `known` are the words of the whole text, if only a phrase of it was scanned. */
export function inStandardSpelling(
  input: { readonly content: string; readonly language: string },
  scanned: ScannedText,
  known?: Pick<ReadonlySet<string>, 'has'>,
): ScannedText {
  const { plainSpelling, omittedAccents, hasDotlessI } = languageOf(input.language);
  const plain = plainSpelling
    ? scanned.runs.map((run) => ({ ...run, text: plainSpelling(run.text) || run.text }))
    : scanned.runs;
  if (!omittedAccents && !hasDotlessI) return { ...scanned, runs: plain };

  const pack = packOf(input);
  const openings = openingCapitals(input.content, scanned);
  const words = known ?? new Set(plain.map(({ text }) => text));
  const runs = plain.map((run, id) => {
    const [word, capitals] = [run.text, openings[id]];
    if (!capitals || known?.has(word)) return run;
    const likelihoodOf = (spelling: string) =>
      (pack ? zipfOf(pack, spelling) : 0) + LEAD.inText * Number(spelling !== word && words.has(spelling));
    const text = omittedAccents
      ? withAccents(word, capitals, omittedAccents, likelihoodOf)
      : withDotlessI(word, capitals, likelihoodOf);
    return { ...run, text };
  });
  return { ...scanned, runs };
}

/** A token that is `written` so, in small letters, with the accents and dots that its capitals hid. */
export function inLowerCase(text: TokenizedText, token: number, written: string): string {
  const { omittedAccents, hasDotlessI } = languageOf(text.language);
  const [lowered, word] = [written.toLowerCase(), wordAt(text, token)];
  return (omittedAccents || hasDotlessI) && lowered !== written && word.length === written.length ? word : lowered;
}
