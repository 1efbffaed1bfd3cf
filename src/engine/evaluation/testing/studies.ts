import { termsToAsk, withAnswer, withSetLocked } from '../sitting';
import { type SetName, setsOf, type Sitting, type Study } from '../study';
import { aidBy } from '../systems';

/** Term `t7` has the reference `r7`. Only the lists of even terms hold theirs. */
export function studyOf(termCount: number, changes: Partial<Study> = {}): Study {
  const aids = changes.aids ?? [aidBy({ method: 'default' })];
  const terms = Array.from({ length: termCount }, (_, k) => ({
    term: `t${k}`,
    frequency: k + 1,
    references: [`r${k}`],
    lists: aids.map(() => ({ candidates: k % 2 === 0 ? ['x', `r${k}`] : ['x'] })),
  }));
  const design = {
    id: 's',
    name: 'Pumps',
    sourceLanguage: 'en',
    targetLanguage: 'ja',
    order: 'paper',
    seed: 1,
  } as const;
  return { ...design, aids, terms, sittings: [], verdicts: [], ...changes };
}

export const newSitting = (evaluator: string, group = 1): Sitting => ({
  id: evaluator,
  evaluator,
  group,
  answers: [],
  locked: [],
});

type Answering = (termNumber: number, set: SetName) => string | null;

/** Takes `n + 1` seconds over term `n`. */
export function sit(study: Study, start: Sitting, answering: Answering, sets = setsOf(study)): Sitting {
  let sitting = start;
  for (const set of sets) {
    for (const { term } of termsToAsk(study, sitting, set)) {
      const number = Number(term.slice(1));
      sitting = withAnswer(study, sitting, {
        term,
        set,
        text: answering(number, set),
        milliseconds: 1000 * (number + 1),
      });
    }
    sitting = withSetLocked(study, sitting, set);
  }
  return sitting;
}

/** Right for the first so many terms of each set, and "don't know" for the rest. */
export const rightFor =
  (counts: Partial<Record<SetName, number>>): Answering =>
  (number, set) =>
    number < (counts[set] ?? 0) ? `r${number}` : null;

/** The counts of Fung and McKeown's figure 14. */
export function figure14(): Study {
  const study = studyOf(95);
  const counts = { A: { A: 38, B: 76 }, B: { A: 22, B: 75 }, C: { A: 29, B: 73 } };
  const sittings = Object.entries(counts).map(([name, right]) => sit(study, newSitting(name), rightFor(right)));
  return { ...study, sittings };
}
