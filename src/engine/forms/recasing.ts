/** Changes the capitals of a written phrase, word by word. */
import { languageOf } from '../languages';
import { type TokenRange, tokensOf } from '../model/span';
import { Gap, isFunctionToken, type TokenizedText, wordAt } from '../model/text';
import { isInCapitals } from '../model/written-tokens';
import { packOf } from '../packs/loading';
import { isShouted } from '../packs/shouting';
import { Tag, tagsOf } from '../packs/tagger';
import { inLowerCase } from '../text/standard-spelling';
import { writtenForm } from '../text/written';

/** A longer word that has its capitals by right may be a name. */
const LONGEST_ACRONYM = 3;

type Recase = (token: number, written: string) => string;

function recased(text: TokenizedText, { start, end }: TokenRange, form: string, recase: Recase): string {
  let [changed, done] = ['', 0];
  for (let token = start; token < end; token++) {
    const written = writtenForm(text, { start: token, end: token + 1 });
    const from = form.indexOf(written, done);
    if (from < 0) return form;
    changed += form.slice(done, from) + recase(token, written);
    done = from + written.length;
  }
  return changed + form.slice(done);
}

/** A written `form` that begins with some tokens, with those in small letters. */
export const lowered = (text: TokenizedText, tokens: TokenRange, form: string): string =>
  form === form.toLowerCase()
    ? form
    : recased(text, tokens, form, (token, written) => inLowerCase(text, token, written));

export const holdsShouting = (text: TokenizedText, place: TokenRange): boolean =>
  tokensOf(place).some((token) => isShouted(text, token));

/** Where nouns have capitals: whether a token opens a word that has one. */
function opensNoun(text: TokenizedText, token: number): boolean {
  const { gap } = text.tokens;
  let last = token;
  while (gap[last + 1] === Gap.Joined) last++;
  return gap[token] !== Gap.Joined && !isFunctionToken(text, token) && tagsOf(text).best(last) <= Tag.Name;
}

/**
 * A phrase from a passage in capitals, as running text would have it: `USB cable`. It stays where that cannot be told:
 * with a name, whose other words may have capitals too, and with a German `SS`, which may be `ß`.
 */
export function withoutShouting(text: TokenizedText, place: TokenRange, form: string): string {
  if (!holdsShouting(text, place)) return form;
  const { capitalizesNouns } = languageOf(text.language);
  const mayBeName = (token: number) =>
    isInCapitals(text, token) && !isShouted(text, token) && wordAt(text, token).length > LONGEST_ACRONYM;
  if (!packOf(text) || tokensOf(place).some(mayBeName) || (capitalizesNouns && form.includes('SS'))) return form;
  return recased(text, place, form, (token, written) => {
    const isLetter = written.length === 1 && (isFunctionToken(text, token) || text.tokens.gap[token] === Gap.Hyphen);
    if (!isShouted(text, token) && !(isLetter && token > place.start && token < place.end - 1)) return written;
    const word = inLowerCase(text, token, written);
    return capitalizesNouns && opensNoun(text, token) ? written[0] + word.slice(1) : word;
  });
}
