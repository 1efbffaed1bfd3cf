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
import { checkTerms, rulesOf, type TermCheck, type TermRule } from './terms';
import { checkUntranslated, findCopies } from './untranslated';

interface AlignedInput {
  readonly bitext: Bitext;
  /** Every passage of both texts, as `listPairs` gives them. */
  readonly pairs: readonly AlignedPair[];
  /** The pairs are those of a bilingual file. */
  readonly isExact?: boolean;
  readonly known: readonly KnownPair[];
}

export interface CheckInput extends AlignedInput {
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

/** Finds what was copied or left out. One fault is one finding, so those passages are asked for nothing else. */
function survey({ bitext, pairs, isExact, known }: AlignedInput) {
  const texts = pairLeftovers(pairTexts(bitext, pairs, isExact));
  const within = (...lists: readonly { readonly source: Span }[][]) =>
    coverage(
      bitext.source,
      lists.flat().map(({ source }) => source),
    );
  const copies = findCopies(texts);
  const omitted = checkOmissions(texts, known, within(copies));
  // Several sentences that were paired only because nothing else was left cannot be compared word for word.
  const guessed = texts.pairs
    .filter(isTwoSided)
    .filter(({ source, confidence }) => !confidence && cutPassage(bitext.source, source).length > 1);
  // A finding may take in the doubtful pairs around what was left out. They can still have faults of their own.
  const lost = omitted.map(({ source, marks }) => ({ source: marks.source.at(0) ?? source }));
  return { texts, copies, omitted, unchecked: [...lost, ...guessed], within };
}

/** The checks of terms alone, for a project's own documents. */
export function findDepartures(input: AlignedInput, rules: readonly TermRule[]): TermCheck {
  const { texts, copies, unchecked, within } = survey(input);
  return checkTerms(texts, rules, within(copies, unchecked));
}

export async function checkTranslation(input: CheckInput): Promise<CheckResult> {
  const { bitext, entries, memory = [] } = input;
  const { texts, copies, omitted, unchecked, within } = survey(input);
  const numberWords = await awaitSides(mapSides(bitext, ({ language }) => loadNumberWords(language)));
  const numbers = checkNumbers(texts, numberWords, within(unchecked));
  const terms = checkTerms(texts, rulesOf(entries), within(copies, unchecked));
  const inconsistent = checkConsistency(texts, memory, within(copies, omitted, numbers));

  const rank = ({ kind }: Finding) => FINDING_KINDS.indexOf(kind);
  const findings = [...omitted, ...checkUntranslated(texts, copies), ...numbers, ...terms.findings, ...inconsistent];
  findings.sort((a, b) => rank(a) - rank(b) || a.source.from - b.source.from);
  return { findings, pairCount: texts.pairs.filter(isTwoSided).length, termCount: terms.checked.size };
}
