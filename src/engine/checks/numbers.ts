/** Numbers that one side of a pair has and the other lacks. */
import type { NumberWords } from '../languages/number-words';
import { type Bitext, isTwoSided } from '../model/bitext';
import { fold, isUnspacedKind, kindAt, withoutAccents } from '../model/characters';
import { mapSides, otherSide, type Side, SIDES, type Sides } from '../model/sides';
import { sliceSpan, type Span } from '../model/span';
import type { Finding } from './finding';
import { type Notation, notationOf, type Numeral, readNumerals, withoutHanNumerals } from './numerals';
import { LIKELY_CONFIDENCE, type WholePair, neighboursOf, type Pair, type PairedTexts } from './pairs';
import { isInflectionOf } from './wording';

/** Up to here, grammar often says a number: an article, a dual, "no". One counts only if another stands in its place. */
const SAID_BY_GRAMMAR = 2;
/** The numerals that are compared even when both sides write them out. */
const SPELLED_VALUES = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 30, 40, 50, 60, 70, 80, 90];

/** A number that the source had within this many characters before may be said again in the translation. */
const CONTEXT_REACH = 3000;
/** This many rising numbers at the ends of lines are taken for a table of contents. */
const SHORTEST_CONTENTS = 6;

/** One side of a pair, as far as its numbers go. */
interface Figures {
  readonly numerals: readonly Numeral[];
  readonly text: string;
  readonly notation: Notation;
}

const plainWordsIn = (text: string) => withoutAccents(fold(text)).match(/[\p{L}\p{M}]+/gu) ?? [];

function spells({ text, notation }: Figures, value: number): boolean {
  const words = plainWordsIn(text);
  const has = (part: string) =>
    words.some((word) => {
      if (isUnspacedKind(kindAt(part, 0))) return word.includes(part);
      // dreiphasig, 세번째
      return isInflectionOf(word, part) || ((part.length > 3 || !/\p{LC}/u.test(part)) && word.startsWith(part));
    });
  return notation.spellings(value).some((spelling) => plainWordsIn(spelling).every(has));
}

/** A day, a month and a year, which languages put in different orders. */
const isDate = ({ groups }: Numeral) => groups.length === 3 && groups.some((group) => group >= 1900 && group < 2700);

const agreesWith = (numeral: Numeral) => (other: Numeral) =>
  other.values.some((value) => numeral.values.includes(value));

function hasCounterpart(numeral: Numeral, opposite: Figures): boolean {
  const has = (value: number | string) =>
    opposite.numerals.some((other) => other.values.includes(value)) ||
    (typeof value === 'number' && spells(opposite, value));
  const hasGroup = (group: number) =>
    group === 0 || has(group) || opposite.numerals.some((other) => isDate(other) && other.groups.includes(group));
  return numeral.values.some(has) || (numeral.groups.length > 0 && numeral.groups.every(hasGroup));
}

/** The numerals of one side that the other has in no form. `12` and `2024` are there if `12.03.2024` is. */
function absent(own: Figures, opposite: Figures): Numeral[] {
  const inPieces = opposite.numerals.filter(
    (other) => other.groups.length > 0 && !own.numerals.some(agreesWith(other)) && hasCounterpart(other, own),
  );
  const isPiece = ({ values }: Numeral) =>
    inPieces.some(({ groups }) => groups.some((group) => values.includes(group)));
  return own.numerals.filter(
    (numeral) => numeral.form !== 'sign' && !hasCounterpart(numeral, opposite) && !isPiece(numeral),
  );
}

/** The numerals that one side has more often than the other. A name such as `A1` is answered only by digits. */
function repeated(own: Figures, opposite: Figures): Numeral[] {
  const isInDigits = ({ form }: Numeral) => form === 'digits' || form === 'name';
  const free = new Set(opposite.numerals);
  return own.numerals.filter((numeral) => {
    if (numeral.form === 'sign' || !opposite.numerals.some(agreesWith(numeral))) return false;
    const partner = [...free].find(
      (other) => agreesWith(numeral)(other) && (numeral.form !== 'name' || isInDigits(other)),
    );
    if (partner) free.delete(partner);
    return !partner && (numeral.form === 'name' || !spells(opposite, Number(numeral.values[0])));
  });
}

/** Finds the small numbers that are written out as words of their own. */
function spelledNumeralReader(words: NumberWords): (content: string, passage: Span) => Numeral[] {
  const valueOf = new Map(SPELLED_VALUES.flatMap((value) => words.numerals(value).map((word) => [word, value])));
  return (content, passage) => {
    const found = [...sliceSpan(content, passage).matchAll(/\p{LC}+/gu)];
    const valueAt = (k: number) =>
      valueOf.get(fold(found[k]?.[0] ?? '?')) ?? words.units.get(fold(found[k]?.[0] ?? '?'));
    return found.flatMap(({ 0: word, index }, k) => {
      const value = valueOf.get(fold(word));
      // Next to another numeral, it is part of a larger one.
      if (value === undefined || [k - 2, k - 1, k + 1, k + 2].some(valueAt)) return [];
      const from = passage.from + index;
      return { from, to: from + word.length, values: [value], groups: [], form: 'word' };
    });
  };
}

