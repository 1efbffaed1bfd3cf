import { languageOf } from '../languages';
import { isTiedEnding } from '../languages/tied-endings';
import type { TokenRange } from '../model/span';
import { Gap } from '../model/text';
import { Tag } from '../packs/tagger';
import { isEndingAfterMark } from '../text/prose-marks';
import { followsClosely, followsHyphen } from '../text/token-traits';
import { readEdges } from './edges';
import type { Layout } from './layout';
import { nominalChance, Part, type ProfiledText, type WordProfile } from './word-profiles';

/** A phrase that may be a term, with every place where it stands in any inflection and spelling. In order of position. */
export type Candidate = readonly TokenRange[];

export interface CandidateChoice {
  readonly limit: number;
  /** Rarer phrases are left out. */
  readonly minCount?: number;
}

/** The longest term. A compound or a hyphenated word has several tokens. */
export const MAX_TERM_TOKENS = 9;
const MAX_LINKS_IN_A_ROW = 2;
/** By tag: how readily a term holds such a word, where a noun is 1. */
const FITNESS = [1, 1, 1, 0.35, 0.08, 0.45, 0.55, 0.1, 0.01, 0.1, 0.06, 0.5];
/** Each further word makes a term this much less likely. */
const FURTHER_WORD = 0.7;
/** A phrase whose words' fitness multiplies to less is no candidate. Lower is slower, and finds hardly more terms. */
const MIN_FITNESS = 0.008;
/** What is left of an occurrence's worth when a noun or an adjective continues the phrase on one side. */
const RUNS_ON = 0.25;
/** An occurrence that is quoted, defined or a line of its own is worth this many. */
const SET_OFF = 8;
/** A phrase that recurs is this much more promising than its occurrences' sum, as most runs of words are chance. */
const RECURS = 5;
/** Each step of Zipf frequency by which a phrase's rarest word is rarer multiplies its promise by this. */
const RARITY = { step: 2, rarest: 2.5 };

const PRIMES = [0x01000193, 0x5bd1e995];

/**
 * By lemma: two hashes of its letters, each with the factor that makes room for them after other letters. A
 * phrase's hashes thus depend on its letters alone, and `data base`, `data-bases` and `database` are one candidate.
 */
function hashLemmas({ text, profiles }: ProfiledText): Int32Array {
  const { respell } = languageOf(text.language);
  const hashes = new Int32Array(4 * profiles.length);
  profiles.forEach(({ spelling }, id) => {
    const letters = respell(spelling).replaceAll('ß', 'ss').replaceAll('ё', 'е');
    PRIMES.forEach((prime, which) => {
      let [hash, factor] = [0, 1];
      for (let k = 0; k < letters.length; k++) {
        hash = (Math.imul(hash, prime) + letters.charCodeAt(k)) | 0;
        factor = Math.imul(factor, prime);
      }
      hashes[4 * id + 2 * which] = hash;
      hashes[4 * id + 2 * which + 1] = factor;
    });
  });
  return hashes;
}

const fitnessOf = ({ chances, part }: WordProfile): number =>
  part === Part.Number ? FITNESS[Tag.Number] : chances.reduce((sum, chance, tag) => sum + chance * FITNESS[tag], 0);

type Visit = (start: number, end: number, hash: number, check: number, promise: number) => void;

