import { groupOf, groupSize } from '../stats/groups';
import type { TokenRange } from '../model/span';
import { Gap, isFunctionToken, tokenCount, type TokenizedText } from '../model/text';

/** Which end of a phrase. An edge is given as the token that follows it. */
export type End = 'before' | 'after';

export const neighbourAt = (edge: number, end: End): number => (end === 'before' ? edge - 1 : edge);

export const isMarkedEdge = (text: TokenizedText, edge: number): boolean =>
  edge === 0 || edge === tokenCount(text) || text.tokens.gap[edge] >= Gap.Mark;

/** Whether a phrase could well stop here: at a mark or a function word. */
export const isNaturalEdge = (text: TokenizedText, edge: number, end: End): boolean =>
  isMarkedEdge(text, edge) || isFunctionToken(text, neighbourAt(edge, end));

/** At most this many function words join two parts of one phrase, as `of the` does. */
const LONGEST_JOINT = 2;

/** The content word that a phrase would take in next if it grew at this edge, or -1 if a mark comes first. */
function nextContentWord(text: TokenizedText, edge: number, end: End): number {
  const step = end === 'before' ? -1 : 1;
  for (let passed = 0; passed <= LONGEST_JOINT && !isMarkedEdge(text, edge); passed++, edge += step)
    if (!isFunctionToken(text, neighbourAt(edge, end))) return neighbourAt(edge, end);
  return -1;
}

/** Those two words as places in the passage, or less than 0 where it has none. */
export function contentWordsBeside(text: TokenizedText, phrase: TokenRange, passage: TokenRange): [number, number] {
  const later = nextContentWord(text, phrase.end, 'after');
  return [
    nextContentWord(text, phrase.start, 'before') - passage.start,
    later < passage.end ? later - passage.start : -1,
  ];
}

let tallies = new Uint16Array(0);

/** How free a phrase is at one end, over some of its occurrences. */
export function freedom(text: TokenizedText, edges: readonly number[], end: End) {
  const { stem } = text.tokens;
  if (tallies.length < text.occurrences.starts.length) tallies = new Uint16Array(text.occurrences.starts.length);
  let natural = 0;
  let most = 0;
  let usual = 0;
  for (const edge of edges) {
    if (isNaturalEdge(text, edge, end)) natural++;
    if (isMarkedEdge(text, edge)) continue;
    const token = neighbourAt(edge, end);
    if (++tallies[stem[token]] <= most) continue;
    most++;
    usual = token;
  }
  for (const edge of edges) if (!isMarkedEdge(text, edge)) tallies[stem[neighbourAt(edge, end)]] = 0;
  const bond = Math.max(0, most - 1) / Math.max(1, edges.length);
  return {
    natural: Math.log((natural + 0.25) / (edges.length + 0.5)),
    /** How often its most usual neighbour is there: if that is a content word, and if it is a function word. */
    boundToContent: isFunctionToken(text, usual) ? 0 : bond,
    boundToGrammar: isFunctionToken(text, usual) ? bond : 0,
    /** How much of that neighbour's use is beside this phrase. */
    neighbourDepends: Math.sqrt(most / (groupSize(text.occurrences, stem[usual]) + 1)),
  };
}

const edgeRates = new WeakMap<TokenizedText, Float32Array>();
const MAX_SAMPLE = 200;

/** How often a token's word, anywhere in the text, has a natural edge at this end. */
export function edgeRate(text: TokenizedText, token: number, end: End): number {
  let rates = edgeRates.get(text);
  if (!rates) edgeRates.set(text, (rates = new Float32Array(2 * text.occurrences.starts.length)));
  const shift = Number(end === 'after');
  const place = 2 * text.tokens.stem[token] + shift;
  if (!rates[place]) {
    const positions = groupOf(text.occurrences, text.tokens.stem[token]);
    const step = Math.ceil(positions.length / MAX_SAMPLE);
    let natural = 0;
    for (let k = 0; k < positions.length; k += step) if (isNaturalEdge(text, positions[k] + shift, end)) natural++;
    rates[place] = (natural + 1) / (Math.ceil(positions.length / step) + 2);
  }
  return rates[place];
}
