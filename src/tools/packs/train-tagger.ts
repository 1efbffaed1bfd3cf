import { Gap, type TokenizedText } from '../../engine/model/text';
import { WEIGHT_STEP, type WordList } from '../../engine/packs/pack';
import { classOf, isInReach, OFFSETS, PLACE_CLUE_COUNT, placeClues, wordClues } from '../../engine/packs/tag-clues';
import { Tag, TAG_COUNT, weightsOfClue } from '../../engine/packs/tagger';
import { mixHash } from '../../engine/packs/word-table';
import { tokenize } from '../../engine/text/tokenize';
import type { Recipe } from './recipes';
import type { Sentence, TreebankWord } from './treebanks';

const TAG_OF_PART: Partial<Record<string, number>> = {
  NOUN: Tag.Noun,
  PROPN: Tag.Name,
  ADJ: Tag.Adjective,
  VERB: Tag.Verb,
  ADV: Tag.Adverb,
  ADP: Tag.Adposition,
  DET: Tag.Determiner,
  CCONJ: Tag.Conjunction,
  SCONJ: Tag.Conjunction,
  PRON: Tag.Pronoun,
  NUM: Tag.Number,
  PART: Tag.Particle,
  AUX: Tag.Particle,
};

/** A participle that only describes a noun is an adjective to us: `charged particle`, `lettre recommandée`. */
function describesNoun(word: TreebankWord, { words }: Sentence): boolean {
  const isBareParticiple = word.features.VerbForm === 'Part' && !words.some(({ head }) => words[head] === word);
  return word.part === 'VERB' && (word.relation === 'amod' || (word.relation === 'acl' && isBareParticiple));
}

export interface TaggedText {
  readonly text: TokenizedText;
  /** By token. */
  readonly tags: Uint8Array;
}

/** The sentences as Termwarp cuts them. A token that covers several of the treebank's words has its first content word's tag. */
export async function tagByTreebank(
  sentences: readonly Sentence[],
  language: string,
  { retag }: Recipe,
): Promise<TaggedText> {
  const content = sentences.map((sentence) => sentence.text).join('\n');
  const text = await tokenize({ name: 'treebank', content, language }, { keepLines: true });
  const { from, to, gap } = text.tokens;
  const tags = new Uint8Array(from.length);
  let [token, offset] = [0, 0];
  for (const sentence of sentences) {
    for (; from[token] <= offset + sentence.text.length; token++) {
      const covered = sentence.words.filter((word) => word.from + offset < to[token] && word.to + offset > from[token]);
      const found = covered.map((word) => {
        const part = retag?.(word, gap[token] === Gap.Joined) ?? (describesNoun(word, sentence) ? 'ADJ' : word.part);
        return TAG_OF_PART[part] ?? Tag.Other;
      });
      tags[token] = found.find((tag) => tag <= Tag.Verb) ?? found[0] ?? Tag.Other;
    }
    offset += sentence.text.length + 1;
  }
  return { text, tags };
}

const EPOCHS = 6;
const LEARNING_RATE = 0.12;
/** Each clue is hidden this often, so that the others learn to do without it, as they must for a new word. */
const DROPOUT = 0.2;
/** With more tokens than this, twice the rows are worth their bytes. */
const [SMALL_TREEBANK, ROWS] = [60_000, 2 ** 15];

/** By token: where the weights of its clues begin. */
function rowsOfTokens(text: TokenizedText, words: WordList, weightCount: number): Int32Array[] {
  const { word, gap } = text.tokens;
  const spellings = text.vocabulary.words;
  const ofWords = OFFSETS.map((offset) => spellings.map((spelling) => wordClues(words, spelling, offset)));
  const classes = spellings.map((spelling) => classOf(words, spelling));
  const ofPlace = new Int32Array(PLACE_CLUE_COUNT);
  return Array.from(word, (_, token) => {
    placeClues(text, token, (id) => classes[id], ofPlace);
    const near = OFFSETS.flatMap((offset, k) =>
      isInReach(gap, token, offset) ? ofWords[k][word[token + offset]] : [],
    );
    return Int32Array.from([...near, ...ofPlace], (clue) => weightsOfClue(clue, weightCount));
  });
}

/** Multinomial logistic regression by AdaGrad, with one step size for each clue. */
export function trainTagger({ text, tags }: TaggedText, words: WordList): Int8Array {
  const weights = new Float32Array((tags.length > SMALL_TREEBANK ? 2 * ROWS : ROWS) * TAG_COUNT);
  const squares = new Float32Array(weights.length / TAG_COUNT).fill(0.1);
  const rows = rowsOfTokens(text, words, weights.length);
  const errors = new Float64Array(TAG_COUNT);
  const shown = new Int32Array(rows.reduce((most, { length }) => Math.max(most, length), 0));
  let draws = 0;

  function learn(token: number): void {
    let count = 0;
    for (const row of rows[token]) if (mixHash(++draws) >= DROPOUT * 2 ** 32) shown[count++] = row;
    errors.fill(0);
    for (let k = 0; k < count; k++) for (let tag = 0; tag < TAG_COUNT; tag++) errors[tag] += weights[shown[k] + tag];
    let [sum, square] = [0, 0];
    for (let tag = 0; tag < TAG_COUNT; tag++) sum += errors[tag] = Math.exp(errors[tag] / (1 - DROPOUT));
    for (let tag = 0; tag < TAG_COUNT; tag++)
      square += (errors[tag] = errors[tag] / sum - Number(tag === tags[token])) ** 2;
    for (let k = 0; k < count; k++) {
      const step = LEARNING_RATE / Math.sqrt((squares[shown[k] / TAG_COUNT] += square));
      for (let tag = 0; tag < TAG_COUNT; tag++) weights[shown[k] + tag] -= step * errors[tag];
    }
  }

  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    const ranks = Uint32Array.from(tags, () => mixHash(++draws));
    for (const token of Uint32Array.from(tags.keys()).sort((first, second) => ranks[first] - ranks[second]))
      learn(token);
  }
  return Int8Array.from(weights, (weight) => Math.max(-127, Math.min(127, Math.round(weight / WEIGHT_STEP))));
}
