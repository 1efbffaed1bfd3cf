/** Log-odds of termhood that are set by hand, for what the fitting texts do not teach. */
import { isDefined } from './describe-term';
import { RARE_ZIPF } from './word-profiles';

type Measure = (feature: string) => number;

const EVERYDAY_ZIPF = 5;
const ORDINARY_ZIPF = 4;
/** As a power of ten. In fewer words, even an everyday one that recurs seems far more frequent than usual. */
const TELLING_SIZE = 3;
/** As a share of a text's verbs. */
const MANY_RARE_VERBS = { from: 0.15, to: 0.25 };
/** In steps of Zipf frequency. */
const TENFOLD = 1;
/** Fewer occurrences may be chance. */
const TELLING_COUNT = 4;
/** A phrase that has the same neighbour in this share of its places is a piece of another. */
const PIECE_NESTED = 0.85;
const FIXED_PHRASE = { leastCount: 3, shareOfHead: 0.9, mostNested: 0.7 };

const countOf = (measure: Measure) => Math.round(Math.exp(measure('count')));

/** It recurs among changing neighbours, and its head is hardly met without the rest of it. */
const isFixedPhrase = (measure: Measure) =>
  countOf(measure) >= FIXED_PHRASE.leastCount &&
  measure('shareOfHeadPart') > FIXED_PHRASE.shareOfHead &&
  measure('nested') < FIXED_PHRASE.mostNested;

/** `Kyoto and Nara stations`. One that recurs may be fixed, as `terms and conditions` is, and so may a name. */
const isEnumeration = (measure: Measure) =>
  measure('conjunctionsInside') > 0.5 && countOf(measure) === 1 && !measure('isSetPhrase') && !measure('capitalLast');

function everydayCost(measure: Measure): number {
  if (measure('wholeZipf') >= EVERYDAY_ZIPF)
    return measure('textSize') < TELLING_SIZE && !isDefined(measure) ? 1.2 : 0.7;
  return 0;
}

/** `Mandatory Provident` and `Bay` are nothing without the rest of their names. A name's end may be, and so may a surname. */
function pieceOfNameCost(measure: Measure, isWord: boolean): number {
  if (!isWord) return measure('nameGoesOn') > PIECE_NESTED && !measure('isSetPhrase') ? 1.5 : 0;
  const isMerePiece = measure('wholeZipf') >= ORDINARY_ZIPF && measure('insideName') > PIECE_NESTED;
  return (isMerePiece ? 1 : 0.5) * measure('insideName');
}

/**
 * Code is left as it is. A glossary needs what the text defines or abbreviates, but neither half a name, a section's
 * title nor a word that everyone knows. Few set phrases were seen outside English, and few adjectives that belong to
 * another noun.
 */
const inAnyScript = (measure: Measure, isWord: boolean) =>
  -2 * measure('isCodeName') -
  1.5 * measure('touchesCode') -
  3 * measure('asSectionTitle') +
  0.7 * Number(isDefined(measure)) +
  (isWord ? 1 : 3) * measure('isAbbreviated') +
  0.7 * Number(!isWord && isFixedPhrase(measure)) +
  0.8 * measure('isSetPhrase') -
  0.5 * measure('cutsSetPhrase') -
  2 * measure('disagrees') -
  Number(isEnumeration(measure)) -
  pieceOfNameCost(measure, isWord) -
  Number(isWord) * everydayCost(measure);

const recurs = (measure: Measure) => countOf(measure) >= TELLING_COUNT;

/** A verb that is rare in general language is the field's, unless the language has so many forms that any may be rare. */
function rareVerbOdds(measure: Measure): number {
  if (measure('rareVerbs') < MANY_RARE_VERBS.from) return 1.5;
  return measure('rareVerbs') > MANY_RARE_VERBS.to && !recurs(measure) ? -1 : 0;
}

/** A phrase whose verb always opens a sentence is an instruction: `Choose Format`. */
const withSpaces = (measure: Measure, isWord: boolean) =>
  isWord
    ? rareVerbOdds(measure) * Number(measure('greatestZipf') < RARE_ZIPF) * measure('headVerb')
    : -2 * measure('opensAsImperative');

const isPiece = (measure: Measure) => recurs(measure) && measure('nested') > PIECE_NESTED;

/**
 * Chinese and Japanese use a field's verbs as nouns too, and a piece of a compound there is often no word at all. A
 * particle such as 等, "and the like", ends a term only where the text defines it so. Where terms are compounds, a lone
 * word must be far more frequent than in general language.
 */
const withoutSpaces = (measure: Measure, isWord: boolean) =>
  -1.5 * Number(isWord && measure('headNominal') < 0.5) -
  (1.5 * measure('opensWithCharacter') + Number(isPiece(measure))) * (1 - measure('whole')) -
  2 * measure('endsInParticle') * Number(measure('timesQuoted') === 0) -
  measure('hasCompoundTerms') * Number(isWord && measure('wholeKeyness') < TENFOLD);

export function priorOf(measure: Measure): number {
  const isWord = measure('words') === 1;
  return inAnyScript(measure, isWord) + (measure('isUnspaced') ? withoutSpaces : withSpaces)(measure, isWord);
}
