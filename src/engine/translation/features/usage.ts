import { otherSide } from '../../model/sides';
import type { TokenRange } from '../../model/span';
import type { TokenizedText } from '../../model/text';
import { groupSize } from '../../stats/groups';
import { sampleUses } from '../../text/find-phrase';
import { freedom, isMarkedEdge, isNaturalEdge } from '../edges';
import type { TermEvidence } from '../evidence';
import type { Phrase } from '../phrases';

/** How well a phrase holds together and stands apart, over the places given. */
function edgeFeatures(text: TokenizedText, starts: readonly number[], ends: readonly number[]) {
  let natural = 0;
  let marked = 0;
  starts.forEach((start, k) => {
    if (isNaturalEdge(text, start, 'before') && isNaturalEdge(text, ends[k], 'after')) natural++;
    if (isMarkedEdge(text, start) && isMarkedEdge(text, ends[k])) marked++;
  });
  const [before, after] = [freedom(text, starts, 'before'), freedom(text, ends, 'after')];
  return {
    naturalBefore: before.natural,
    naturalAfter: after.natural,
    contentBefore: before.boundToContent,
    contentAfter: after.boundToContent,
    grammarBefore: before.boundToGrammar,
    grammarAfter: after.boundToGrammar,
    character: Math.max(before.boundToCharacter, after.boundToCharacter),
    dependsBefore: before.neighbourDepends,
    dependsAfter: after.neighbourDepends,
    natural: natural / (starts.length + 1),
    marked: marked / (starts.length + 1),
  };
}

/** How a phrase is used opposite the term, and in the whole text. */
export function usageFeatures(
  { linker, side, frequency, weights }: TermEvidence,
  { example, votes, guesses }: Phrase,
  places: readonly (TokenRange | undefined)[],
) {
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
    votes: votes / places.length,
    weightedVotes: weighted((k) => guesses[k]?.share ?? 0),
    bestShare: example.share,
    recall,
    weightedRecall: weighted((k) => Number(places[k] !== undefined)),
    precision: together / alone,
    dice: (2 * together) / (frequency + alone),
    found: found.length,
    foundElsewhere: alone - together,
    firstWordIsItsOwn: ownShare(example.start),
    lastWordIsItsOwn: ownShare(example.end - 1),
  };
  const endsAnywhere = uses.starts.map((start) => start + example.end - example.start);
  const [starts, ends] = [found.map(({ start }) => start), found.map(({ end }) => end)];
  return {
    counts,
    opposite: edgeFeatures(text, starts, ends),
    anywhere: edgeFeatures(text, uses.starts, endsAnywhere),
  };
}
