import type { Entry } from '../glossary/entry';
import { loadNumberWords } from '../languages/number-words';
import type { KnownPair } from '../lexicon/known-pairs';
import { type AlignedPair, type Bitext, isTwoSided } from '../model/bitext';
import { awaitSides, mapSides, type Sides } from '../model/sides';
import type { Span } from '../model/span';
import { type Finding, FINDING_KINDS } from './finding';
import { checkConsistency } from './inconsistencies';
import { checkNumbers } from './numbers';
import { checkOmissions, pairLeftovers } from './omissions';
import { coverage, cutPassage, pairTexts } from './pairs';
import { checkTerms, rulesOf } from './terms';
import { checkUntranslated, findCopies, proseTest } from './untranslated';

export interface CheckInput {
  readonly bitext: Bitext;
  /** Every passage of both texts, as `listPairs` gives them. */
  readonly pairs: readonly AlignedPair[];
  /** The pairs are those of a bilingual file. */
  readonly isExact?: boolean;
  readonly known: readonly KnownPair[];
  readonly entries: readonly Entry[];
  /** Earlier sentences with their translations, which this one should agree with. */
  readonly memory?: readonly Sides<string>[];
}

export interface CheckResult {
  /** The gravest kind first, and then in the order of the source. */
  readonly findings: readonly Finding[];
  readonly pairCount: number;
  /** How many of the glossary's terms the source has. */
  readonly termCount: number;
}

/** One fault is one finding: a passage that was left out or copied is not also blamed for its terms and numbers. */
export async function checkTranslation({
  bitext,
  pairs,
  isExact,
  known,
  entries,
  memory = [],
}: CheckInput): Promise<CheckResult> {
  const texts = pairLeftovers(pairTexts(bitext, pairs, isExact));
  const wholePairs = texts.pairs.filter(isTwoSided);
  const within = (...lists: readonly { readonly source: Span }[][]) =>
    coverage(
      bitext.source,
      lists.flat().map(({ source }) => source),
    );

  const copies = findCopies(texts);
  const isProse = proseTest(texts, copies);
  const untranslated = checkUntranslated(texts, copies, isProse);
  const omitted = checkOmissions(texts, known, within(copies));
  // Several sentences that were paired only because nothing else was left cannot be compared word for word.
  const guessed = wholePairs.filter(
    ({ source, confidence }) => !confidence && cutPassage(bitext.source, source).length > 1,
  );
  const numberWords = await awaitSides(mapSides(bitext, ({ language }) => loadNumberWords(language)));
  const numbers = checkNumbers(texts, numberWords, within(omitted, guessed));
  const terms = checkTerms(texts, rulesOf(entries), within(copies, omitted, guessed));
  const inconsistent = checkConsistency(texts, memory, within(copies, omitted, numbers));

  const rank = ({ kind }: Finding) => FINDING_KINDS.indexOf(kind);
  const findings = [...omitted, ...untranslated, ...numbers, ...terms.findings, ...inconsistent];
  findings.sort((a, b) => rank(a) - rank(b) || a.source.from - b.source.from);
  return { findings, pairCount: wholePairs.length, termCount: terms.checked.size };
}
