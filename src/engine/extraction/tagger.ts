export const Tag = { Other: 0, Noun: 1, Adjective: 2, Verb: 3, Preposition: 4 } as const;
export const TAG_COUNT = 5;

const TAG_OF_NAME = new Map<string, number>([
  ['NOUN', Tag.Noun],
  ['PROPN', Tag.Noun],
  ['X', Tag.Noun],
  ['ADJ', Tag.Adjective],
  ['VERB', Tag.Verb],
  ['ADP', Tag.Preposition],
]);

/** Tags English words in context. `marks` holds the punctuation before each word, or the empty string. */
export type Tagger = (words: readonly string[], marks: readonly string[]) => Uint8Array;

/** Stands in for what the library would cut in two or be slow on, which keeps its tokens in step with ours. */
const plain = (word: string) => (/^[A-Za-z]{1,30}$/.test(word) ? word : /^\p{N}/u.test(word) ? '2' : 'thing');

async function createTagger(): Promise<Tagger> {
  const [{ default: winkNlp }, { default: model }] = await Promise.all([
    import('wink-nlp'),
    import('wink-eng-lite-web-model'),
  ]);
  const nlp = winkNlp(model, ['pos']);
  return (written, marks) => {
    const words = written.map(plain);
    const tokens = nlp.readDoc(words.map((word, k) => (marks[k] ? `${marks[k]} ${word}` : word)).join(' ')).tokens();
    const [values, names] = [tokens.out(), tokens.out(nlp.its.pos)];
    const tags = new Uint8Array(words.length);
    // The library still splits a few words, such as `cannot`, so its tokens are counted off by their letters.
    for (let k = 0, token = 0; k < words.length; k++) {
      if (marks[k]) token++;
      tags[k] = TAG_OF_NAME.get(names[token]) ?? Tag.Other;
      for (let letters = 0; letters < words[k].length && token < values.length;) letters += values[token++].length;
    }
    return tags;
  };
}

let tagger: Promise<Tagger> | undefined;

/** The library throws once it has been set up twenty times, so there is one tagger. */
export const loadTagger = (): Promise<Tagger> => (tagger ??= createTagger());
