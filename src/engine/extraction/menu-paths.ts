/** `Choose Tools - Options` looks like a headword with its explanation, and a tagger may take its verb for a noun. */
import { Gap, tokenCount, type TokenizedText } from '../model/text';
import { isCapitalized, startsSentence } from '../text/token-traits';

const ARROW = /^\s(?:[-–>→▸›]|->)\s$/;
/** In tokens. What follows a headword is longer. */
const LONGEST_LABEL = 3;
/** A word that leads to so many different menus is no part of their names. */
const LEAST_MENUS = 3;

/** Whether a sentence opens with a word, a menu's name, an arrow and a short label. */
function opensPath(text: TokenizedText, token: number): boolean {
  const { from, to, gap } = text.tokens;
  const [menu, label] = [token + 1, token + 2];
  if (!startsSentence(text, token) || gap[menu] !== Gap.Space || gap[label] !== Gap.Mark) return false;
  if (!ARROW.test(text.content.slice(to[menu], from[label]))) return false;
  let end = label + 1;
  while (gap[end] <= Gap.Space) end++;
  return end - label <= LONGEST_LABEL && isCapitalized(text, menu) && isCapitalized(text, label);
}

/** The ids of the words with which a text tells its reader to open a menu. */
export function findMenuVerbs(text: TokenizedText): Set<number> {
  const { word } = text.tokens;
  const menusOf = new Map<number, Set<number>>();
  for (let token = 0; token < tokenCount(text); token++) {
    if (opensPath(text, token))
      menusOf.set(word[token], (menusOf.get(word[token]) ?? new Set<number>()).add(word[token + 1]));
  }
  return new Set([...menusOf].flatMap(([verb, menus]) => (menus.size >= LEAST_MENUS ? verb : [])));
}
