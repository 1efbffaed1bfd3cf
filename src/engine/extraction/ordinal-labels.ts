/** A law numbers its parts in words, as in `tweede lid` and `Dritter Abschnitt`. These are labels, as `Figure 3` is. */
import { languageOf } from '../languages';
import { rangeLength, type TokenRange } from '../model/span';
import { Tag } from '../packs/tagger';
import { groupBy } from '../stats/groups';
import { findPhrase } from '../text/find-phrase';
import { followsClosely } from '../text/token-traits';
import { type ProfiledText, RARE_ZIPF } from './word-profiles';

const HIGHEST_ORDINAL = 20;
/** Terms come in shorter series: `first law`, `third party`. A rare noun may have a long one: `fifth metatarsal`. */
const DIFFERENT_ORDINALS = 5;

/** Gives a test of whether a phrase is an ordinal with a noun that the text numbers throughout. */
export async function loadOrdinalLabels({ text, profiles, lemmas, isHeadFirst }: ProfiledText) {
  const speller = await languageOf(text.language).numbers.speller?.();
  const ordinals = speller ? Array.from({ length: HIGHEST_ORDINAL }, (_, k) => speller.toOrdinal(k + 1)) : [];
  const isCommonNoun = (token: number) =>
    profiles[lemmas[token]].chances[Tag.Noun] > 0.5 && profiles[lemmas[token]].zipf >= RARE_ZIPF;
  const numbered = ordinals.flatMap((ordinal) =>
    findPhrase(text, ordinal).flatMap(({ start, end }) =>
      [
        { ordinal, noun: end, start, end: end + 1, joint: end },
        ...(isHeadFirst ? [{ ordinal, noun: start - 1, start: start - 1, end, joint: start }] : []),
      ].filter(({ joint, noun }) => followsClosely(text, joint) && isCommonNoun(noun)),
    ),
  );
  const labels = [...groupBy(numbered, ({ noun }) => lemmas[noun]).values()]
    .filter((uses) => new Set(uses.map(({ ordinal }) => ordinal)).size >= DIFFERENT_ORDINALS)
    .flat();
  const lengthAt = new Map(labels.map((label) => [label.start, rangeLength(label)]));
  return (phrase: TokenRange): boolean => lengthAt.get(phrase.start) === rangeLength(phrase);
}
