import { sliceSpan, type TokenRange } from '../model/span';
import { Gap } from '../model/text';
import { passageSpan, unwrap } from '../text/written';
import { wholeChance } from './company';
import type { Evidence, Feature } from './evidence';
import { isAbbreviation, isIdentifier } from './word-shapes';

export type TermKind = 'term' | 'name' | 'abbreviation' | 'identifier';

type Measure = (feature: Feature) => number;

/** `isShortForm` says that the text defines it as one. */
export function kindOf(term: string, measure: Measure, isShortForm: boolean): TermKind {
  const isOneWord = !term.includes(' ');
  if (isShortForm) return 'abbreviation';
  if (isOneWord && (isIdentifier(term) || measure('touchesCode') > 0.8)) return 'identifier';
  if (isAbbreviation(term)) return 'abbreviation';
  if (term.toLowerCase() === term.toUpperCase()) return measure('headName') > 0.5 ? 'name' : 'term';
  // A name that only ever opens a sentence shows no capital of its own there.
  const opensAsName = measure('capitalFirst') > 0.7 || Math.min(measure('headName'), measure('otherEndName')) > 0.5;
  return /^\P{Ll}/u.test(term) && opensAsName && measure('capitalLast') > 0.7 ? 'name' : 'term';
}

export const isDefined = (measure: Measure): boolean => measure('timesNamed') + measure('timesHeadword') >= 0.5;

/** What a reviewer can be told of the evidence. The model weighs more than this, and in finer steps. */
const SIGNS = {
  defined: isDefined,
  abbreviated: (measure) => measure('isAbbreviated') > 0,
  heading: (measure) => measure('timesLine') > 0,
  quoted: (measure) => measure('timesQuoted') > 0,
  rare: (measure, hasPack) => hasPack && measure(measure('words') > 1 ? 'leastZipf' : 'wholeZipf') < 3.3,
  key: (measure, hasPack) => hasPack && measure('count') > 1 && measure('meanKeyness') > 1.3,
  fixedPhrase: (measure) => measure('words') > 1 && measure('count') > 1 && measure('shareOfRarestWord') > 0.4,
  setPhrase: (measure) => measure('isSetPhrase') > 0,
  nounPhrase: (measure, hasPack) => hasPack && measure('headNominal') > 0.6 && measure('whole') > 0.5,
  recurring: (measure) => measure('freshCount') > 1,
  everyday: (measure) => measure('leastZipf') > 4.5 && measure('wholeZipf') > 4.5,
  once: (measure) => measure('count') === 0,
  fragment: (measure) => measure('nested') > 0.7 || measure('whole') < 0.15,
  notNoun: (measure, hasPack) => hasPack && measure('headNominal') < 0.4,
} satisfies Record<string, (measure: Measure, hasPack: boolean) => boolean>;

/** The others come from outside the source: see revise.ts. */
export type Sign = keyof typeof SIGNS | 'onSubject' | 'steadyTranslation' | 'unsteadyTranslation' | 'leftAsItIs';

export const signsOf = (measure: Measure, hasPack: boolean): Sign[] =>
  (Object.keys(SIGNS) as (keyof typeof SIGNS)[]).filter((sign) => SIGNS[sign](measure, hasPack));

/** A definition reaches at most this many tokens from its term, and has at least this many beside it. */
const DEFINITION = { reach: 70, least: 4 };

/** The sentence in which the text defines a candidate, if it does. */
export function definitionOf(evidence: Evidence, index: number, measure: Measure): string | undefined {
  if (measure('timesHeadword') + measure('timesNamed') + measure('timesDescribed') === 0) return undefined;
  const { profiled, layout, candidates } = evidence;
  const { text } = profiled;
  const { gap } = text.tokens;
  function sentenceAround(place: TokenRange): TokenRange {
    let { start, end } = place;
    while (gap[start] < Gap.Sentence && start > place.start - DEFINITION.reach) start--;
    while (gap[end] < Gap.Sentence && end < place.end + DEFINITION.reach) end++;
    return { start, end };
  }
  function defines(place: TokenRange, test: (start: number, end: number) => boolean): boolean {
    if (!test(place.start, place.end) || layout.touchesCode(place.start, place.end)) return false;
    const { start, end } = sentenceAround(place);
    const isWhole = test === layout.isHeadword || wholeChance(profiled, place) > 0.5;
    return isWhole && end - start >= place.end - place.start + DEFINITION.least;
  }
  for (const test of [layout.isHeadword, layout.isNamed, layout.isDescribed]) {
    const place = candidates[index].find((one) => defines(one, test));
    if (place) return unwrap(sliceSpan(text.content, passageSpan(text, sentenceAround(place))));
  }
  return undefined;
}
