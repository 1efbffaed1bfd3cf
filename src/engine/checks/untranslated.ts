/** Sentences that stand in the translation as they do in the source. */
import { type Bitext, isTwoSided } from '../model/bitext';
import { fold, isUnspacedKind, kindAt, weighWord } from '../model/characters';
import { mapSides, type Side } from '../model/sides';
import { sliceSpan, tokensOf } from '../model/span';
import { Gap, isFunctionStem, isFunctionToken, stemCount, type TokenizedText, wordAt } from '../model/text';
import { type Finding, NO_MARKS } from './finding';
import { coverage, cutPassage, joinPassages, neighboursOf, type PairedTexts, type Passage } from './pairs';
import { isCode } from './verbatim';
import { wordsIn } from './wording';

/** A copy has this share of its source's words. The rest may be what a template filled in: `Section 3`, `項 3`. */
const MIN_SHARED = 0.85;
/** And this share of its own words are the source's. */
const MIN_SHARED_OF_COPY = 0.7;
/** In Latin letters' worth. From here on, a sentence that stands word for word within another was not merely quoted. */
const LONGER_THAN_A_QUOTE = 40;
/** With more of its words looking like code, a line is code. */
const MAX_CODE_SHARE = 0.3;

/** From this many words on, a line with some grammar is prose even without a capital or a full stop. */
const LONGER_THAN_A_LABEL = 6;
/** A capitalised word is no name if it was translated in this many more places than it was kept. */
const USUALLY_TRANSLATED = 3;

/** In Latin letters' worth. A shorter capitalised word is too often a key, a field or a menu's own label. */
const SHORTEST_HEADING = 10;
/** A title or a label that is cited as it is. */
const IN_QUOTES = /^\P{L}*["“”„«「[].*["“”»」\]]\.?$/su;

