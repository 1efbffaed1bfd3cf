import { MEASURE_NAMES, MEASURES } from '../stats/measures';
import type { Aid } from './study';

/** One way to rank translations: a method, and its measure if it takes one. */
export type System = Readonly<Pick<Aid, 'method' | 'measure'>>;

export const WORD_LIST_METHOD = 'fung-mckeown';

const METHOD_NAMES = new Map([
  ['default', 'Termwarp'],
  [WORD_LIST_METHOD, 'Fung and McKeown'],
  ['kitamura-matsumoto', 'Kitamura and Matsumoto'],
  ['gale-church', 'Gale and Church'],
  ['word-relation', 'Word Relation Matrix'],
]);
const MEASURE_LABELS = new Map<string, string>(MEASURE_NAMES.map((name) => [name, MEASURES[name].label]));

export const listKind = (method: string): Aid['kind'] => (method === WORD_LIST_METHOD ? 'words' : 'phrases');

/** A name that this version does not know is shown as it is. */
export function systemLabel({ method, measure }: System): string {
  const name = METHOD_NAMES.get(method) ?? method;
  return measure === undefined ? name : `${name}: ${MEASURE_LABELS.get(measure) ?? measure}`;
}
