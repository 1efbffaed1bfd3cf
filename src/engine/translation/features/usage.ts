import { otherSide } from '../../model/sides';
import type { TokenRange } from '../../model/span';
import type { TokenizedText } from '../../model/text';
import { groupSize } from '../../stats/groups';
import { sampleUses } from '../../text/find-phrase';
import { freedom, isMarkedEdge, isNaturalEdge } from '../edges';
import type { TermEvidence } from '../evidence';
import type { Phrase } from '../phrases';

/** How well a phrase holds together and stands apart, over the places given. */
function edgeFeatures(text: TokenizedText, starts: readonly number[], ends: readonly number[]): number[] {
  let natural = 0;
  let marked = 0;
  starts.forEach((start, k) => {
    if (isNaturalEdge(text, start, 'before') && isNaturalEdge(text, ends[k], 'after')) natural++;
    if (isMarkedEdge(text, start) && isMarkedEdge(text, ends[k])) marked++;
  });
  return [
    ...Object.values(freedom(text, starts, 'before')),
    ...Object.values(freedom(text, ends, 'after')),
    Math.sqrt(natural / (starts.length + 1)),
    Math.sqrt(marked / (starts.length + 1)),
  ];
}

/** How a phrase is used opposite the term, and in the whole text. */
export function usageFeatures(
  { linker, side, frequency, weights }: TermEvidence,
  { example, votes, guesses }: Phrase,
  places: readonly (TokenRange | undefined)[],
): number[] {
  const text = linker.bitext[otherSide(side)];
  const found = places.filter((place) => place !== undefined);
  const recall = found.length / places.length;
  const uses = sampleUses(text, example);
  const pairedUses = uses.weight * uses.starts.filter((start) => linker.segmentOf[otherSide(side)][start] >= 0).length;
  const together = recall * frequency;
  const alone = Math.max(together, pairedUses);
  const weighted = (valueAt: (k: number) => number) => weights.reduce((sum, weight, k) => sum + weight * valueAt(k), 0);
  const ownShare = (token: number) => Math.min(1, together / groupSize(text.occurrences, text.tokens.stem[token]));

  const counts = {
    logVotes: Math.log(0.002 + votes / places.length),
    votes: votes / places.length,
    logWeightedVotes: Math.log(0.002 + weighted((k) => guesses[k]?.share ?? 0)),
    bestShare: example.share,
    logRecall: Math.log(recall),
    recall,
    logWeightedRecall: Math.log(weighted((k) => Number(places[k] !== undefined))),
    logPrecision: Math.log(together / alone),
    dice: (2 * together) / (frequency + alone),
    seenOnce: Number(found.length === 1),
    firstWordIsItsOwn: Math.log(ownShare(example.start)),
    lastWordIsItsOwn: Math.log(ownShare(example.end - 1)),
  };
  const endsAnywhere = uses.starts.map((start) => start + example.end - example.start);
  const [starts, ends] = [found.map(({ start }) => start), found.map(({ end }) => end)];
  return Object.values(counts).concat(edgeFeatures(text, starts, ends), edgeFeatures(text, uses.starts, endsAnywhere));
}
