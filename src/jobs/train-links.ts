import type { KnownPair } from '../engine/lexicon/known-pairs';
import { buildLinkCorpus, type LinkText, shardCorpus } from '../engine/links/link-corpus';
import { compactModel, type LinkModel } from '../engine/links/link-model';
import { estimateProbabilities, evenCounts, sumCounts } from '../engine/links/link-training';
import { priorTrust } from '../engine/links/prior-trust';
import type { Segments } from '../engine/model/bitext';
import { mapSides, type Sides } from '../engine/model/sides';
import type { JobContext } from './threads';

/** Rounds of expectation maximisation: IBM model 1, and then the hidden Markov model. */
const ROUNDS = { full: { unordered: 2, ordered: 3 }, quick: { unordered: 1, ordered: 1 } };
/** With more word pairs to learn from than this, further rounds still mend single links, but no longer any term. */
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
  const unlinked = mapSides(texts, (text) => text.unlinked);
  const estimate = (counts: Uint32Array) => estimateProbabilities(counts, partners, unlinked.target.length);

  let counts = sumCounts([evenCounts(corpus, partners.items.length)], trust);
  const isPlenty = purpose === 'terms' && corpus.cells.items.length > PLENTY_OF_CELLS;
  const { unordered, ordered } = isPlenty ? ROUNDS.quick : ROUNDS.full;
  const rounds = unordered + ordered;
  for (let round = 0; round < rounds; round++) {
    report({ stage: 'lexicon', done: round / rounds });
    const shared = { probabilities: estimate(counts), unlinked, usesOrder: round >= unordered };
    const found = await Promise.all(shards.map((shard) => threads.run('countLinks', { ...shard, ...shared })));
    counts = sumCounts(found, trust);
  }
  return compactModel({ texts, partners, trust, probabilities: estimate(counts) }, counts);
}