/** A later word in lower case, or kana, which a name would not have. */
const hasPlainWord = (written: string) => /\p{L} \p{Ll}{3,}(?![\w(/.-]\w)|\p{sc=Hiragana}/u.test(written);

function shareIn(words: readonly string[], others: readonly string[]): number {
  const known = new Set(others);
  return words.filter((word) => known.has(word)).length / words.length;
}

export interface Copy {
  readonly source: Passage;
  readonly target: Passage;
}

function isCopy(original: readonly string[], words: readonly string[]): boolean {
  if (shareIn(original, words) < MIN_SHARED || original.length === 0) return false;
  const isLong = weighWord(original.join('')) >= LONGER_THAN_A_QUOTE;
  return shareIn(words, original) >= MIN_SHARED_OF_COPY || (isLong && words.join(' ').includes(original.join(' ')));
}

/** Whether a sentence is in the source's language, by its words and its grammar: most likely an older wording of it. */
function isInSourceLanguage(
  { vocabulary }: TokenizedText,
  words: readonly string[],
  grammar: ReadonlySet<string>,
): boolean {
  const known = words.filter((word) => vocabulary.idOfWord.has(word));
  return known.length >= MIN_SHARED * words.length && new Set(words.filter((word) => grammar.has(word))).size >= 2;
}

/** The source's function words that the translation has far more rarely, so that they tell the two languages apart. */
function tellingGrammar({ source, target }: Bitext): Set<string> {
  const counts = mapSides({ source, target }, (text) => {
    const byWord = new Uint32Array(text.vocabulary.words.length);
    for (const word of text.tokens.word) byWord[word]++;
    return (word: string) => byWord[text.vocabulary.idOfWord.get(word) ?? -1] ?? 0;
  });
  const { words, stemOf } = source.vocabulary;
  return new Set(
    words.filter((word, id) => isFunctionStem(source, stemOf[id]) && counts.target(word) <= counts.source(word) / 2),
  );
}

/** Every source sentence that was copied, be it prose, code or a name. */
export function findCopies(texts: PairedTexts): Copy[] {
  const { bitext, pairs } = texts;
  const read = (side: Side, passage: Passage) => ({
    passage,
    words: wordsIn(sliceSpan(bitext[side].content, passage)),
  });
  const sentencesOf = new Map(
    pairs.map((pair) => [
      pair,
      mapSides(pair, (passage, side) =>
        passage ? cutPassage(bitext[side], passage).map((sentence) => read(side, sentence)) : [],
      ),
    ]),
  );
  const grammar = tellingGrammar(bitext);
  return pairs.flatMap((pair, row) => {
    const around = [pair, ...neighboursOf(texts, row)].flatMap((other) => sentencesOf.get(other)?.target ?? []);
    const copies = (sentencesOf.get(pair)?.source ?? []).flatMap(({ passage, words }) => {
      const copy = around.find((other) => isCopy(words, other.words));
      return copy ? { source: passage, target: copy.passage } : [];
    });
    if (copies.length > 0 || !isTwoSided(pair)) return copies;
    // The two languages' rules may cut the same words into different sentences.
    const [original, { words }] = [read('source', pair.source).words, read('target', pair.target)];
    return isCopy(original, words) || isInSourceLanguage(bitext.source, words, grammar) ? [pair] : [];
  });
}

/** By source stem: in how many translated pairs it was translated, less those in which it was kept. */
function translatedBalance({ bitext: { source, target }, pairs }: PairedTexts, copies: readonly Copy[]): Int32Array {
  const isCopied = coverage(
    source,
    copies.map((copy) => copy.source),
  );
  const balance = new Int32Array(stemCount(source));
  for (const pair of pairs.filter(isTwoSided)) {
    const translation = fold(sliceSpan(target.content, pair.target));
    for (let token = pair.source.start; token < pair.source.end; token++) {
      if (isCopied({ from: source.tokens.from[token], to: source.tokens.to[token] })) continue;
      const isKept = translation.includes(wordAt(source, token));
      balance[source.tokens.stem[token]] += isKept ? -1 : 1;
    }
  }
  return balance;
}

/** Tells running text and headings from code, names and addresses, by their shape and by what the translator did elsewhere. */
function proseTest(texts: PairedTexts, copies: readonly Copy[]): (passage: Passage) => boolean {
  const { source } = texts.bitext;
  const balance = translatedBalance(texts, copies);
  return (passage) => {
    const written = sliceSpan(source.content, passage);
    const chunks = written.split(/\s+/);
    const isUnspaced = wordsIn(written).some((word) => isUnspacedKind(kindAt(word, 0)));
    if (!isUnspaced && (/^[$#>%] /.test(written) || chunks.filter(isCode).length > MAX_CODE_SHARE * chunks.length))
      return false;
    const words = tokensOf(passage).filter((token) => /\p{L}{2}|\p{Lo}/u.test(wordAt(source, token)));
    const balances = words
      .filter((token) => !isFunctionToken(source, token))
      .map((token) => balance[source.tokens.stem[token]]);
    const grammar = words.length - balances.length;
    const [translated, kept] = [1, -1].map((sign) => balances.filter((value) => Math.sign(value) === sign).length);
    const opensLikeText = /^\P{L}*[\p{Lu}\p{Lo}]/u.test(written) && /\p{Ll}|\p{Lo}/u.test(written);
    const isSentence = opensLikeText && /[.!?。！？:]["'”)]?$/u.test(written) && words.length >= 3;
    if (words.length < LONGER_THAN_A_LABEL && IN_QUOTES.test(written)) return false;
    if (isSentence) return grammar > 0 || translated > kept || (kept === 0 && hasPlainWord(written));
    if (words.length >= LONGER_THAN_A_LABEL && grammar >= 2) return translated >= kept;
    if (!opensLikeText || balances.length === 0) return false;
    if (hasPlainWord(written)) return kept === 0 || translated + grammar > kept;
    const isLong = weighWord(wordsIn(written).join('')) >= SHORTEST_HEADING;
    return isLong && balances.every((value) => value >= USUALLY_TRANSLATED);
  };
}

/** Copied sentences of one paragraph make one finding. */
export function checkUntranslated(texts: PairedTexts, copies: readonly Copy[]): Finding[] {
  const isProse = proseTest(texts, copies);
  const { gap } = texts.bitext.source.tokens;
  const runs: Copy[] = [];
  for (const copy of copies.filter(({ source }) => isProse(source))) {
    const last = runs.at(-1);
    const goesOn =
      last?.source.end === copy.source.start &&
      gap[copy.source.start] < Gap.Paragraph &&
      last.target.from <= copy.target.from;
    if (goesOn) runs[runs.length - 1] = mapSides(last, (passage, side) => joinPassages(passage, copy[side]));
    else runs.push(copy);
  }
  return runs.map(({ source, target }) => ({ kind: 'untranslated', source, target, marks: NO_MARKS }));
}
