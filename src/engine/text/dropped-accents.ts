/** French and Spanish may write a capital without its accent, and Greek does so in every heading: `Energie`, `ΑΝΤΛΙΑ`. */
import { languageOf } from '../languages';
import { fold, withoutAccents } from '../model/characters';
import type { TokenRange } from '../model/span';
import { type TokenizedText, wordAt } from '../model/text';
import { packOf } from '../packs/loading';
import { zipfOf } from '../packs/pack';
import { groupBy } from '../stats/groups';
import type { ScannedText } from './runs';

/** Shorter words in capitals are mostly abbreviations, and longer ones have too many spellings to try. */
const LENGTH = { least: 4, most: 24 };
const MOST_ACCENTS = 3;
/** In steps of Zipf frequency: the lead that a spelling gets from being in the text, and the lead that it needs. */
const LEAD = { inText: 0.75, needed: 0.5 };

/** By bare letter. */
type Accented = ReadonlyMap<string, readonly string[]>;

/** By run: how many of its first letters are capitals, wherever it stands. */
function openingCapitals(content: string, { runs, run, from }: ScannedText): number[] {
  const capitals = runs.map(({ text }) => text.length);
  run.forEach((id, k) => {
    let count = 0;
    while (count < capitals[id] && content[from[k] + count] !== content[from[k] + count].toLowerCase()) count++;
    capitals[id] = count;
  });
  return capitals;
}

/** A word with each choice of up to `most` accents on its letters from `first` to before `end`. */
function* accentings(word: string, accented: Accented, first: number, end: number, most: number): Generator<string> {
  for (let place = first; place < end && most > 0; place++) {
    for (const letter of accented.get(word[place]) ?? []) {
      const spelling = word.slice(0, place) + letter + word.slice(place + 1);
      yield spelling;
      yield* accentings(spelling, accented, place + 1, end, most - 1);
    }
  }
}

/** Spells each run as it would be in lower case. `known` are the words of the text, if only a phrase of it is scanned. */
export function restoreAccents(
  input: { readonly content: string; readonly language: string },
  scanned: ScannedText,
  known?: Pick<ReadonlySet<string>, 'has'>,
): ScannedText {
  const { accentsOffCapitals } = languageOf(input.language);
  if (!accentsOffCapitals) return scanned;
  const pack = packOf(input);
  const accented = groupBy(accentsOffCapitals, withoutAccents);
  const capitals = openingCapitals(input.content, scanned);
  const words = known ?? new Set(scanned.runs.map(({ text }) => text));
  const generalZipf = (word: string) => (pack ? zipfOf(pack, word) : 0);

  function restore(word: string, end: number): string {
    const opening = word.slice(0, end);
    if (word.length < LENGTH.least || word.length > LENGTH.most || withoutAccents(opening) !== opening) return word;
    let [likeliest, toBeat] = [word, generalZipf(word) + LEAD.needed];
    for (const spelling of accentings(word, accented, 0, end, MOST_ACCENTS)) {
      const likelihood = generalZipf(spelling) + LEAD.inText * Number(words.has(spelling));
      if (likelihood > toBeat) [likeliest, toBeat] = [spelling, likelihood];
    }
    return likeliest;
  }
  const runs = scanned.runs.map((run, id) =>
    capitals[id] === 0 || known?.has(run.text) ? run : { ...run, text: restore(run.text, capitals[id]) },
  );
  return { ...scanned, runs };
}

/** A written phrase whose capitals were lowered, with the accents that they had dropped. */
export function withDroppedAccents(text: TokenizedText, { start, end }: TokenRange, lowered: string): string {
  if (!languageOf(text.language).accentsOffCapitals) return lowered;
  let form = lowered;
  for (let token = start; token < end; token++) {
    const [written, word] = [
      fold(text.content.slice(text.tokens.from[token], text.tokens.to[token])),
      wordAt(text, token),
    ];
    if (written !== word && withoutAccents(written) === withoutAccents(word)) form = form.replace(written, word);
  }
  return form;
}
