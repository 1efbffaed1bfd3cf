/** Where a text has a phrase that the dictionaries list. */
import { languageOf } from '../languages';
import type { TokenRange } from '../model/span';
import { type TokenizedText, wordAt } from '../model/text';
import { packOf } from '../packs/loading';
import { type Pack, zipfOf } from '../packs/pack';
import { isSetPhrase, keyOfWord } from '../packs/set-phrases';
import { recentAnswers } from '../stats/recent-answers';
import { followsClosely } from './token-traits';

/** A listed phrase is sought this many tokens to either side. */
const REACH = 3;

const knownKeys = new WeakMap<TokenizedText['vocabulary'], string[]>();

function keyAt(text: TokenizedText, pack: Pack, { start, end }: TokenRange): string {
  const keys = knownKeys.get(text.vocabulary) ?? [];
  knownKeys.set(text.vocabulary, keys);
  let key = '';
  for (let token = start; token < end; token++)
    key += keys[text.tokens.word[token]] ??= keyOfWord(pack, text.language, wordAt(text, token));
  return key;
}

export function isSetPhraseAt(text: TokenizedText, range: TokenRange): boolean {
  const pack = packOf(text);
  return pack !== undefined && isSetPhrase(pack, keyAt(text, pack, range));
}

function isListedAcross(text: TokenizedText, edge: number): boolean {
  const pack = packOf(text);
  if (!pack?.setPhrases) return false;
  const { isCutByPack } = languageOf(text.language);
  for (let start = edge - 1; start >= edge - REACH && followsClosely(text, start + 1); start--) {
    for (let end = edge + 1; end <= edge + REACH && followsClosely(text, end - 1); end++) {
      const key = keyAt(text, pack, { start, end });
      if (isSetPhrase(pack, key) || (isCutByPack && zipfOf(pack, key) > 0)) return true;
    }
  }
  return false;
}

/** A term's phrases share a few edges. */
const edgesAsked = recentAnswers<TokenizedText, number, boolean>(256);

/** Whether a set phrase runs across the edge before a token. Without spaces, a long word of the pack's is one too. */
export const cutsListedPhrase = (text: TokenizedText, edge: number): boolean =>
  edgesAsked(text, edge, () => isListedAcross(text, edge));
