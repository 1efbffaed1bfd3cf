import { listedForm, type WordList, ZIPF_STEP } from '../../engine/packs/pack';
import type { EndingTable } from '../../engine/packs/word-table';
import { isComplete, type Lexicon } from './lexicon';
import type { Paradigms } from './paradigms';
import { buildWordTable, heaviest, learnEndings, numberLabels, tally } from './tables';

/** Six bytes each. In English the last of them is used about once in twenty million words. */
const MAX_WORDS = 140_000;
/** For a lemma that only the dictionary has. It counts as known, and as rarer than any word with a frequency. */
const DICTIONARY_ZIPF = 1;

/** A form with less of its weight in one part of speech is marked as doubtful. */
const SURE_SHARE = 0.9;

function learnParts({ readings }: Lexicon): EndingTable {
  const partsOfForm = new Map<string, Map<string, number>>();
  for (const { form, part, weight } of readings) {
    partsOfForm.set(form, tally(partsOfForm.get(form) ?? new Map(), part === 'PROPN' ? 'NOUN' : part, weight));
  }
  const labelOf = (parts: ReadonlyMap<string, number>) => {
    const [part, total] = [heaviest(parts), [...parts.values()].reduce((sum, weight) => sum + weight)];
    return (parts.get(part) ?? 0) >= SURE_SHARE * total ? part : `${part}?`;
  };
  return learnEndings(new Map(Array.from(partsOfForm, ([form, parts]) => [form, labelOf(parts)])), { areEdits: false });
}

/** The lemmas that are no names, those with the most frequent form first. */
export const commonLemmas = ({ readings, spellings, zipfOf }: Lexicon): string[] =>
  readings
    .filter(({ isCapitalized }) => !isCapitalized)
    .map(({ form, lemma }) => ({ lemma: listedForm({ spellings }, lemma), zipf: zipfOf(form) }))
    .sort((first, second) => second.zipf - first.zipf)
    .map(({ lemma }) => lemma);

/** The most frequent words, each with what the dictionary says of its class. `rareWords` fill what room is left. */
export function buildWordList(lexicon: Lexicon, paradigms: Paradigms, rareWords: readonly string[]): WordList {
  const { spellings, zipfs, readings } = lexicon;
  const words = [...new Set([...zipfs.keys(), ...rareWords])].slice(0, MAX_WORDS);
  const known = new Map(words.map((word) => [word, { clues: new Set<string>(), parts: new Map<string, number>() }]));
  for (const reading of readings) {
    const word = known.get(listedForm({ spellings }, reading.form));
    for (const clue of reading.part ? [reading.part] : paradigms.cluesOf(reading)) word?.clues.add(clue);
    if (word && reading.part) tally(word.parts, reading.part, reading.weight);
  }
  const labels = [...known.values()].map(({ clues, parts }) =>
    [...clues, ...(parts.size > 1 ? [`+${heaviest(parts)}`] : [])].sort().join(' '),
  );
  const { order, ...table } = buildWordTable(words);
  return {
    ...table,
    zipfs: Uint8Array.from(order, (index) => Math.round((zipfs.get(words[index]) ?? DICTIONARY_ZIPF) / ZIPF_STEP)),
    // The first label is for words that are not listed.
    ...numberLabels(
      Array.from(order, (index) => labels[index]),
      ['?'],
    ),
    ...(isComplete(lexicon) && { parts: learnParts(lexicon) }),
    spellings,
  };
}
