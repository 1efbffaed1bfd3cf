import type { Outcome } from './judging';
import type { Estimate } from './statistics';
import { type SetName, SETS, setsOf, type Study } from './study';
import type { StudyReport, TermResult } from './study-report';
import { column, type Table, type TableCell } from './table';

export const OUTCOME_LABELS: Record<Outcome, string> = {
  right: 'Right',
  near: 'Near miss',
  wrong: 'Wrong',
  unknown: 'Don’t know',
  unjudged: 'Not judged',
};
const OUTCOMES = Object.keys(OUTCOME_LABELS) as Outcome[];

const total = (values: readonly number[]) => values.reduce((sum, value) => sum + value, 0);
const yesOrNo = (held: boolean | null) => (held ? 'yes' : 'no');

/** The paper's figure 14. */
function scoresTable(report: StudyReport): Table {
  const { evaluators, means } = report;
  const cells = (fraction: TableCell, share: number, gain: number | undefined) =>
    gain === undefined ? [fraction, share] : [fraction, share, gain];
  const meanCount = (k: number, field: 'right' | 'asked') =>
    total(evaluators.map(({ sets }) => sets[k][field])) / evaluators.length;
  const rows = evaluators.map(({ evaluator, sets, gains }) => [
    evaluator,
    ...sets.flatMap(({ right, asked, share }, k) => cells([right, asked], share, gains[k - 1]?.gain)),
  ]);
  const mean = means.flatMap(({ share, gain }, k) =>
    cells([meanCount(k, 'right'), meanCount(k, 'asked')], share.mean, gain?.mean),
  );
  return {
    title: 'Right answers',
    note: 'A gain is the share right with a list less the share right unaided, in percentage points.',
    columns: [
      column('Evaluator'),
      ...setsOf(report).flatMap((set) => [
        column(`SET ${set}`, 'fraction'),
        column(set === 'A' ? 'Unaided' : `With list ${set}`, 'percent'),
        ...(set === 'A' ? [] : [column(`Gain ${set}`, 'points')]),
      ]),
    ],
    rows: evaluators.length > 1 ? [...rows, ['Mean', ...mean]] : rows,
  };
}

function meansTable({ means }: StudyReport): Table {
  const cells = (estimate: Estimate | null) =>
    [estimate?.mean, estimate?.interval?.low, estimate?.interval?.high].map((value) => value ?? null);
  return {
    title: 'Means',
    note: 'The lowest and highest likely values are the ends of a 95% confidence interval, which allows for other evaluators and other terms. Time is the median for a term.',
    columns: [
      column('Set'),
      ...['Share right', 'Lowest likely share', 'Highest likely share'].map((label) => column(label, 'percent')),
      ...['Gain', 'Lowest likely gain', 'Highest likely gain'].map((label) => column(label, 'points')),
      column('Time', 'seconds'),
    ],
    rows: means.map(({ set, share, gain, medianSeconds }) => [set, ...cells(share), ...cells(gain), medianSeconds]),
  };
}

const testsTable = ({ evaluators }: StudyReport): Table => ({
  title: 'McNemar’s exact test',
  note: 'Each set against SET A, two-sided, on the terms that were right in only one of the two.',
  columns: [
    ...[column('Evaluator'), column('Set')],
    ...[column('Right only with the list', 'count'), column('Right only unaided', 'count'), column('p', 'p')],
  ],
  rows: evaluators.flatMap(({ evaluator, gains }) =>
    gains.flatMap(({ set, mcNemar }) => (mcNemar ? [[evaluator, set, mcNemar.gained, mcNemar.lost, mcNemar.p]] : [])),
  ),
});

const outcomesTable = ({ evaluators }: StudyReport): Table => ({
  title: 'Outcomes and time',
  note: 'Time is the median for a term.',
  columns: [
    ...[column('Evaluator'), column('Set')],
    ...OUTCOMES.map((outcome) => column(OUTCOME_LABELS[outcome], 'count')),
    column('Time', 'seconds'),
  ],
  rows: evaluators.flatMap(({ evaluator, sets }) =>
    sets.map((result) => [evaluator, result.set, ...OUTCOMES.map((outcome) => result[outcome]), result.medianSeconds]),
  ),
});

