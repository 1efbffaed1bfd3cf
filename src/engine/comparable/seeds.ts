import { sharedStrings } from '../lexicon/shared-strings';
import { mapSides, type Sides } from '../model/sides';
import { groupOf } from '../stats/groups';
import type { GlossaryEntry } from '../model/glossary';
import { findPhrase } from '../text/find-phrase';
import type { TokenRange } from '../model/span';
import { isFunctionToken, stemLabel, tokenCount, type TokenizedText } from '../model/text';
import type { Phrase } from './phrases';

/** A known translation that occurs in both texts. */
export type Seed = Sides<Phrase>;

/** Names a phrase of one text by where it first stands and how often, whatever its spelling. */
export const phraseKey = ({ occurrences }: Phrase): string =>
  `${occurrences[0].start} ${occurrences[0].end} ${occurrences.length}`;

export function distinctSeeds(seeds: readonly Seed[]): Seed[] {
  const keys = new Set<string>();
  return seeds.filter(({ source, target }) => keys.size < keys.add(`${phraseKey(source)} ${phraseKey(target)}`).size);
}

/** The entries whose two sides occur, each in its own text, and are more than function words. */
export function seedsFromEntries(texts: Sides<TokenizedText>, entries: readonly GlossaryEntry[]): Seed[] {
  const find = mapSides(texts, (text) => {
    const known = new Map<string, TokenRange[]>();
    return (phrase: string): Phrase => {
      const occurrences =
        known.get(phrase) ??
        findPhrase(text, phrase).filter(({ start, end }) => end > start + 1 || !isFunctionToken(text, start));
      known.set(phrase, occurrences);
      return { text: phrase, occurrences };
    };
  });
  const seeds = entries.flatMap((entry) => {
    const source = find.source(entry.source);
    const target = source.occurrences.length ? find.target(entry.target) : null;
    return target?.occurrences.length ? [{ source, target }] : [];
  });
  return distinctSeeds(seeds);
}

/** Log of how many times more often, for its text's size, one phrase occurs than the other. Never negative. */
export const frequencyGap = (texts: Sides<TokenizedText>, source: Phrase, target: Phrase): number =>
  Math.abs(
    Math.log(
      source.occurrences.length / tokenCount(texts.source) / (target.occurrences.length / tokenCount(texts.target)),
    ),
  );

/** A shared string that is this many times more frequent in one text is a word there and a mere quotation in the other. */
const MAX_SHARED_RATIO = 5;

export function seedsFromSharedStrings(texts: Sides<TokenizedText>): Seed[] {
  return sharedStrings(texts)
    .map((stems) =>
      mapSides(texts, (text, side) => ({
        text: stemLabel(text, stems[side]),
        occurrences: Array.from(groupOf(text.occurrences, stems[side]), (start) => ({ start, end: start + 1 })),
      })),
    )
    .filter(({ source, target }) => frequencyGap(texts, source, target) <= Math.log(MAX_SHARED_RATIO));
}
