import { languageOf } from '../languages';
import { isHiragana } from '../model/characters';
import { Gap, type TokenizedText, type Vocabulary, wordAt } from '../model/text';
import { lemmaIn } from '../packs/inflection';
import { packOf } from '../packs/loading';
import { type Pack, zipfOf } from '../packs/pack';
import { Tag, tagsOf } from '../packs/tagger';
import { followsClosely } from '../text/token-traits';

const NOUN_STEM = /[きぎしちびみりけげせべめれえ]$/;
const NOUN_PARTICLE = /^(?:[のをがはと]|に(?:は|も|ついて)?)$/;

const verbsOfVocabulary = new WeakMap<Vocabulary, (string | undefined)[]>();

/** By word id: the verb of which it may be a conjugated form. */
function possibleVerbs({ words }: Vocabulary, pack: Pack, shape: RegExp): (string | undefined)[] {
  return words.map((word) => {
    const verb = shape.test(word) ? lemmaIn(pack, word, 'verb') : word;
    return verb !== word && zipfOf(pack, verb) > 0 ? verb : undefined;
  });
}

/**
 * The stem that serves as a noun, as 付き does in 符号付き整数 and 回り in 時計回りに. A conjugated one ends at a comma, or
 * goes on in hiragana that are no particle.
 */
function servesAsNoun(text: TokenizedText, token: number): boolean {
  if (!NOUN_STEM.test(wordAt(text, token))) return false;
  if (!followsClosely(text, token + 1)) return text.tokens.gap[token + 1] !== Gap.Mark;
  const next = wordAt(text, token + 1);
  return !isHiragana(next) || NOUN_PARTICLE.test(next);
}

/** The dictionary form of a conjugated verb. The vocabulary cannot hold it: 呼び出し is a noun or a verb by what follows. */
export function dictionaryVerb(text: TokenizedText, token: number): string | undefined {
  let verbs = verbsOfVocabulary.get(text.vocabulary);
  if (!verbs) {
    const [pack, shape] = [packOf(text), languageOf(text.language).conjugatedVerb];
    verbsOfVocabulary.set(text.vocabulary, (verbs = pack && shape ? possibleVerbs(text.vocabulary, pack, shape) : []));
  }
  const verb = verbs[text.tokens.word[token]];
  return verb && tagsOf(text).best(token) === Tag.Verb && !servesAsNoun(text, token) ? verb : undefined;
}
