import { pairKey } from '../links/link-corpus';
import type { Linker } from '../links/linker';
import { fold } from '../model/characters';
import type { Side } from '../model/sides';
import type { TokenRange } from '../model/span';
import { type TokenizedText, wordAt } from '../model/text';
import { preferring } from '../stats/arrays';
import { groupBy } from '../stats/groups';
import { spreadSample } from '../stats/sorted';
import { isShortName, longFormOf } from '../text/acronyms';
import { findPhrase } from '../text/find-phrase';
import { isInsideIdentifier } from '../text/markup';
import { writtenForm } from '../text/written';
import { isNaturalEdge } from './edges';
import { type Occurrence, viewOccurrence } from './occurrence';

/** A term, with the sampled occurrences that have a passage opposite. */
export interface TermEvidence {
  readonly linker: Linker;
  readonly side: Side;
  readonly example: TokenRange;
  /** The example itself, or the words that it is an acronym for. */
  readonly spelledOut: TokenRange;
  /** An acronym, or its like in a script without capitals. */
  readonly isShortName: boolean;
  readonly asked?: string;
  /** An occurrence that is written just as the term was asked for, if there is one. */
  readonly asAsked?: TokenRange;
  /** How many of all its occurrences have a passage opposite. */
  readonly frequency: number;
  /** False if every passage opposite is a copy of the term's own, so that there is nothing better to go by. */
  readonly leavesOutCopies: boolean;
  readonly occurrences: readonly Occurrence[];
  /** For each sampled occurrence, its index among the ranges given. */
  readonly sample: readonly number[];
  /** For each sampled occurrence, how much it says about the term by itself. They add up to 1. */
  readonly weights: readonly number[];
  /** For each sampled occurrence, whether it is in the inflection that was asked for. */
  readonly isAsAsked: readonly boolean[];
  /** About how many of the sampled occurrences are not repeats of another. */
  readonly variety: number;
}

/** A term's translations show in this many of its occurrences. More finds rarer alternatives, and takes longer. */
const MAX_OCCURRENCES = 24;
/** An acronym is defined in one of its first uses, if at all. */
const USES_TO_DEFINE = 20;
/** What is left of an occurrence's weight for each side on which the term runs on, and for another inflection. */
const WEIGHT = { runsOn: 0.4, otherForm: 0.3 };
/** With so many other uses, a longer term counts for no more than this beside each. */
const NESTED = { leastOthers: 6, forEachOther: 0.5 };

/** An acronym is translated like its long form, so their occurrences count together. The given ones keep their places. */
function withLongForm(text: TokenizedText, ranges: readonly TokenRange[]) {
  for (const range of ranges.slice(0, USES_TO_DEFINE)) {
    const spelledOut = longFormOf(text, range);
    if (!spelledOut) continue;
    const byEnd = new Map(findPhrase(text, writtenForm(text, spelledOut)).map((found) => [found.end, found]));
    const joined = ranges.map(({ start, end }) => {
      const before = byEnd.get(start);
      byEnd.delete(start);
      return { start: before?.start ?? start, end };
    });
    return { spelledOut, ranges: [...joined, ...byEnd.values()] };
  }
  return { spelledOut: ranges[0], ranges };
}

/** A term inside a longer one, in another form than was asked, or in a repeated sentence says less. */
function weighUses(text: TokenizedText, ranges: readonly TokenRange[], asked: string | undefined) {
  const { stem } = text.tokens;
  const contexts = ranges.map(
    ({ start, end }) => `${stem[start - 2]} ${stem[start - 1]} ${stem[end]} ${stem[end + 1]}`,
  );
  const repeats = new Map<string, number>();
  for (const context of contexts) repeats.set(context, (repeats.get(context) ?? 0) + 1);
  const ending = fold(asked ?? '');
  const isAsAsked = ranges.map(({ end }) => ending.endsWith(wordAt(text, end - 1)));
  const weights = ranges.map(
    ({ start, end }, k) =>
      ((isNaturalEdge(text, start, 'before') ? 1 : WEIGHT.runsOn) *
        (isNaturalEdge(text, end, 'after') ? 1 : WEIGHT.runsOn) *
        (isAsAsked[k] ? 1 : WEIGHT.otherForm)) /
      Math.sqrt(repeats.get(contexts[k]) ?? 1),
  );
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return { weights: weights.map((weight) => weight / total), isAsAsked, variety: repeats.size };
}

