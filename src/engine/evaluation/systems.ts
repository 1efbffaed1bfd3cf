import { DEFAULT_MEASURE, MEASURE_NAMES, type MeasureName, MEASURES } from '../stats/measures';
import { TERM_METHODS, type TermMethod } from '../terms/methods';
import type { Aid } from './study';

/** One way to rank translations: a method, and its measure if it takes one. */
export interface System {
  readonly method: TermMethod;
  readonly measure?: MeasureName;
}

const WORD_LIST_METHOD = 'fung-mckeown';

const METHOD_NAMES = new Map([
  ['default', 'Termwarp'],
  [WORD_LIST_METHOD, 'Fung and McKeown'],
  ['kitamura-matsumoto', 'Kitamura and Matsumoto'],
  ['gale-church', 'Gale and Church'],
  ['word-relation', 'Word Relation Matrix'],
]);
const MEASURE_LABELS = new Map<string, string>(MEASURE_NAMES.map((name) => [name, MEASURES[name].label]));

export const listKind = (method: string): Aid['kind'] => (method === WORD_LIST_METHOD ? 'words' : 'phrases');

/** Every method, and the word list under every measure. */
export const SYSTEMS: readonly System[] = [
  ...TERM_METHODS.filter((method) => method !== WORD_LIST_METHOD).map((method) => ({ method })),
  ...MEASURE_NAMES.map((measure) => ({ method: WORD_LIST_METHOD, measure }) as const),
];

export const PAPER_WORD_LIST: System = { method: WORD_LIST_METHOD, measure: DEFAULT_MEASURE };

/** A name that this version does not know is shown as it is. */
export function systemLabel({ method, measure }: Pick<Aid, 'method' | 'measure'>): string {
  const name = METHOD_NAMES.get(method) ?? method;
  return measure === undefined ? name : `${name}: ${MEASURE_LABELS.get(measure) ?? measure}`;
}
