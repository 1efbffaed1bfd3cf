import { Gap, type TokenizedText } from '../model/text';
import { mendTags } from './mend-tags';
import { loadTagger, TAG_COUNT, type Tagger } from './tagger';

/** About this many tokens are tagged in their sentences. Higher tells nouns from verbs better in long texts, slower. */
const TAGGING_BUDGET = 80_000;
/** A text without punctuation is tagged in pieces of this many tokens. */
const MAX_PIECE = 60;
const UNTAGGED = TAG_COUNT;

function tagSample({ content, tokens }: TokenizedText, tagger: Tagger): Uint8Array {
  const count = tokens.word.length;
  const tags = new Uint8Array(count).fill(UNTAGGED);
  const sample: number[] = [];
  for (let start = 0, end = 1; start < count; start = end++) {
    while (end < count && end - start < MAX_PIECE && tokens.gap[end] < Gap.Sentence) end++;
    if (sample.length > (start * TAGGING_BUDGET) / count) continue;
    for (let token = start; token < end; token++) sample.push(token);
  }
  const markBefore = (token: number, k: number) =>
    tokens.gap[token] >= Gap.Clause || sample[k - 1] !== token - 1 ? '.' : tokens.gap[token] === Gap.Mark ? ',' : '';
  const words = sample.map((token) => content.slice(tokens.from[token], tokens.to[token]));
  tagger(words, sample.map(markBefore)).forEach((tag, k) => (tags[sample[k]] = tag));
  return tags;
}

/** By word id: its most frequent tag in the sample, or else its tag when it stands alone. */
function usualTags({ tokens, vocabulary }: TokenizedText, tags: Uint8Array, tagger: Tagger): Uint8Array {
  const { words } = vocabulary;
  const votes = new Uint32Array(words.length * TAG_COUNT);
  const usual = new Uint8Array(words.length).fill(UNTAGGED);
  tags.forEach((tag, token) => {
    if (tag === UNTAGGED) return;
    const id = tokens.word[token];
    const count = ++votes[id * TAG_COUNT + tag];
    if (usual[id] === UNTAGGED || count > votes[id * TAG_COUNT + usual[id]]) usual[id] = tag;
  });
  const unseen = [...words.keys()].filter((id) => usual[id] === UNTAGGED);
  const alone = tagger(
    unseen.map((id) => words[id]),
    unseen.map(() => '.'),
  );
  unseen.forEach((id, k) => (usual[id] = alone[k]));
  return usual;
}

/**
 * A part of speech for each token. The tagger is too slow for a whole book, so it reads sentences spread over the text,
 * and elsewhere a word has the tag that it mostly had in those.
 */
export async function tagEnglish(text: TokenizedText): Promise<Uint8Array> {
  const tagger = await loadTagger();
  const tags = tagSample(text, tagger);
  const usual = usualTags(text, tags, tagger);
  const filled = tags.map((tag, token) => (tag === UNTAGGED ? usual[text.tokens.word[token]] : tag));
  mendTags(text, filled);
  return filled;
}
