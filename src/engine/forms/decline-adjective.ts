import { languageOf } from '../languages';
import { type TokenizedText, wordAt } from '../model/text';
import { agreeingAdjective, type Gender, type GrammaticalNumber, lemmaIn } from '../packs/inflection';
import type { Pack } from '../packs/pack';
import { isKnown, isRare } from './word-lemma';

/** The adjective at a token, as it stands in the nominative with a noun of some gender and number. */
export function declined(
  text: TokenizedText,
  pack: Pack,
  token: number,
  gender: Gender,
  number: GrammaticalNumber,
): string {
  const [word, { declineAdjective, agreeingEnding }] = [wordAt(text, token), languageOf(text.language)];
  if (agreeingEnding && number === 'Sing' && lemmaIn(pack, word) !== word) return lemmaIn(pack, word);
  if (declineAdjective && lemmaIn(pack, word, 'adjective') === word && lemmaIn(pack, word) === word) return word;
  const form =
    declineAdjective?.(word, number === 'Plur' ? number : gender) ?? agreeingAdjective(pack, word, gender, number);
  const stressed = languageOf(text.language).stressedAdjective?.(form) ?? form;
  return isKnown(text, pack, form) || isRare(pack, stressed) ? form : stressed;
}
