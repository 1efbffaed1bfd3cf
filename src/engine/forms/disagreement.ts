/** An adjective that does not agree with the noun before it belongs to an earlier one: `tipos de campo disponibles`. */
import { languageOf } from '../languages';
import { Gap, type TokenizedText, wordAt } from '../model/text';
import { agreeingAdjective, genderOfNoun, lemmaIn, pluralOfNoun } from '../packs/inflection';
import { type Pack, zipfOf } from '../packs/pack';
import { Tag, type Tags } from '../packs/tagger';
import { lemmaPackOf } from '../text/lemmas';

/** Only after a listed noun that is plainly a singular, which French `prix` and Spanish `crisis` are not. */
function disagree(pack: Pack, noun: string, adjective: string): boolean {
  if (zipfOf(pack, noun) === 0 || lemmaIn(pack, noun, 'noun') !== noun || pluralOfNoun(pack, noun) === noun)
    return false;
  const agreeing = agreeingAdjective(pack, adjective, genderOfNoun(pack, noun), 'Sing');
  return agreeing !== adjective && zipfOf(pack, agreeing) > 0;
}

/** Tells whether a token is a noun that the adjective after it disagrees with. Case endings would hide that. */
export function disagreementTeller(text: TokenizedText, tags: Tags): (token: number) => boolean {
  const { adjectivesFollow, nounsInflectFor } = languageOf(text.language);
  const pack = tags.fromPack && adjectivesFollow && nounsInflectFor === 'number' ? lemmaPackOf(text) : undefined;
  return (token) =>
    pack !== undefined &&
    text.tokens.gap[token + 1] === Gap.Space &&
    tags.best(token) === Tag.Noun &&
    (tags.best(token + 1) === Tag.Adjective || tags.best(token + 1) === Tag.Verb) &&
    disagree(pack, wordAt(text, token), wordAt(text, token + 1));
}
