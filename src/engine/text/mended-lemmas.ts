/** A pack that learned from little text takes an ending off rightly, but may then miss the lemma by a letter or an accent. */
import type { Language } from '../languages/language';
import { lemmaIn } from '../packs/inflection';
import { type Pack, zipfOf } from '../packs/pack';
import { startOfListedPart } from './last-part';

/** On the Zipf scale. A lemma is in doubt if it is rarer than its own form. A near miss must lead it, but not the form by far. */
const GAP = { doubt: 0.2, lead: 0.5, mostOverForm: 1 };
/** The word list has scraps of words, and they are rarer than this. */
const LEAST_PART_ZIPF = 3.3;

/** A folded word's lemma, or a near miss of it that general language bears out far better. */
export function mendedLemma(pack: Pack, language: Language, word: string, kind: 'word' | 'noun'): string {
  const guess = lemmaIn(pack, word, kind);
  if (guess === word || !language.nearMisses) return guess;
  const cut = language.compounds ? (startOfListedPart(pack, word, guess) ?? 0) : 0;
  const usage = (form: string) => zipfOf(pack, form.slice(cut));
  if (usage(guess) > Math.max(0, usage(word) - GAP.doubt)) return guess;
  const isBetter = (rival: string) =>
    rival !== word &&
    usage(rival) > Math.max(usage(guess) + GAP.lead, cut > 0 ? LEAST_PART_ZIPF : 0) &&
    (usage(word) === 0 || usage(rival) < usage(word) + GAP.mostOverForm) &&
    lemmaIn(pack, rival.slice(cut)) === rival.slice(cut);
  return language.nearMisses(guess, word).find(isBetter) ?? guess;
}
