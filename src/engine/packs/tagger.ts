import { isTiedEnding } from '../languages/tied-endings';
import { isNumber, isWordKind, kindAt } from '../model/characters';
import { isFunctionToken, tokenCount, type TokenizedText, wordAt } from '../model/text';
import { packOf } from './loading';
import { type Pack, WEIGHT_STEP, zipfOf } from './pack';
import { classOf, isInReach, OFFSETS, PLACE_CLUE_COUNT, placeClues, wordClues } from './tag-clues';
import { mixHash } from './word-table';

/** Coarse parts of speech, the same in every language. */
export const Tag = {
  Noun: 0,
  Name: 1,
  Adjective: 2,
  Verb: 3,
  Adverb: 4,
  Adposition: 5,
  Determiner: 6,
  Conjunction: 7,
  Pronoun: 8,
  Number: 9,
  /** Auxiliary verbs too. */
  Particle: 10,
  Other: 11,
} as const;

export const TAG_COUNT = 12;

/** The parts of speech of a text's tokens. A token is tagged when it is first asked about. */
export interface Tags {
  /** False without a pack, when the chances only tell function words, numbers and other words apart. */
  readonly fromPack: boolean;
  /** From 0 to 1. */
  chance(token: number, tag: number): number;
  best(token: number): number;
}

/** Writes a score for each tag; the chances are in proportion to their exponentials. */
type Scorer = (token: number, scores: Float32Array) => void;

/** Where a clue's weights begin. */
export const weightsOfClue = (clue: number, weightCount: number): number =>
  (mixHash(clue) & (weightCount / TAG_COUNT - 1)) * TAG_COUNT;

/** A linear model. What a word adds to its own token and to its neighbours is summed once. */
function packScorer(text: TokenizedText, { words, tagger: { weights } }: Pack): Scorer {
  const { word, gap } = text.tokens;
  const spellings = text.vocabulary.words;
  const sums = new Int16Array(spellings.length * OFFSETS.length * TAG_COUNT);
  const isSummed = new Uint8Array(spellings.length * OFFSETS.length);
  const classes = new Int32Array(spellings.length).fill(-1);
  const classOfWord = (id: number) => (classes[id] < 0 ? (classes[id] = classOf(words, spellings[id])) : classes[id]);
  const clues = new Int32Array(PLACE_CLUE_COUNT);
  const steps = new Int32Array(TAG_COUNT);

  function sumWord(id: number, place: number): number {
    const slot = id * OFFSETS.length + place;
    if (isSummed[slot]) return slot * TAG_COUNT;
    isSummed[slot] = 1;
    for (const clue of wordClues(words, spellings[id], OFFSETS[place])) {
      const row = weightsOfClue(clue, weights.length);
      for (let tag = 0; tag < TAG_COUNT; tag++) sums[slot * TAG_COUNT + tag] += weights[row + tag];
    }
    return slot * TAG_COUNT;
  }

  return (token, scores) => {
    steps.fill(0);
    for (let place = 0; place < OFFSETS.length; place++) {
      if (!isInReach(gap, token, OFFSETS[place])) continue;
      const row = sumWord(word[token + OFFSETS[place]], place);
      for (let tag = 0; tag < TAG_COUNT; tag++) steps[tag] += sums[row + tag];
    }
    placeClues(text, token, classOfWord, clues);
    for (let k = 0; k < PLACE_CLUE_COUNT; k++) {
      const row = weightsOfClue(clues[k], weights.length);
      for (let tag = 0; tag < TAG_COUNT; tag++) steps[tag] += weights[row + tag];
    }
    for (let tag = 0; tag < TAG_COUNT; tag++) scores[tag] = steps[tag] * WEIGHT_STEP;
  };
}

const scoresOf = (shares: Partial<Record<keyof typeof Tag, number>>) =>
  Object.keys(Tag).map((name) => Math.log(shares[name as keyof typeof Tag] ?? 0));

/** Roughly how each kind of word divides among the tags in written prose. */
const GUESSES = {
  functionWord: scoresOf({ Adposition: 30, Determiner: 20, Conjunction: 15, Pronoun: 15, Particle: 15, Adverb: 5 }),
  contentWord: scoresOf({ Noun: 55, Name: 5, Adjective: 17, Verb: 18, Adverb: 5 }),
  number: scoresOf({ Number: 1 }),
  mark: scoresOf({ Other: 1 }),
};

/** Treebanks keep an ending with its word, so a pack would give it that word's tag. */
const TIED_ENDING = scoresOf({ Particle: 1 });

const guessingScorer =
  (text: TokenizedText): Scorer =>
  (token, scores) => {
    const word = wordAt(text, token);
    if (!isWordKind(kindAt(word, 0))) scores.set(GUESSES.mark);
    else if (isNumber(word)) scores.set(GUESSES.number);
    else scores.set(isFunctionToken(text, token) ? GUESSES.functionWord : GUESSES.contentWord);
  };

/** Chances are kept as bytes, and a score this far below the best rounds to none. */
const [CERTAIN, NEGLIGIBLE] = [255, -6.5];

export function tagText(text: TokenizedText, pack: Pack | undefined): Tags {
  const score = pack ? packScorer(text, pack) : guessingScorer(text);
  const chances = new Uint8Array(tokenCount(text) * TAG_COUNT);
  const bestTags = new Int8Array(tokenCount(text)).fill(-1);
  const scores = new Float32Array(TAG_COUNT);

  function tagToken(token: number): number {
    if (isTiedEnding(text, token)) scores.set(TIED_ENDING);
    else score(token, scores);
    let [best, sum] = [0, 0];
    for (let tag = 1; tag < TAG_COUNT; tag++) if (scores[tag] > scores[best]) best = tag;
    const highest = scores[best];
    for (let tag = 0; tag < TAG_COUNT; tag++) {
      sum += scores[tag] = scores[tag] - highest < NEGLIGIBLE ? 0 : Math.exp(scores[tag] - highest);
    }
    for (let tag = 0; tag < TAG_COUNT; tag++) chances[token * TAG_COUNT + tag] = (scores[tag] / sum) * CERTAIN + 0.5;
    return (bestTags[token] = best);
  }

  return {
    fromPack: pack !== undefined,
    best: (token) => (bestTags[token] < 0 ? tagToken(token) : bestTags[token]),
    chance(token, tag) {
      if (bestTags[token] < 0) tagToken(token);
      return chances[token * TAG_COUNT + tag] / CERTAIN;
    },
  };
}

const knownTags = new WeakMap<object, Tags>();
const knownZipfs = new WeakMap<object, Float32Array>();

/** The same object for the same tokens, so that all stages on a thread share the work. */
export function tagsOf(text: TokenizedText): Tags {
  const tags = knownTags.get(text.tokens) ?? tagText(text, packOf(text));
  knownTags.set(text.tokens, tags);
  return tags;
}

/** By word id: its Zipf frequency in general language (see `zipfOf`). Undefined without a pack. */
export function zipfsOf(text: TokenizedText): Float32Array | undefined {
  const pack = packOf(text);
  if (!pack) return undefined;
  const zipfs =
    knownZipfs.get(text.vocabulary) ?? Float32Array.from(text.vocabulary.words, (word) => zipfOf(pack, word));
  knownZipfs.set(text.vocabulary, zipfs);
  return zipfs;
}
