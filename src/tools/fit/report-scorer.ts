import { formatTable } from '../../cli/print';
import type { Calibration } from '../../engine/translation/scorer';
import { answerTo, type HeldOutSet } from './fit-scorer';

const BANDS = [0, 0.2, 0.4, 0.6, 0.8, 0.9, 0.97, 1];
/** A first candidate with this chance or more counts as sure. */
const SURE = 0.9;

type Answer = ReturnType<typeof answerTo>;

const percent = (part: number, whole: number) => ((100 * part) / Math.max(1, whole)).toFixed(1);
const within = (rank: number, answers: readonly Answer[]) =>
  percent(answers.filter((answer) => answer.rank <= rank).length, answers.length);

function figuresOf(answers: readonly Answer[]): string[] {
  const sure = answers.filter(({ chance }) => chance >= SURE);
  return [within(1, answers), within(5, answers), percent(sure.length, answers.length), within(1, sure)];
}

function bandOf(answers: readonly Answer[], band: number): (string | number)[] {
  const inside = answers.filter(({ chance }) => chance > BANDS[band] && chance <= BANDS[band + 1]);
  return [
    inside.length,
    percent(
      inside.reduce((sum, { chance }) => sum + chance, 0),
      inside.length,
    ),
    within(1, inside),
  ];
}

/** Two tables, each without the language model and then with it: the figures of each set, and how honest the scores are. */
export function reportHeldOut(sets: readonly HeldOutSet[], calibration: Calibration): string {
  const answered = sets
    .filter(({ isDerived }) => !isDerived)
    .map(({ name, counted, encoded }) => ({
      name,
      answers: [counted, encoded].map((choices) => choices.map((choice) => answerTo(choice, calibration))),
    }))
    .sort((a, b) => a.name.localeCompare(b.name));
  const pooled = [0, 1].map((k) => answered.flatMap(({ answers }) => answers[k]));
  const [figures, bands] = [
    ['top1', 'top5', 'sure', 'sureRight'],
    ['terms', 'mean', 'right'],
  ];
  return [
    formatTable([
      ['held out', 'terms', ...figures, ...figures.map((name) => `${name}+model`)],
      ...[...answered, { name: 'all', answers: pooled }].map(({ name, answers }) => [
        name,
        answers[0].length,
        ...answers.flatMap(figuresOf),
      ]),
    ]),
    formatTable([
      ['score', ...bands, ...bands.map((name) => `${name}+model`)],
      ...BANDS.slice(1).map((high, band) => [
        `${BANDS[band]} to ${high}`,
        ...pooled.flatMap((answers) => bandOf(answers, band)),
      ]),
    ]),
  ].join('\n');
}
