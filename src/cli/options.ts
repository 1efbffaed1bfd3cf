import { Command, InvalidArgumentError, Option } from 'commander';
import { useThreadsForReading } from './reading-threads';

/** What every call takes. */
export interface CommonOptions {
  readonly sourceLang?: string;
  readonly targetLang?: string;
  readonly sourceEncoding?: string;
  readonly targetEncoding?: string;
  readonly ocr?: boolean;
  readonly out?: string;
  readonly json?: boolean;
  readonly threads?: number;
}

function languageTag(value: string): string {
  try {
    return Intl.getCanonicalLocales(value.replaceAll('_', '-'))[0];
  } catch {
    throw new InvalidArgumentError('Give a BCP 47 tag, such as en, ja or zh-Hant.');
  }
}

/** A parser for an option that takes a number in a range. */
export const numberBetween =
  (least: number, most: number, { whole = true } = {}) =>
  (value: string): number => {
    const number = value.trim() ? Number(value) : NaN;
    if (number >= least && number <= most && (!whole || Number.isInteger(number))) return number;
    throw new InvalidArgumentError(`Give a ${whole ? 'whole ' : ''}number from ${least} to ${most}.`);
  };

export const choiceOption = (flags: string, description: string, choices: readonly string[]): Option =>
  new Option(flags, description).choices(choices).default(choices[0]);

/** A subcommand with the common options, which its help lists after its own. */
export const withCommonOptions = (command: Command): Command =>
  command
    .optionsGroup('Common options:')
    .option('--source-lang <tag>', 'language of the source, as BCP 47 (default: detected)', languageTag)
    .option('--target-lang <tag>', 'language of the target (default: detected)', languageTag)
    .option('--source-encoding <name>', 'encoding of the source, such as Shift_JIS (default: detected)')
    .option('--target-encoding <name>', 'encoding of the target (default: detected)')
    .option('--ocr', 'read PDFs by OCR even where they hold text')
    .option('--out <file>', 'write to a file, whose extension picks the format')
    .option('--json', 'print JSON')
    .option('--threads <n>', 'how many threads to use (default: one for each core, up to 8)', numberBetween(1, 64))
    .hook('preAction', (called) => useThreadsForReading(called.opts<CommonOptions>().threads));
