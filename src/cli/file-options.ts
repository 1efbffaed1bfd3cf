import { type Command, InvalidArgumentError } from 'commander';
import type { ColumnChoice } from '../jobs/files';
import type { CommonOptions } from './options';

/** What to read besides the arguments, and how, where a file does not say. */
export interface FileOptions extends CommonOptions {
  readonly addSource?: readonly string[];
  readonly addTarget?: readonly string[];
  readonly columns?: ColumnChoice;
  readonly glossaryColumns?: ColumnChoice;
  readonly glossaryEncoding?: string;
  /** Set by a check, which must see a bilingual file's drafts and empty targets too. */
  readonly withUnfinished?: boolean;
}

const columnIndex = (name: string) => (/\d/.test(name) ? Number(name) - 1 : parseInt(name, 36) - 10);

function columnPair(value: string): ColumnChoice {
  const [source, target] = /^([a-z]|[1-9]\d*), *([a-z]|[1-9]\d*)$/i.exec(value)?.slice(1).map(columnIndex) ?? [];
  if (source === target) throw new InvalidArgumentError('Give two different columns, such as B,D or 2,4.');
  return [source, target];
}

export const withGlossaryOptions = (command: Command): Command =>
  command
    .option('--glossary-columns <pair>', 'source and target column of a glossary, dictionary or term list', columnPair)
    .option('--glossary-encoding <name>', 'its encoding (default: detected)');

export const withFileOptions = (command: Command): Command =>
  withGlossaryOptions(
    command
      .option('--add-source <paths...>', 'more files, folders or ZIPs for the source')
      .option('--add-target <paths...>', 'more for the target')
      .option('--columns <pair>', 'source and target column of a bilingual table, such as B,D or 2,4', columnPair),
  );
