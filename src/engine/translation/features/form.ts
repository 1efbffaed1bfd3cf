import { isHiragana, isUnspacedKind, kindAt, weighWord } from '../../model/characters';
import { otherSide } from '../../model/sides';
import type { TokenRange } from '../../model/span';
import { isFunctionToken, type TokenizedText } from '../../model/text';
import { zipfsOf } from '../../packs/tagger';
import { isAcronym } from '../../text/acronyms';
import { followsHyphen, isLoneCharacter } from '../../text/token-traits';
import { writtenForm } from '../../text/written';
import { edgeRate } from '../edges';
import type { TermEvidence } from '../evidence';
import { wordsToCover } from '../occurrence';
import { type Phrase, phraseKey } from '../phrases';

/** An acronym that the text never spells out is taken to stand for a word of this length with each letter. */
const LETTERS_OF_WORD = 6;

/** A single character after a number or a demonstrative is likely a classifier. */
const BEFORE_CLASSIFIER = /[\p{N}一二两兩三四五六七八九十几幾每各这這那该該]$/u;

function contentWords(text: TokenizedText, { start, end }: TokenRange): number {
  let count = 0;
  for (let token = start; token < end; token++) if (!isFunctionToken(text, token)) count++;
  return count;
}

/** Added to each length, so that two short words do not seem far apart. */
const PADDING = 3;

const zipfAt = (text: TokenizedText, token: number) => zipfsOf(text)?.[text.tokens.word[token]] ?? -1;

const rarestZipf = (text: TokenizedText, range: TokenRange) =>
  Math.min(...wordsToCover(text, range).map((token) => zipfAt(text, token)));

/** What a term's phrases look like, each beside the term. */
export function formFeatures(evidence: TermEvidence) {
  const { linker, side, example, spelledOut: term } = evidence;
  const [own, text] = [linker.bitext[side], linker.bitext[otherSide(side)]];
  const [ownKey, fullKey] = [phraseKey(own, example), phraseKey(own, term)];
  const isOpaque = term === example && isAcronym(writtenForm(own, example));
  const termLength = isOpaque ? LETTERS_OF_WORD * ownKey.length : weighWord(fullKey);
  const termWords = isOpaque ? ownKey.length : contentWords(own, term);
  const termGrammar = term.end - term.start - contentWords(own, term);
  const wordAt = (token: number) => text.vocabulary.words[text.tokens.word[token]] ?? '';

  const termZipf = rarestZipf(own, term);

  return ({ key, example: range }: Phrase) => {
    const { start, end } = range;
    const last = end - 1;
    const words = contentWords(text, range);
    const lengthRatio = key === ownKey ? 0 : Math.log((weighWord(key) + PADDING) / (termLength + PADDING));
    const hasOkurigana = last > start && isHiragana(wordAt(last));
    const kind = kindAt(key, key.length - 1);
    const zipf = rarestZipf(text, range);
    return {
      startsWithFunctionWord: Number(isFunctionToken(text, start) && !isFunctionToken(own, term.start)),
      endsWithFunctionWord: Number(isFunctionToken(text, last) && !isFunctionToken(own, term.end - 1) && !hasOkurigana),
      startsWithCharacter: Number(last > start && isLoneCharacter(text, start)),
      endsWithCharacter: Number(last > start && isLoneCharacter(text, last)),
      followsNumber: Number(isLoneCharacter(text, start) && BEFORE_CLASSIFIER.test(wordAt(start - 1))),
      functionWords: Math.max(0, end - start - words - termGrammar),
      startsAtHyphen: Number(followsHyphen(text, start)),
      lengthRatio,
      moreWords: words - termWords,
      isUnspaced: Number(isUnspacedKind(kind)),
      oneCharacter: Number(isUnspacedKind(kind) && key.length === 1),
      firstWordStarts: Math.log(edgeRate(text, start, 'before')),
      lastWordEnds: Math.log(edgeRate(text, last, 'after')),
      rarestZipf: zipf,
      rarerThanTerm: termZipf - zipf,
      firstZipf: zipfAt(text, start),
      lastZipf: zipfAt(text, last),
      words,
      termWords,
      termIsUnspaced: Number(isUnspacedKind(kindAt(fullKey, 0))),
    };
  };
}
