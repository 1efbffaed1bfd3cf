import { languageOf } from '../languages';
import type { TokenizedText, Vocabulary } from '../model/text';
import { lemmaIn } from '../packs/inflection';
import { packOf } from '../packs/loading';
import { type Pack, zipfOf } from '../packs/pack';
import { Tag, tagsOf } from '../packs/tagger';

const verbsOfVocabulary = new WeakMap<Vocabulary, (string | undefined)[]>();

/** By word id: the verb of which it may be a conjugated form. */
function possibleVerbs({ words }: Vocabulary, pack: Pack, shape: RegExp): (string | undefined)[] {
  return words.map((word) => {
    const verb = shape.test(word) ? lemmaIn(pack, word, 'verb') : word;
    return verb !== word && zipfOf(pack, verb) > 0 ? verb : undefined;
  });
}

/** The dictionary form of a conjugated verb. The vocabulary cannot hold it: 呼び出し is a noun or a verb by what follows. */
export function dictionaryVerb(text: TokenizedText, token: number): string | undefined {
  let verbs = verbsOfVocabulary.get(text.vocabulary);
  if (!verbs) {
    const [pack, shape] = [packOf(text), languageOf(text.language).conjugatedVerb];
    verbsOfVocabulary.set(text.vocabulary, (verbs = pack && shape ? possibleVerbs(text.vocabulary, pack, shape) : []));
  }
  const verb = verbs[text.tokens.word[token]];
  return verb && tagsOf(text).best(token) === Tag.Verb ? verb : undefined;
}
