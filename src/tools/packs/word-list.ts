import { listedForm, type WordList, ZIPF_STEP } from '../../engine/packs/pack';
import type { Lexicon } from './lexicon';
import type { Paradigms } from './paradigms';
import { buildWordTable, heaviest, numberLabels, tally } from './tables';

/** Six bytes each. In English the last of them is used about once in twenty million words. */
const MAX_WORDS = 140_000;

/** The most frequent words, each with what the dictionary says of its class. */
export function buildWordList(lexicon: Lexicon, paradigms: Paradigms): WordList {
  const { spellings, zipfs, readings } = lexicon;
  const words = [...zipfs.keys()].slice(0, MAX_WORDS);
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
    zipfs: Uint8Array.from(order, (index) => Math.round((zipfs.get(words[index]) ?? 0) / ZIPF_STEP)),
    // The first label is for words that are not listed.
    ...numberLabels(
      Array.from(order, (index) => labels[index]),
      ['?'],
    ),
    spellings,
  };
}
