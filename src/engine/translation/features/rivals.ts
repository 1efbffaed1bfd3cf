/** Trees see one phrase at a time, so they are told how it compares with the term's other phrases on what matters most. */
import type { Description } from './index';

const meritsOf = ({ counts, links, known }: Description) => ({
  votes: Math.log(counts.weightedVotes + Number.EPSILON),
  dice: counts.dice,
  recall: counts.weightedRecall,
  coverage: links.coverage,
  known: known.termMean,
});

type Merits = ReturnType<typeof meritsOf>;

/** Some phrases' votes together, and the best that any of them has. */
function pool(phrases: readonly Description[]) {
  let [votes, recall, dice, coverage] = [0, 0, 0, 0];
  for (const { counts, links } of phrases) {
    votes += counts.weightedVotes;
    recall = Math.max(recall, counts.weightedRecall);
    dice = Math.max(dice, counts.dice);
    coverage = Math.max(coverage, links.coverage);
  }
  return { votes, recall, dice, coverage };
}

/** By phrase: how far it lies behind the best, and ahead of its own longer and shorter cuts. */
export function rivalFeatures(keys: readonly string[], phrases: readonly Description[]) {
  const merits = phrases.map(meritsOf);
  const names = Object.keys(merits[0]) as (keyof Merits)[];
  const bests = names.map((name) => Math.max(...merits.map((own) => own[name])));
  const [longerCuts, shorterCuts] = [0, 1].map(() => keys.map((): Description[] => []));
  for (let long = 0; long < keys.length; long++) {
    for (let short = 0; short < keys.length; short++) {
      if (keys[short].length >= keys[long].length || !keys[long].includes(keys[short])) continue;
      longerCuts[short].push(phrases[long]);
      shorterCuts[long].push(phrases[short]);
    }
  }
  return merits.map((own, k) => {
    const behind = { ...own };
    names.forEach((name, column) => (behind[name] = bests[column] - own[name]));
    const [longer, shorter] = [pool(longerCuts[k]), pool(shorterCuts[k])];
    const cuts = {
      votesOfLonger: longer.votes,
      votesOfShorter: shorter.votes,
      recallOverLonger: own.recall - longer.recall,
      diceOverLonger: own.dice - longer.dice,
      diceOverShorter: own.dice - shorter.dice,
      coverageOverShorter: own.coverage - shorter.coverage,
    };
    return { behind, cuts };
  });
}