/** Of the occurrences at the same place of the same sentence pair, the first: a sentence repeated is one piece of evidence. */
function withoutRepeats(
  linker: Linker,
  side: Side,
  ranges: readonly TokenRange[],
  chosen: readonly number[],
): number[] {
  const seen = new Set<string>();
  return chosen.filter((k) => {
    const segment = linker.segmentOf[side][ranges[k].start];
    const place = ranges[k].start - linker.segments[side].start[segment];
    const key = `${pairKey(linker.model.texts, linker.segments, segment)} ${place}`;
    return !seen.has(key) && seen.add(key);
  });
}

/**
 * Where most of a term's uses are in one longer term, as those of `credit` may be in `credit card`, that term's translation
 * would win. So of the `chosen` among `ranges`, only some of those uses are kept.
 */
function withFewerNested(
  text: TokenizedText,
  ranges: readonly TokenRange[],
  chosen: readonly number[],
): readonly number[] {
  const { stem } = text.tokens;
  const lengthenings = [
    groupBy(chosen, (k) => (isNaturalEdge(text, ranges[k].start, 'before') ? -1 : stem[ranges[k].start - 1])),
    groupBy(chosen, (k) => (isNaturalEdge(text, ranges[k].end, 'after') ? -1 : stem[ranges[k].end])),
  ].flatMap((groups) => [...groups].flatMap(([neighbour, uses]) => (neighbour < 0 ? [] : [uses])));
  const nested = lengthenings.reduce((most, uses) => (uses.length > most.length ? uses : most), []);
  const others = chosen.length - nested.length;
  if (others < NESTED.leastOthers || nested.length <= NESTED.forEachOther * others) return chosen;
  const left = new Set(nested);
  for (const k of spreadSample(nested, Math.ceil(NESTED.forEachOther * others))) left.delete(k);
  return chosen.filter((k) => !left.has(k));
}

export function gatherEvidence(linker: Linker, side: Side, given: readonly TokenRange[], asked?: string): TermEvidence {
  const text = linker.bitext[side];
  const { ranges, spelledOut } = withLongForm(text, given);
  const segmentOf = (k: number) => linker.segmentOf[side][ranges[k].start];
  const withPassage = [...ranges.keys()].filter((k) => segmentOf(k) >= 0);
  // A passage that nobody translated does not show that the term is to be left as it is.
  const translated = withPassage.filter((k) => !linker.isCopied(segmentOf(k)));
  const paired = translated.length ? translated : withPassage;
  // Nor does an address, or code.
  const inProse = preferring(paired, (k) => !isInsideIdentifier(text, ranges[k]));
  const sample = withoutRepeats(
    linker,
    side,
    ranges,
    spreadSample(withFewerNested(text, ranges, inProse), MAX_OCCURRENCES),
  );
  const occurrences = sample.map((k) => viewOccurrence(linker, side, ranges[k], segmentOf(k)));
  const sampled = sample.map((k) => ranges[k]);
  const uses = weighUses(text, sampled, asked);
  return {
    linker,
    side,
    example: given[0],
    spelledOut,
    isShortName: isShortName(text, given),
    asked,
    asAsked: spreadSample(given, MAX_OCCURRENCES).find((range) => fold(writtenForm(text, range)) === fold(asked ?? '')),
    frequency: paired.length,
    leavesOutCopies: translated.length > 0,
    occurrences,
    sample,
    ...uses,
  };
}