/** Whether a number is worth reporting with no other in its place. */
const isTelling = ({ form, values: [value] }: Numeral) =>
  form === 'digits' && (typeof value === 'string' || Math.abs(value) > SAID_BY_GRAMMAR || !Number.isInteger(value));

/** A pair whose numbers differ. */
interface Mismatch extends Sides<readonly Numeral[]> {
  readonly pair: WholePair;
}

/** Two editions fall on different pages, so their tables of contents differ: at the ends of lines, in rising order. */
function withoutPageNumbers(mismatches: readonly Mismatch[], bitext: Bitext): Mismatch[] {
  const pageOf = (mismatch: Mismatch | undefined, side: Side) => {
    const [numeral, ...others] = mismatch?.[side] ?? [];
    const isLast =
      numeral && others.length === 0 && /^[ \t]*(?:\n|$)/.test(bitext[side].content.slice(numeral.to, numeral.to + 4));
    return isLast && Number.isInteger(numeral.values[0]) ? Number(numeral.values[0]) : NaN;
  };
  const runs: Mismatch[][] = [];
  for (const mismatch of mismatches.filter((one) => SIDES.every((side) => pageOf(one, side) > 0))) {
    const run = runs.at(-1);
    const goesOn = SIDES.every((side) => pageOf(run?.at(-1), side) <= pageOf(mismatch, side));
    if (run && goesOn) run.push(mismatch);
    else runs.push([mismatch]);
  }
  const pages = new Set(runs.filter((run) => run.length >= SHORTEST_CONTENTS).flat());
  return mismatches.filter((mismatch) => !pages.has(mismatch));
}

export function checkNumbers(
  texts: PairedTexts,
  words: Sides<NumberWords>,
  isExcused: (span: Span) => boolean,
): Finding[] {
  const { bitext, pairs } = texts;
  const notations = mapSides(bitext, ({ content }, side) => notationOf(content, words[side]));
  const spelledIn = mapSides(words, spelledNumeralReader);
  const figuresOf = (pair: Pair) =>
    mapSides(pair, (passage, side): Figures => {
      const [{ content }, notation] = [bitext[side], notations[side]];
      if (!passage) return { numerals: [], text: '', notation };
      const numerals = [...readNumerals(content, passage, notation), ...spelledIn[side](content, passage)];
      return { numerals, text: withoutHanNumerals(sliceSpan(content, passage)), notation };
    });
  const leftOver = (figures: Sides<Figures>, side: Side, find = absent) =>
    find(figures[side], figures[otherSide(side)]);

  /** Without those that a sentence close by has to spare. */
  function withoutDisplaced(numerals: Numeral[], row: number, side: Side): Numeral[] {
    if (numerals.length === 0) return numerals;
    const spare = neighboursOf(texts, row).flatMap((pair) =>
      [absent, repeated].flatMap((find) => leftOver(figuresOf(pair), otherSide(side), find)),
    );
    const nearby = { numerals: spare, text: '', notation: notations[otherSide(side)] };
    return numerals.filter((numeral) => !hasCounterpart(numeral, nearby));
  }

  /** Translators spell references out: `paragraph 1` becomes `Article 31(1)`, and `last year` becomes `2017`. */
  function isKnownFromContext(numeral: Numeral, { from }: Span): boolean {
    const before = { from: Math.max(0, from - CONTEXT_REACH), to: from };
    const numerals = readNumerals(bitext.source.content, before, notations.source);
    return numerals.some(({ values }) => values.includes(numeral.values[0]));
  }

  const mismatches = pairs.flatMap((pair, row): Mismatch[] => {
    if (!isTwoSided(pair) || isExcused(pair.source)) return [];
    const figures = figuresOf(pair);
    const [lacking, spare] = [absent, repeated].map((find) =>
      mapSides(figures, (_, side) => {
        const numerals = leftOver(figures, side, find).filter((numeral) => side === 'target' || !isExcused(numeral));
        return withoutDisplaced(numerals, row, side);
      }),
    );
    const { source, target } = lacking;
    // A number that is said once more or less is nothing by itself, but is if the other side has one in its place.
    const odd = mapSides(lacking, (numerals, side) => (numerals.length > 0 ? numerals : spare[side]));
    if (odd.source.length > 0 && odd.target.length > 0) return [{ pair, ...odd }];
    const isLostOrAdded =
      pair.confidence >= LIKELY_CONFIDENCE &&
      (source.some(isTelling) ||
        target.some((numeral) => isTelling(numeral) && !isKnownFromContext(numeral, pair.source)));
    return isLostOrAdded ? [{ pair, source, target }] : [];
  });
  return withoutPageNumbers(mismatches, bitext).map(({ pair, ...marks }) => ({
    kind: 'number',
    source: pair.source,
    target: pair.target,
    marks,
  }));
}
