import type { KnownPair } from '../engine/lexicon/known-pairs';
import { withHabits } from '../engine/links/habits';
import { buildLinkCorpus, type LinkText, shardCorpus } from '../engine/links/link-corpus';
import { compactModel, type LinkModel } from '../engine/links/link-model';
import { addUp, estimateProbabilities, evenCounts, type LinkRound, withTrust } from '../engine/links/link-training';
import { priorTrust } from '../engine/links/prior-trust';
import type { Segments } from '../engine/model/bitext';
import { mapSides, type Sides } from '../engine/model/sides';
import { sharedFloats } from '../engine/stats/arrays';
import type { JobContext } from './threads';

const roundsOf = (count: number, learns: LinkRound['learns']) => new Array<LinkRound['learns']>(count).fill(learns);

/** Rounds of expectation maximisation, IBM model 1 and then the hidden Markov model, and the smoothing between them. */
const TRAINING = {
  usual: { rounds: [...roundsOf(2, 'words'), ...roundsOf(3, 'words in order')], smoothing: 0.5 },
  /** In a large text further rounds mend single links, but no longer any term. */
  terms: { rounds: [...roundsOf(1, 'words'), ...roundsOf(1, 'words in order')], smoothing: 0.5 },
  /** What they mend is function words, which have habits, and which rare words would collect without more smoothing. */
  links: { rounds: [...roundsOf(2, 'words'), ...roundsOf(6, 'habits too')], smoothing: 20 },
};
/** With more word pairs than this to learn from, the training depends on its purpose. */
const PLENTY_OF_CELLS = 5_000_000;

/** Learns which words translate which from paired passages, in both directions at once. */
export async function trainLinks(
  texts: Sides<LinkText>,
  segments: Segments,
  { labels, known }: { readonly labels: Sides<readonly string[]>; readonly known: readonly KnownPair[] },
  { threads, report }: JobContext,
  purpose: 'terms' | 'links' = 'terms',
): Promise<LinkModel> {
  const corpus = buildLinkCorpus(texts, segments);
  const { partners } = corpus;
  const trust = priorTrust(partners, labels, known);
  const shards = shardCorpus(corpus, threads.count);
  const { rounds, smoothing } = TRAINING[corpus.cells.items.length > PLENTY_OF_CELLS ? purpose : 'usual'];
  const probabilities = sharedFloats(2 * partners.items.length);
  const estimate = (counts: Uint32Array) =>
    estimateProbabilities(counts, partners, texts.target.unlinked.length, smoothing, probabilities);

  let [counts, learned] = [withTrust(evenCounts(corpus, partners.items.length), trust), texts];
  for (const [round, learns] of rounds.entries()) {
    report({ stage: 'lexicon', done: round / rounds.length });
    const habits = mapSides(learned, ({ unlinked, jumps }) => ({ unlinked, jumps }));
    const shared = { probabilities: estimate(counts), habits, learns };
    const found = await Promise.all(shards.map((shard) => threads.run('countLinks', { ...shard, ...shared })));
    counts = withTrust(addUp(found.map(({ links }) => links)), trust);
    if (learns === 'habits too')
      learned = mapSides(texts, (text, side) => withHabits(text, addUp(found.map(({ tallies }) => tallies[side]))));
  }
  return compactModel({ texts: learned, partners, trust, probabilities: estimate(counts) }, counts);
}