function coverageTable({ terms, aids }: StudyReport): Table {
  const rowOf = (k: number) => {
    const results = terms.map(({ sets }) => sets[k]);
    const [held, missed] = [true, false].map((wanted) => results.filter((result) => result.held === wanted));
    const rightIn = (some: typeof results) =>
      [total(some.map(({ right }) => right)), total(some.map(({ asked }) => asked))] as const;
    return [SETS[k], [held.length, terms.length] as const, held.length / terms.length, rightIn(held), rightIn(missed)];
  };
  return {
    title: 'Lists that held a reference',
    note: 'A word list holds a reference if that can be put together from its words.',
    columns: [
      ...[column('Set'), column('Lists', 'fraction'), column('Share', 'percent')],
      ...[column('Right where it did', 'fraction'), column('Right where it did not', 'fraction')],
    ],
    rows: aids.map((_, k) => rowOf(k + 1)),
  };
}

/** The terms whose share right moved one way between SET A and a set with a list, the furthest first. */
function movedTable({ terms, answers }: StudyReport, title: string, direction: 1 | -1): Table {
  const otherAnswers = ({ term }: TermResult, set: SetName) => {
    const given = answers.filter((answer) => answer.term === term && answer.set === set && answer.outcome !== 'right');
    return [...new Set(given.flatMap(({ text }) => text ?? []))].join(' | ');
  };
  const moves = terms.flatMap((term) => {
    const [before, ...aided] = term.sets;
    const compared = aided.filter(({ asked }) => asked > 0 && before.asked > 0);
    const moveOf = ({ right, asked }: typeof before) => direction * (right / asked - before.right / before.asked);
    return compared.map((after) => ({ term, before, after, move: moveOf(after) }));
  });
  return {
    title,
    columns: [
      ...[column('Term', 'source'), column('Reference', 'target'), column('Set')],
      ...[column('Unaided', 'fraction'), column('With the list', 'fraction'), column('List held it')],
      column(direction > 0 ? 'Other answers unaided' : 'Other answers with the list', 'target'),
    ],
    rows: moves
      .filter(({ move }) => move > 0)
      .sort((first, second) => second.move - first.move)
      .map(({ term, before, after }) => [
        ...[term.term, term.references.join(' | '), after.set],
        [before.right, before.asked],
        [after.right, after.asked],
        yesOrNo(after.held),
        otherAnswers(term, direction > 0 ? 'A' : after.set),
      ]),
  };
}

const hasRows = ({ rows }: Table) => rows.length > 0;

/** Figure 14 first. Here and below, a table that would be empty is left out. */
export const figureTables = (report: StudyReport): Table[] =>
  [scoresTable, meansTable, testsTable, outcomesTable, coverageTable].map((table) => table(report)).filter(hasRows);

export const movedTables = (report: StudyReport): Table[] =>
  [
    movedTable(report, 'Terms that a list helped with', 1),
    movedTable(report, 'Terms that a list misled on', -1),
  ].filter(hasRows);

/** The report as it is read. */
export const studyTables = (report: StudyReport): Table[] => [...figureTables(report), ...movedTables(report)];

export const listsTable = ({ terms, aids }: Study): Table => ({
  title: 'References and lists',
  columns: [
    ...[column('Term', 'source'), column('Frequency', 'count'), column('Reference', 'target')],
    ...aids.map((_, k) => column(`List ${SETS[k + 1]}`, 'target')),
  ],
  rows: terms.map(({ term, frequency, references, lists }) => [
    ...[term, frequency, references.join(' | ')],
    ...lists.map(({ candidates }) => candidates.join(' | ')),
  ]),
});

/** Every term and every answer, for analysis elsewhere. */
export const rawTables = (report: StudyReport): Table[] => [
  {
    title: 'Terms',
    columns: [
      ...[column('Term', 'source'), column('Reference', 'target'), column('Frequency', 'count')],
      ...setsOf(report).map((set) => column(`SET ${set}`, 'fraction')),
      ...report.aids.map((_, k) => column(`List ${SETS[k + 1]} held it`)),
    ],
    rows: report.terms.map(({ term, references, frequency, sets }) => [
      ...[term, references.join(' | '), frequency],
      ...sets.map(({ right, asked }) => [right, asked] as const),
      ...sets.slice(1).map(({ held }) => yesOrNo(held)),
    ]),
  },
  {
    title: 'Answers',
    columns: [
      ...[column('Evaluator'), column('Set'), column('Term', 'source'), column('Answer', 'target')],
      ...[column('Outcome'), column('Time', 'seconds')],
    ],
    rows: report.answers.map(({ evaluator, set, term, text, outcome, milliseconds }) => [
      ...[evaluator, set, term, text, OUTCOME_LABELS[outcome]],
      milliseconds / 1000,
    ]),
  },
];