/** Gives a function that visits every run of words that could be a term, with a cheap guess at how likely it is one. */
function phraseWalker(profiled: ProfiledText, layout: Layout): (visit: Visit) => void {
  const { text, profiles, lemmas } = profiled;
  const { gap } = text.tokens;
  const hashes = hashLemmas(profiled);
  const fitness = Float32Array.from(profiles, fitnessOf);
  const rarity = Float32Array.from(profiles, ({ zipf }) => RARITY.step ** -Math.max(RARITY.rarest, zipf));
  const asNeighbour = Float32Array.from(profiles, (profile) => 1 - (1 - RUNS_ON) * nominalChance(profile));
  const edges = readEdges(profiled);
  const [goesOn, closes] = [edges.mayGoOn, edges.mayClose].map((test) => gap.map((_, token) => Number(test(token))));
  const isCut = gap.map((_, token) => Number(followsHyphen(text, token)));
  const isJoined = gap.map((_, token) => Number(edges.continuesWord(token)));
  const parts = gap.map((_, token) => {
    const { part } = profiles[lemmas[token]];
    if (layout.isApart(token) || (gap[token] === Gap.Mark && isEndingAfterMark(text, token))) return Part.None;
    if (isTiedEnding(text, token)) return Part.Link;
    // Any word may be part of another: `built-in`, `tussenvonnis`.
    const isPartOfWord = isCut[token] || isCut[token + 1] || isJoined[token + 1];
    return part !== Part.None && isPartOfWord ? Part.Content : part;
  });
  const edge = (token: number, neighbour: number) =>
    isCut[token] ? 0 : followsClosely(text, token) ? asNeighbour[lemmas[neighbour]] : 1;

  return (visit) => {
    for (let start = 0; start < lemmas.length; start++) {
      if (parts[start] !== Part.Content || !edges.mayOpen(start)) continue;
      const opening = edge(start, start - 1);
      let [hash, check, fit, rarest, links] = [0, 0, 1, 0, 0];
      for (let token = start, end = start + 1; end <= start + MAX_TERM_TOKENS; token = end++) {
        const id = lemmas[token];
        const isNewWord = token === start || !(isCut[token] || isJoined[token]);
        links = parts[token] === Part.Link && isNewWord ? links + 1 : 0;
        if (isNewWord && token > start && !links) fit *= FURTHER_WORD;
        if (!isCut[token] && !isCut[end] && !isJoined[end]) fit *= fitness[id];
        if (parts[token] === Part.None || links > MAX_LINKS_IN_A_ROW || fit < MIN_FITNESS) break;
        hash = (Math.imul(hash, hashes[4 * id + 1]) + hashes[4 * id]) | 0;
        check = (Math.imul(check, hashes[4 * id + 3]) + hashes[4 * id + 2]) | 0;
        if (parts[token] === Part.Content) rarest = Math.max(rarest, rarity[id]);
        if (!links && closes[token]) {
          const isSetOff = layout.isQuoted(start, end) || layout.isNamed(start, end) || layout.isLine(start, end);
          visit(start, end, hash, check, fit * rarest * opening * edge(end, end) * (isSetOff ? SET_OFF : 1));
        }
        if (!goesOn[end]) break;
      }
    }
  };
}

/** An open-addressed table that gives each pair of hashes a slot of its own. */
function slotFinder(capacity: number): (hash: number, check: number) => number {
  const keys = new Int32Array(2 * capacity);
  return (hash, check) => {
    for (let slot = (Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> 0) % capacity; ; slot = (slot + 1) % capacity) {
      if (keys[2 * slot] === 0 && keys[2 * slot + 1] === 0) {
        keys[2 * slot] = hash;
        keys[2 * slot + 1] = check;
      }
      if (keys[2 * slot] === hash && keys[2 * slot + 1] === check) return slot;
    }
  };
}

/**
 * The `limit` most promising runs of words that begin and end with a content word, however seldom they occur. This
 * guess only has to keep the terms in: it spares the model the hundreds of thousands of other phrases in a book.
 */
export function findCandidates(profiled: ProfiledText, layout: Layout, choice: CandidateChoice): Candidate[] {
  const { limit, minCount = 1 } = choice;
  const walk = phraseWalker(profiled, layout);
  let visits = 0;
  walk(() => visits++);
  const capacity = Math.ceil(1.2 * visits) + 1;
  const slotOf = slotFinder(capacity);
  const promises = new Float32Array(capacity);
  const counts = new Uint32Array(capacity);
  walk((_start, _end, hash, check, promise) => {
    const slot = slotOf(hash, check);
    promises[slot] += promise;
    counts[slot]++;
  });
  for (let slot = 0; slot < capacity; slot++)
    promises[slot] *= counts[slot] < minCount ? 0 : counts[slot] > 1 ? RECURS : 1;

  const ascending = promises.filter((promise) => promise > 0).sort();
  const least = ascending[Math.max(0, ascending.length - limit)];
  const candidates = new Map<number, TokenRange[]>();
  walk((start, end, hash, check) => {
    const slot = slotOf(hash, check);
    if (!(promises[slot] >= least)) return;
    const places = candidates.get(slot);
    if (!places) candidates.set(slot, [{ start, end }]);
    else if (places[places.length - 1].end <= start) places.push({ start, end });
  });
  return [...candidates.values()];
}
