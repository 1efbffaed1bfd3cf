/** Orders a term's phrases so that other wordings come before other cuts of the same wording. */
import type { TokenizedText } from '../model/text';
import { continuesCompound } from '../text/token-traits';
import type { RankedPhrase } from './rank-phrases';
import { hasLooseEnd } from './well-formed';

export interface ListedPhrase {
  readonly phrase: RankedPhrase;
  /** From 0 to 1, and never more than that of the phrase before. */
  readonly score: number;
}

const MAX_RENDERINGS = 6;
/** A further rendering needs this many votes from the occurrences that the earlier ones leave unexplained, and this share of all. */
const RENDERING_VOTES = { least: 0.6, share: 0.03 };
/** A cut of an earlier rendering is one of its own if this share of its votes comes from where the earlier one is not. */
const OWN_VOTE_SHARE = 0.5;
/** Less likely phrases are noise. More is asked of another cut of the best one, and of one with a particle at an end. */
const LEAST_CHANCE = { any: 0.0005, ofCut: 0.004, ofLoosePhrase: 0.02 };
/** A phrase ranks this much lower for each cut of it that is listed already, beyond the first. */
const FURTHER_CUT = 0.4;

const areCuts = (a: RankedPhrase, b: RankedPhrase) => a.key.includes(b.key) || b.key.includes(a.key);

/** The best phrase, and then whichever phrase best explains the occurrences that are left, again and again. */
export function chooseRenderings(
  text: TokenizedText,
  phrases: readonly RankedPhrase[],
  occurrences: number,
): ListedPhrase[] {
  const chosen = phrases.slice(0, 1).map((phrase) => ({ phrase, score: phrase.chance }));
  const needed = Math.max(RENDERING_VOTES.least, RENDERING_VOTES.share * occurrences);
  let open = [...Array(occurrences).keys()];
  while (chosen.length > 0 && chosen.length < MAX_RENDERINGS) {
    const last = chosen[chosen.length - 1];
    open = open.filter((k) => !last.phrase.places[k]);
    const rivals = phrases
      .map((phrase) => ({ phrase, votes: open.reduce((sum, k) => sum + (phrase.guesses[k]?.share ?? 0), 0) }))
      .filter(
        ({ phrase, votes }) =>
          votes >= needed &&
          (votes >= OWN_VOTE_SHARE * phrase.votes || !chosen.some((earlier) => areCuts(earlier.phrase, phrase))) &&
          !continuesCompound(text, phrase.example.start) &&
          !continuesCompound(text, phrase.example.end),
      );
    const strength = ({ phrase, votes }: (typeof rivals)[number]) => (phrase.chance * votes) / phrase.votes;
    const best = rivals.sort((a, b) => strength(b) - strength(a)).at(0);
    if (!best) break;
    const held = open.filter((k) => best.phrase.places[k]).length;
    const sureness = best.votes / (held + 1);
    const share = held / Math.max(held, occurrences - open.length);
    chosen.push({ phrase: best.phrase, score: Math.min(last.score, sureness * Math.sqrt(share)) });
  }
  return chosen;
}

/** The rest, by their chances, but so that one wording's many cuts do not crowd out the others. */
export function listOthers(
  text: TokenizedText,
  phrases: readonly RankedPhrase[],
  renderings: readonly ListedPhrase[],
): ListedPhrase[] {
  const listed = [...renderings];
  function leastChance(phrase: RankedPhrase): number {
    if (hasLooseEnd(text, phrase.example)) return LEAST_CHANCE.ofLoosePhrase;
    return areCuts(phrase, phrases[0]) ? LEAST_CHANCE.ofCut : LEAST_CHANCE.any;
  }
  const open = phrases.filter(
    (phrase) => phrase.chance >= leastChance(phrase) && !renderings.some((rendering) => rendering.phrase === phrase),
  );
  const merit = (phrase: RankedPhrase) =>
    phrase.chance * FURTHER_CUT ** Math.max(0, listed.filter((earlier) => areCuts(earlier.phrase, phrase)).length - 1);
  while (open.length > 0) {
    const merits = open.map(merit);
    const [phrase] = open.splice(merits.indexOf(Math.max(...merits)), 1);
    listed.push({ phrase, score: Math.min(listed[listed.length - 1].score, phrase.chance) });
  }
  return listed.slice(renderings.length);
}
