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

/** How many candidates a list shows at first. The paper's word lists ran from 5 to 13 words. */
const LIST_SIZES = { words: 13, phrases: 5 };

export function aidBy({ method, measure }: System): Aid {
  const kind = listKind(method);
  return { kind, method, measure, size: LIST_SIZES[kind], context: false };
}

/** A name that this version does not know is shown as it is. */
export const methodLabel = (method: string): string => METHOD_NAMES.get(method) ?? method;

export const measureLabel = (measure: string): string => MEASURE_LABELS.get(measure) ?? measure;

export const systemLabel = ({ method, measure }: System): string =>
  measure === undefined ? methodLabel(method) : `${methodLabel(method)}: ${measureLabel(measure)}`;
