/** Log-odds of termhood that are set by hand, for what the fitting texts do not teach. */

type Measure = (feature: string) => number;

const ZIPF = { rare: 3, everyday: 5 };
/** In steps of Zipf frequency. */
const TENFOLD = 1;
/** A phrase that recurs this often, and has the same neighbour in this share of its places, is a piece of another. */
const PIECE = { count: 4, nested: 0.85 };

/**
 * Code is left as it is, and a glossary needs neither half a name nor a word that everyone knows. Few set phrases were seen
 * outside English, and few adjectives that belong to another noun.
 */
const inAnyScript = (measure: Measure, isWord: boolean) =>
  -2 * measure('isCodeName') -
  1.5 * measure('touchesCode') +
  0.8 * measure('isSetPhrase') -
  0.5 * measure('cutsSetPhrase') -
  2 * measure('disagrees') -
  Number(isWord) * measure('insideName') -
  0.4 * Number(isWord && measure('wholeZipf') >= ZIPF.everyday);

/** A verb that is rare in general language is the field's. */
const withSpaces = (measure: Measure, isWord: boolean) =>
  1.5 * Number(isWord && measure('greatestZipf') < ZIPF.rare) * measure('headVerb');

const isPiece = (measure: Measure) =>
  Math.round(Math.exp(measure('count'))) >= PIECE.count && measure('nested') > PIECE.nested;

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
