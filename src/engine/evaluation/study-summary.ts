/** A study's design and result in sentences, for the top of its report. */
import { INTERFACE_LANGUAGE } from '../languages/language';
import type { Estimate } from './statistics';
import { type Aid, type Design, SETS, setsOf } from './study';
import type { StudyReport } from './study-report';
import { systemLabel } from './systems';
import { formatPoints, formatShare } from './table';

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;

const describeAid = (aid: Aid, k: number) =>
  `SET ${SETS[k + 1]} shows up to ${counted(aid.size, aid.kind === 'words' ? 'word' : 'phrase')} ` +
  `(${systemLabel(aid)}), ${aid.context ? 'with' : 'without'} context.`;

const ORDERS = {
  paper: 'Each evaluator meets every term in every set.',
  counterbalanced: 'The design is counterbalanced: each evaluator meets each term in one set only.',
};

export function describeDesign(
  design: Pick<Design, 'order' | 'seed' | 'aids'> & { terms: readonly unknown[] },
): string {
  const opening = `${counted(design.terms.length, 'term')}, shuffled with seed ${design.seed}. SET A is unaided.`;
  return [opening, ...design.aids.map(describeAid), ORDERS[design.order]].join(' ');
}

const describeGain = ({ mean, interval }: Estimate) =>
  `${formatPoints(mean)} points` +
  (interval ? `; 95% confidence interval ${formatPoints(interval.low)} to ${formatPoints(interval.high)}` : '');

export function describeResult({ evaluators, means }: StudyReport): string {
  if (evaluators.length === 0) return 'No evaluator has finished yet.';
  const shares = means.map(({ set, share, gain }) =>
    gain ? `${formatShare(share.mean)} in SET ${set} (${describeGain(gain)})` : `${formatShare(share.mean)} unaided`,
  );
  const who = evaluators.length === 1 ? 'One evaluator was' : `On average, ${evaluators.length} evaluators were`;
  return `${who} right for ${new Intl.ListFormat(INTERFACE_LANGUAGE).format(shares)}.`;
}

export const describeOwnReferences = (count: number, termCount: number): string =>
  `The references of ${count} of ${counted(termCount, 'term')} come from Termwarp’s own candidates. That favours SET B, ` +
  'whose lists come from the same texts and will mostly hold them. An independent glossary gives a fairer gain.';

/** What a reader must know before trusting the figures. */
export function reportCaveats(report: StudyReport): string[] {
  const { evaluators, unjudged, unfinished, order, terms, ownReferences = 0 } = report;
  const groupSizes = setsOf(report).map((_, k) => evaluators.filter(({ group }) => group === k + 1).length);
  const caveats = [
    ownReferences > 0 && describeOwnReferences(ownReferences, terms.length),
    unjudged > 0 && `Not judged yet, and so not counted as right: ${counted(unjudged, 'distinct answer')}.`,
    unfinished.length > 0 && `Left out as unfinished: ${unfinished.join(', ')}.`,
    Math.min(evaluators.length, terms.length) === 1 &&
      'A confidence interval for the mean needs at least two evaluators and two terms.',
    order === 'counterbalanced' &&
      new Set(groupSizes).size > 1 &&
      `The groups differ in size (${groupSizes.join(', ')}), so easy terms may favour one set.`,
  ];
  return caveats.filter((caveat) => caveat !== false);
}
