/**
 * A pack guesses a rare word's lemma from its ending, and may guess another for each case: `solenoida` for `solenoidzie`,
 * in a text that is full of `solenoid`. One term would then be two entries, one of them made up.
 */
import { endsInVowel } from '../model/characters';
import { lemmaIn } from '../packs/inflection';
import { type Pack, zipfOf } from '../packs/pack';

const KINDS = ['noun', 'adjective'] as const;
const LONGEST_ENDING = 3;
/** Shorter stems are alike by chance. */
const SHORTEST_STEM = 4;

const withoutLastVowel = (word: string) => (endsInVowel(word) ? word.slice(0, -1) : word);

/** They differ by one vowel at most. A longer ending makes another word: `napędzanie` beside `napędzany`. */
const mayBeConfused = (guess: string, lemma: string) =>
  guess.length >= lemma.length - 1 && guess.length <= withoutLastVowel(lemma).length + 1;

/** `guesses` are by word id. Each that nothing bears out gives way to a lemma that the text has, if that fits as well. */
export function withoutStrayLemmas(words: readonly string[], guesses: readonly string[], pack: Pack): string[] {
  const formCounts = new Map<string, number>();
  for (const guess of guesses) formCounts.set(guess, (formCounts.get(guess) ?? 0) + 1);
  const written = new Set(words.filter((word, id) => guesses[id] === word));
  const lemmaOfStem = new Map([...written].map((lemma) => [withoutLastVowel(lemma), lemma]));

  return guesses.map((guess, id) => {
    if (written.has(guess) || (zipfOf(pack, guess) > 0 && lemmaIn(pack, guess) === guess)) return guess;
    const word = words[id];
    for (let length = word.length; length >= Math.max(SHORTEST_STEM, word.length - LONGEST_ENDING); length--) {
      const lemma = lemmaOfStem.get(word.slice(0, length));
      if (lemma === undefined || !mayBeConfused(guess, lemma)) continue;
      const isAlike = KINDS.some((kind) => lemmaIn(pack, word, kind) === guess && lemmaIn(pack, lemma, kind) === lemma);
      // A longer word may be a case that the pack missed, so a tie goes to the shorter.
      const lead = (formCounts.get(lemma) ?? 0) - (formCounts.get(guess) ?? 0);
      if (isAlike && (lead > 0 || (lead === 0 && lemma.length < guess.length))) return lemma;
    }
    return guess;
  });
}
