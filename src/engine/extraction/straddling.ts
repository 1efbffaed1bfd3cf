/** Terms nest, but seldom overlap: `Seng Index` straddles the end of `Hang Seng`, and is none. */
import { chanceOf, logOddsOf } from '../stats/boosted-trees';
import type { Candidate } from './candidates';

/** In log-odds, for the lead in termhood of the phrase that is straddled. */
const COST = 4;
/** A less likely phrase costs its neighbours next to nothing, and a book has a great many. */
const NEGLIGIBLE = 0.02;

/** By candidate: the least, over its places, of the termhood of the likeliest phrase that it straddles there. */
function straddledEverywhere(candidates: readonly Candidate[], termhoods: Float32Array): Map<number, number> {
  const places = candidates
    .flatMap((ranges, index) =>
      termhoods[index] < NEGLIGIBLE || ranges.some(({ start, end }) => end - start === 1)
        ? []
        : ranges.map(({ start, end }) => ({ start, end, index, rival: 0 })),
    )
    .sort((first, second) => first.start - second.start);
  const least = new Map<number, number>();
  places.forEach((place, k) => {
    for (let next = k + 1; next < places.length && places[next].start < place.end; next++) {
      const later = places[next];
      if (later.start === place.start || later.end <= place.end) continue;
      place.rival = Math.max(place.rival, termhoods[later.index]);
      later.rival = Math.max(later.rival, termhoods[place.index]);
    }
    least.set(place.index, Math.min(place.rival, least.get(place.index) ?? 1));
  });
  return least;
}

/** `termhoods` are by candidate. One place where a phrase stands free spares it, since `A B` and `B C` may both be terms. */
export function sinkStraddlers(candidates: readonly Candidate[], termhoods: Float32Array): Float32Array {
  const rivals = straddledEverywhere(candidates, termhoods);
  return termhoods.map((termhood, index) => {
    const lead = (rivals.get(index) ?? 0) - termhood;
    return lead > 0 ? chanceOf(logOddsOf(termhood) - COST * lead) : termhood;
  });
}
