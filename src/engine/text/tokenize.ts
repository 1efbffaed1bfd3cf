import { languageOf } from '../languages';
import { functionWordsOf } from '../languages/language';
import { fold, isUnspacedKind } from '../model/characters';
import { Gap, type InputText, type TokenizedText } from '../model/text';
import { loadPacks, packOf } from '../packs/loading';
import { sharedIntegers } from '../stats/arrays';
import { positionsByKey } from '../stats/groups';
import { formsOfBareWords } from './bare-words';
import { classifyGaps } from './gaps';
import { mendHyphenation } from './hyphenation';
import { lemmaPackOf } from './lemmas';
import { findWraps } from './line-breaks';
import { overlookedPlurals } from './overlooked-plurals';
import { singularsOfAcronyms } from './plural-acronyms';
import { type Run, type ScannedText, scanRuns } from './runs';
import { splitRuns } from './split-runs';
import { inStandardSpelling } from './standard-spelling';
import { buildVocabulary } from './vocabulary';

export interface TokenizeOptions {
  /** Every line end closes a paragraph, however the text looks. */
  readonly keepLines?: boolean;
}

/** Where a part ends in a run whose written length is not its folded length: wrapped, hyphenated or half-width. */
function writtenEnd(content: string, from: number, limit: number, length: number): number {
  const foldedLength = (to: number) => fold(content.slice(from, to).replace(/[-‐]? *\n */g, '')).length;
  let to = from + 1;
  while (to < limit - 1 && (foldedLength(to) < length || /[\p{M}ﾞﾟ]/u.test(content[to]))) to++;
  return to;
}

/** One token for each word of each run. */
function layOutTokens(content: string, scanned: ScannedText, partsOfRun: readonly string[][]) {
  const idOfWord = new Map<string, number>();
  const idOf = (word: string) => idOfWord.get(word) ?? idOfWord.set(word, idOfWord.size).size - 1;
  const wordsOfRun = partsOfRun.map((parts, run) => (scanned.runs[run].count ? parts.map(idOf) : []));
  const count = scanned.runs.reduce((sum, run, id) => sum + run.count * wordsOfRun[id].length, 0);
  const [word, from, to] = [0, 1, 2].map(() => sharedIntegers(count));
  const gap = new Uint8Array(count);

  for (let k = 0, token = 0; k < scanned.run.length; k++) {
    const id = scanned.run[k];
    const { text, kind } = scanned.runs[id];
    const [parts, end] = [partsOfRun[id], scanned.to[k]];
    let offset = scanned.from[k];
    const isPlain = end - offset === text.length;
    for (let part = 0; part < parts.length; part++, token++) {
      if (!isPlain) while (offset < end - 1 && /[-‐\s]/.test(content[offset])) offset++;
      word[token] = wordsOfRun[id][part];
      gap[token] = part === 0 ? Gap.Paragraph : isUnspacedKind(kind) ? Gap.Tight : Gap.Joined;
      from[token] = offset;
      if (part === parts.length - 1) offset = end;
      else
        offset =
          isPlain || content.startsWith(parts[part], offset)
            ? offset + parts[part].length
            : Math.min(end, writtenEnd(content, offset, end, parts[part].length));
      to[token] = offset;
    }
  }
  return { idOfWord, word, from, to, gap };
}

export type CutText = ReturnType<typeof layOutTokens>;

/** `relatedRuns` may add runs from outside the text, which then count as evidence of how to cut its compounds. */
export async function cutIntoWords(
  input: { readonly content: string; readonly language: string },
  options: TokenizeOptions,
  relatedRuns: (runs: readonly Run[]) => readonly Run[] = () => [],
): Promise<CutText> {
  await loadPacks(input);
  const { content } = input;
  const language = languageOf(input.language);
  const functionWords = await functionWordsOf(language);
  const wraps = options.keepLines ? new Set<number>() : findWraps(content);
  const written = options.keepLines ? scanRuns(content, wraps) : mendHyphenation(content, scanRuns(content, wraps));
  const scanned = inStandardSpelling(input, written);
  const parts = splitRuns(scanned.runs.concat(relatedRuns(scanned.runs)), language, functionWords, packOf(input));
  const cut = layOutTokens(content, scanned, parts.slice(0, scanned.runs.length));
  classifyGaps(content, cut, wraps, language, functionWords);
  return cut;
}

export async function withVocabulary(
  input: InputText & { readonly language: string },
  { idOfWord, word, from, to, gap }: CutText,
): Promise<TokenizedText> {
  const language = languageOf(input.language);
  const counts = new Uint32Array(idOfWord.size);
  for (let token = 0; token < word.length; token++) counts[word[token]]++;
  const pack = lemmaPackOf(input);
  const overlooked = new Map([
    ...overlookedPlurals(word, idOfWord, pack, language),
    ...formsOfBareWords(input, idOfWord),
    ...singularsOfAcronyms({ content: input.content, tokens: { word, from, to } }, idOfWord),
  ]);
  const vocabulary = await buildVocabulary(idOfWord, counts, overlooked, language, pack);
  const stem = sharedIntegers(word.length);
  for (let token = 0; token < word.length; token++) stem[token] = vocabulary.stemOf[word[token]];
  const occurrences = positionsByKey(stem, vocabulary.wordOfStem.length, sharedIntegers(stem.length));
  return { ...input, tokens: { word, stem, from, to, gap }, vocabulary, occurrences };
}

/** Cuts a text of any language into words, with offsets into the text as written. */
export const tokenize = async (
  input: InputText & { readonly language: string },
  options: TokenizeOptions = {},
): Promise<TokenizedText> => withVocabulary(input, await cutIntoWords(input, options));
