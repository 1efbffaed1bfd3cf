import type { Command } from 'commander';
import { CANDIDATE_KINDS, type ComparableSettings, SEGMENT_SIZES, SIMILARITIES } from '../engine/comparable/settings';
import { Refusal } from '../engine/model/refusal';
import { choiceOption } from './options';

/** What `terms` takes for texts that only share a subject. */
export interface ComparableFlags extends Omit<ComparableSettings, 'method'> {
  readonly comparable?: boolean;
  readonly dictionary?: string;
}

export const withComparableOptions = (command: Command): Command =>
  command
    .optionsGroup('Texts that only share a subject:')
    .option('--comparable', 'the texts are not translations of each other')
    .option('--dictionary <file>', 'seed pairs: known translations of everyday words')
    .option('--no-built-in-seeds', 'take no seeds from the built-in English-Chinese dictionary')
    .option('--no-shared-seeds', 'take no seeds from the strings that both texts share')
    .addOption(choiceOption('--segment-size <unit>', 'for "word-relation": where words meet', SEGMENT_SIZES))
    .addOption(choiceOption('--similarity <name>', 'for "word-relation": how words are compared', SIMILARITIES))
    .addOption(choiceOption('--candidates-from <kind>', 'for "word-relation": what to rank', CANDIDATE_KINDS));

const SEED_FLAGS = ['dictionary', 'builtInSeeds', 'sharedSeeds'];
const WORD_RELATION_FLAGS = ['segmentSize', 'similarity', 'candidatesFrom'];
const ALIGNMENT_FLAGS = ['segments', 'measure', 'pairMethod', 'groupBy', 'force'];

/** Refuses a method or a flag that would do nothing in the mode that was chosen. */
export function checkMode(command: Command): void {
  const { comparable, method } = command.opts<ComparableFlags & { method: string }>();
  function refuseAny(names: readonly string[], why: string): void {
    const given = command.options.find((option) => {
      const name = option.attributeName();
      return names.includes(name) && command.getOptionValueSource(name) === 'cli';
    });
    if (given) throw new Refusal(`${given.long} ${why}.`, 'usage');
  }
  const isWordRelation = method === 'word-relation';
  if (method !== 'default' && isWordRelation !== Boolean(comparable))
    throw new Refusal(`--method ${method} ${comparable ? 'does not go with' : 'needs'} --comparable.`, 'usage');
  if (!isWordRelation) refuseAny(WORD_RELATION_FLAGS, 'needs --comparable --method word-relation');
  if (comparable) refuseAny(ALIGNMENT_FLAGS, 'does not go with --comparable, which aligns nothing');
  else refuseAny(SEED_FLAGS, 'needs --comparable. For a text and its translation, give known pairs with --glossary');
}
