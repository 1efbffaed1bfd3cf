import { measureAccuracy, type MeasuredTerm, type SystemAccuracy } from '../../engine/evaluation/accuracy';
import { judgeBy, otherSpellings, type ReferencedTerm, UNSPACED } from '../../engine/evaluation/matching';
import type { Mark, Verdict } from '../../engine/evaluation/study';
import { findPhrase } from '../../engine/text/find-phrase';
import type { Subject } from './subject';

export interface Assessment {
  /** How many terms were measured. */
  readonly terms: number;
  /** Terms that the source text does not have, which no method could translate. They are left out. */
  readonly absent: readonly string[];
  /** Empty if no term was measured. */
  readonly systems: readonly SystemAccuracy[];
}

export interface PooledTerm extends ReferencedTerm {
  readonly candidates: readonly { readonly text: string; readonly verdict: Verdict | undefined }[];
}

/** Words are counted as written, and in a script without spaces as the text was cut. */
export function countTerms({ texts }: Subject, terms: readonly ReferencedTerm[]): MeasuredTerm[] {
  return terms.map(({ term, references }) => {
    const found = findPhrase(texts.source, term);
    const isUnspaced = found.length > 0 && UNSPACED.test(term);
    const words = isUnspaced ? found[0].end - found[0].start : term.split(/\s+/).length;
    return { term, references, frequency: found.length, words };
  });
}

export function assess(subject: Subject, asked: readonly ReferencedTerm[], marks: readonly Mark[] = []): Assessment {
  const counted = countTerms(subject, asked);
  const terms = counted.filter(({ frequency }) => frequency > 0);
  const [names, judge] = [terms.map(({ term }) => term), judgeBy(marks)];
  const systems = (terms.length > 0 ? subject.contenders : []).map(({ translate, ...system }) =>
    measureAccuracy(terms, { ...system, candidates: translate(names).map(({ candidates }) => candidates) }, judge),
  );
  const absent = counted.filter(({ frequency }) => frequency === 0).map(({ term }) => term);
  return { terms: terms.length, absent, systems };
}

/** What any method puts among its first `depth` for each term, and no reference matches. */
export function poolCandidates(
  { contenders }: Subject,
  terms: readonly ReferencedTerm[],
  marks: readonly Mark[],
  depth: number,
): PooledTerm[] {
  const judge = judgeBy(marks);
  const rankings = contenders.map(({ translate }) => translate(terms.map(({ term }) => term)));
  const pool = terms.map((term, k) => {
    const texts = rankings
      .map((ranking) => ranking[k])
      .flatMap(({ frequency, candidates }) => (frequency > 0 ? candidates.slice(0, depth) : []))
      .map(({ text }) => text);
    return { ...term, candidates: otherSpellings(term, texts).map((text) => ({ text, verdict: judge(term, text) })) };
  });
  return pool.filter(({ candidates }) => candidates.length > 0);
}
