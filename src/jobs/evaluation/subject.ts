import { COMPARABLE_METHODS } from '../../engine/comparable/settings';
import { type System, WORD_LIST_METHOD } from '../../engine/evaluation/systems';
import type { ComparableModel } from '../../engine/methods/comparable-methods';
import { TERM_METHODS, type TermMethod } from '../../engine/methods/presets';
import type { Sides } from '../../engine/model/sides';
import type { TokenizedText } from '../../engine/model/text';
import { DEFAULT_MEASURE, MEASURE_NAMES, type MeasureName } from '../../engine/stats/measures';
import type { Analysis } from '../analyse';
import { type ComparableAnalysis, learnModel, translateComparable } from '../comparable/analyse-comparable';
import { type TranslatedTerm, translateTerms } from '../translate-terms';

type Translate = (terms: readonly string[]) => TranslatedTerm[];

export interface Contender extends System {
  readonly translate: Translate;
}

/** What an evaluation looks at: two analysed texts, and every way to find translations in them. */
export interface Subject {
  readonly texts: Sides<TokenizedText>;
  /** The source's own terms, best first. */
  readonly terms: readonly string[];
  readonly contenders: readonly Contender[];
}

/** Each new mark asks for the same rankings again. */
function remembering(translate: Translate): Translate {
  const known = new Map<string, TranslatedTerm>();
  return (terms) => {
    const missing = terms.filter((term) => !known.has(term));
    if (missing.length > 0) for (const translated of translate(missing)) known.set(translated.term, translated);
    return terms.flatMap((term) => known.get(term) ?? []);
  };
}

/** The methods, and the word list under every measure, all on the one alignment. */
export function alignedSubject(analysis: Analysis, methods: readonly TermMethod[] = TERM_METHODS): Subject {
  const contender = (method: TermMethod, measure?: MeasureName): Contender => ({
    method,
    measure,
    translate: remembering((terms) =>
      translateTerms({ texts: analysis, terms, method, measure: measure ?? DEFAULT_MEASURE }),
    ),
  });
  return {
    texts: analysis.bitext,
    terms: analysis.terms.map(({ term }) => term),
    contenders: [
      ...methods.filter((method) => method !== WORD_LIST_METHOD).map((method) => contender(method)),
      ...(methods.includes(WORD_LIST_METHOD) ? MEASURE_NAMES : []).map((measure) =>
        contender(WORD_LIST_METHOD, measure),
      ),
    ],
  };
}

/** Both methods for texts that only share a subject, from the same seeds. The one not in use is learned on demand. */
export function comparableSubject({ model: inUse, terms, seeds, settings }: ComparableAnalysis): Subject {
  const contenders = COMPARABLE_METHODS.map((method): Contender => {
    let model: ComparableModel | undefined = method === inUse.method ? inUse : undefined;
    const learned = () => (model ??= learnModel(inUse.texts, seeds, { ...settings, method }));
    return { method, translate: remembering((asked) => translateComparable(learned(), asked)) };
  });
  return { texts: inUse.texts, terms: terms.map(({ term }) => term), contenders };
}
