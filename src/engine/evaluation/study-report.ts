/** The figures of a study: Fung and McKeown, figure 14. The intervals, tests and times are additions. */
import { groupBy } from '../stats/groups';
import { answersToJudge, finishedSittings, judgeAnswers, type JudgedAnswer, type Outcome } from './judging';
import { holdsReference } from './matching';
import { isFinished } from './sitting';
import {
  type Deviation,
  type Estimate,
  estimateGain,
  estimateShare,
  type Interval,
  mcNemarExact,
  sampleMedian,
  wilsonInterval,
} from './statistics';
import { aidIndex, type SetName, setsOf, type Sitting, type Study, type StudyTerm } from './study';

/** Shares run from 0 to 1 throughout, and only `right` counts towards one. */
export interface SetResult extends Record<Outcome, number> {
  readonly set: SetName;
  readonly asked: number;
  readonly share: number;
  readonly interval: Interval;
  readonly medianSeconds: number | null;
}

export interface Gain {
  readonly set: SetName;
  /** This set's share less SET A's. */
  readonly gain: number;
  /** Null unless the evaluator met each term in both sets. */
  readonly mcNemar: { readonly gained: number; readonly lost: number; readonly p: number } | null;
}

export interface EvaluatorResult {
  readonly evaluator: string;
  readonly group: number;
  readonly sets: readonly SetResult[];
  readonly gains: readonly Gain[];
}

export interface TermResult extends Pick<StudyTerm, 'term' | 'references' | 'frequency'> {
  /** `held`: whether the set's list held a reference; null for SET A. */
  readonly sets: readonly { set: SetName; right: number; asked: number; held: boolean | null }[];
}

export interface StudyReport extends Omit<Study, 'terms' | 'sittings' | 'verdicts'> {
  readonly evaluators: readonly EvaluatorResult[];
  /** Over the evaluators; empty if there are none. SET A has no gain. */
  readonly means: readonly { set: SetName; share: Estimate; gain: Estimate | null; medianSeconds: number | null }[];
  readonly terms: readonly TermResult[];
  readonly answers: readonly JudgedAnswer[];
  /** The evaluators who are left out. */
  readonly unfinished: readonly string[];
  /** Distinct answers that wait for a verdict. */
  readonly unjudged: number;
}

const inSet = (answers: readonly JudgedAnswer[], set: SetName) => answers.filter((answer) => answer.set === set);
const withOutcome = (answers: readonly JudgedAnswer[], wanted: Outcome) =>
  answers.filter(({ outcome }) => outcome === wanted);
const medianSeconds = (answers: readonly JudgedAnswer[]) =>
  sampleMedian(answers.map(({ milliseconds }) => milliseconds / 1000));

function setResult(set: SetName, answers: readonly JudgedAnswer[]): SetResult {
  const count = (outcome: Outcome) => withOutcome(answers, outcome).length;
  const [right, asked] = [count('right'), answers.length];
  return {
    set,
    asked,
    right,
    near: count('near'),
    wrong: count('wrong'),
    unjudged: count('unjudged'),
    unknown: count('unknown'),
    share: right / asked,
    interval: wilsonInterval(right, asked),
    medianSeconds: medianSeconds(answers),
  };
}

function pairedTest(answers: readonly JudgedAnswer[], set: SetName): Gain['mcNemar'] {
  const rightIn = (name: SetName) => new Set(withOutcome(inSet(answers, name), 'right').map(({ term }) => term));
  const [before, after] = [rightIn('A'), rightIn(set)];
  const gained = [...after].filter((term) => !before.has(term)).length;
  const lost = [...before].filter((term) => !after.has(term)).length;
  return { gained, lost, p: mcNemarExact(gained, lost) };
}

function evaluatorResult(study: Study, { evaluator, group }: Sitting, all: readonly JudgedAnswer[]): EvaluatorResult {
  const answers = all.filter((answer) => answer.evaluator === evaluator);
  const sets = setsOf(study).map((set) => setResult(set, inSet(answers, set)));
  const gains = sets.slice(1).map(({ set, share }) => ({
    set,
    gain: share - sets[0].share,
    mcNemar: study.order === 'paper' ? pairedTest(answers, set) : null,
  }));
  return { evaluator, group, sets, gains };
}

function termResult(study: Study, entry: StudyTerm, all: readonly JudgedAnswer[]): TermResult {
  const { term, references, frequency, lists } = entry;
  const answers = all.filter((answer) => answer.term === term);
  const sets = setsOf(study).map((set) => {
    const [given, aid] = [inSet(answers, set), aidIndex(set)];
    const held = aid < 0 ? null : holdsReference(entry, study.aids[aid].kind, lists[aid].candidates);
    return { set, right: withOutcome(given, 'right').length, asked: given.length, held };
  });
  return { term, references, frequency, sets };
}

/** The mean of the evaluators' shares in a set. With `sign` −1, it is ready to be taken from another set's. */
function meanShare(
  answers: readonly JudgedAnswer[],
  set: SetName,
  sign = 1,
): { mean: number; deviations: Deviation[] } {
  const sittings = [...groupBy(inSet(answers, set), ({ evaluator }) => evaluator).values()];
  const mean =
    sittings.reduce((sum, given) => sum + withOutcome(given, 'right').length / given.length, 0) / sittings.length;
  const deviations = sittings.flatMap((given) =>
    given.map(({ evaluator, term, outcome }) => ({
      evaluator,
      term,
      pull: (sign * (Number(outcome === 'right') - mean)) / (given.length * sittings.length),
    })),
  );
  return { mean: sign * mean, deviations };
}

/** A set's mean share, and its gain over SET A. */
export function estimateSet(
  answers: readonly JudgedAnswer[],
  set: SetName,
): { share: Estimate; gain: Estimate | null } {
  const [own, unaided] = [meanShare(answers, set), meanShare(answers, 'A', -1)];
  return {
    share: estimateShare(own.mean, own.deviations),
    gain: set === 'A' ? null : estimateGain(own.mean + unaided.mean, [...own.deviations, ...unaided.deviations]),
  };
}

export function reportStudy(study: Study): StudyReport {
  const { id, name, sourceLanguage, targetLanguage, order, seed, aids, ownReferences } = study;
  const answers = judgeAnswers(study);
  const evaluators = finishedSittings(study).map((sitting) => evaluatorResult(study, sitting, answers));
  const means = (evaluators.length > 0 ? setsOf(study) : []).map((set) => ({
    set,
    ...estimateSet(answers, set),
    medianSeconds: medianSeconds(inSet(answers, set)),
  }));
  return {
    ...{ id, name, sourceLanguage, targetLanguage, order, seed, aids, ownReferences, evaluators, means, answers },
    terms: study.terms.map((term) => termResult(study, term, answers)),
    unfinished: study.sittings.filter((sitting) => !isFinished(study, sitting)).map(({ evaluator }) => evaluator),
    unjudged: answersToJudge(study).filter(({ verdict }) => !verdict).length,
  };
}
