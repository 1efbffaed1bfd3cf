/** The course of a sitting: Fung and McKeown, section 12, with the counterbalanced order as an addition. */
import { UNSPACED } from './matching';
import { shuffled } from './shuffle';
import { type Answer, type Design, type SetName, setsOf, type Sitting } from './study';

export const groupCount = (design: Design): number => (design.order === 'paper' ? 1 : setsOf(design).length);

/** The group with the fewest evaluators so far. */
export function smallestGroup(design: Design, sittings: readonly Sitting[]): number {
  const size = (k: number) => sittings.filter(({ group }) => group === k + 1).length;
  const sizes = Array.from({ length: groupCount(design) }, (_, k) => size(k));
  return sizes.indexOf(Math.min(...sizes)) + 1;
}

/** A Latin square: the terms are dealt into one block a set, and each group moves the blocks on by one set. */
function termsOfGroup({ terms, order, seed, aids }: Design, group: number, set: SetName): Design['terms'] {
  if (order === 'paper') return terms;
  const sets = setsOf({ aids });
  return shuffled(terms, `${seed} blocks`).filter((_, k) => sets[(k + group - 1) % sets.length] === set);
}

/** The terms that an evaluator meets in a set, in an order of their own. */
export const termsToAsk = (design: Design, { group, evaluator }: Sitting, set: SetName): Design['terms'] =>
  shuffled(termsOfGroup(design, group, set), `${design.seed} ${set} ${evaluator}`);

/** Undefined once the sitting is over. */
export const currentSet = (design: Design, { locked }: Sitting): SetName | undefined =>
  setsOf(design).find((set) => !locked.includes(set));

export const isFinished = (design: Design, sitting: Sitting): boolean => currentSet(design, sitting) === undefined;

export const questionCount = (design: Design): number =>
  design.terms.length * (design.order === 'paper' ? setsOf(design).length : 1);

export const answersIn = ({ answers }: Sitting, set: SetName): Map<string, Answer> =>
  new Map(answers.filter((answer) => answer.set === set).map((answer) => [answer.term, answer]));

/** Adds a word from the list to an answer, after a space where the script has spaces. */
export function withWord(text: string, word: string): string {
  const last = [...text].at(-1) ?? ' ';
  return /\s/.test(last) || UNSPACED.test(last + [...word][0]) ? text + word : `${text} ${word}`;
}

/** A second answer replaces the first, and their times add up. Only the current set takes answers. */
export function withAnswer(design: Design, sitting: Sitting, answer: Answer): Sitting {
  if (answer.set !== currentSet(design, sitting)) return sitting;
  const earlier = answersIn(sitting, answer.set).get(answer.term);
  const milliseconds = Math.round(answer.milliseconds + (earlier?.milliseconds ?? 0));
  const others = sitting.answers.filter((other) => other !== earlier);
  return { ...sitting, answers: [...others, { ...answer, text: answer.text?.trim() || null, milliseconds }] };
}

function isAnswered(design: Design, sitting: Sitting, set: SetName): boolean {
  const answers = answersIn(sitting, set);
  return termsOfGroup(design, sitting.group, set).every(({ term }) => answers.has(term));
}

/** Locks a set if it is the current one and all its terms are answered. */
export const withSetLocked = (design: Design, sitting: Sitting, set: SetName): Sitting =>
  set === currentSet(design, sitting) && isAnswered(design, sitting, set)
    ? { ...sitting, locked: [...sitting.locked, set] }
    : sitting;

/** Why a sitting cannot have come from this design, or undefined if it can. */
export function sittingFault(design: Design, sitting: Sitting): string | undefined {
  const sets = setsOf(design);
  if (sitting.group > groupCount(design)) return `the study has no group ${sitting.group}`;
  if (sitting.locked.some((set, k) => set !== sets[k])) return 'its sets are not those of the study';
  const open = new Set(
    sets.flatMap((set) => termsOfGroup(design, sitting.group, set).map(({ term }) => `${set} ${term}`)),
  );
  const stray = sitting.answers.find(({ set, term }) => !open.delete(`${set} ${term}`));
  if (stray) return `${JSON.stringify(stray.term)} is answered twice in SET ${stray.set}, or was not asked there`;
  const short = sitting.locked.find((set) => !isAnswered(design, sitting, set));
  return short && `answers are missing from SET ${short}`;
}
