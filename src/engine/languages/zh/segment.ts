import { segmentRuns } from '../scripts/segmenter';

const LONGEST_WORD = 4;
/** What a dictionary word counts for where the segmenter cut otherwise. Higher trusts the dictionary more. */
const LISTED_CREDIT = 0.3;
/** The count of a character that was never seen alone. */
const UNSEEN_COUNT = 0.1;

/** Both dictionaries know far more words in simplified characters. Keeps every offset. */
async function simplifier(): Promise<(text: string) => string> {
  const simplify = (await import('opencc-js/t2cn')).Converter({ from: 't', to: 'cn' });
  const known = new Map<string, string>();
  const simplifyCharacter = (character: string) => {
    const simple = known.get(character) ?? simplify(character);
    known.set(character, simple);
    return simple.length === 1 ? simple : character;
  };
  return (text) => text.split('').map(simplifyCharacter).join('');
}

/** How often each word is used, by the segmenter's cuts and by where the listed words could stand. */
function countWords(texts: readonly string[], counts: readonly number[], listed: ReadonlySet<string>) {
  const uses = new Map<string, number>();
  const add = (word: string, count: number) => uses.set(word, (uses.get(word) ?? 0) + count);
  segmentRuns(texts).forEach((parts, run) => {
    for (const part of parts) add(part, counts[run]);
    const text = texts[run];
    for (let from = 0; from + 1 < text.length; from++) {
      for (let to = from + 2; to <= Math.min(text.length, from + 3); to++) {
        const word = text.slice(from, to);
        if (listed.has(word)) add(word, LISTED_CREDIT * counts[run]);
      }
    }
  });
  return uses;
}

const isLowSurrogate = (code: number) => code >= 0xdc00 && code <= 0xdfff;

/** Where the words end in the likeliest way to write a run as a sequence of words. */
function likeliestEnds(text: string, uses: ReadonlyMap<string, number>, total: number): number[] {
  const [costs, starts] = [[0], [0]];
  for (let to = 1; to <= text.length; to++) {
    const last = to - (isLowSurrogate(text.charCodeAt(to - 1)) ? 2 : 1);
    costs[to] = Infinity;
    if (isLowSurrogate(text.charCodeAt(to))) continue;
    for (let from = Math.max(0, to - LONGEST_WORD); from <= last; from++) {
      const count = uses.get(text.slice(from, to)) ?? (from === last ? UNSEEN_COUNT : 0);
      const cost = count ? costs[from] + Math.log(total / count) : Infinity;
      if (cost < costs[to]) [costs[to], starts[to]] = [cost, from];
    }
  }
  const ends: number[] = [];
  for (let to = text.length; to > 0; to = starts[to]) ends.push(to);
  return ends.reverse();
}

/**
 * The platform's segmenter lacks many words (持牌, 计时) and knows nothing of this text. So its words and CC-CEDICT's
 * compete, by how often this text uses each. `counts` says how often each run occurs.
 */
export async function segmentChinese(texts: readonly string[], counts: readonly number[]): Promise<string[][]> {
  const [simplify, { headwords }] = await Promise.all([simplifier(), import('virtual:cc-cedict-headwords')]);
  const simple = texts.map(simplify);
  const uses = countWords(simple, counts, new Set(headwords.split(' ')));
  const total = [...uses.values()].reduce((sum, count) => sum + count, 1);
  return texts.map((text, run) =>
    likeliestEnds(simple[run], uses, total).map((to, k, ends) => text.slice(ends[k - 1] ?? 0, to)),
  );
}
