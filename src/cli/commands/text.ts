import { Command } from 'commander';
import { detectLanguage } from '../../engine/languages/detect';
import { readSide } from '../../jobs/files';
import { type CommonOptions, withCommonOptions } from '../options';
import { formatJson, warn } from '../print';
import { loadFiles, nameOfPaths } from '../read-files';
import { chooseFormat, writeResult } from '../write-files';

async function printText(paths: string[], options: CommonOptions): Promise<void> {
  const output = chooseFormat([], options);
  const name = nameOfPaths(paths);
  const choices = { name, language: options.sourceLang, encoding: options.sourceEncoding, ocr: options.ocr };
  const { text, format, encoding, warnings, omissions, leftOut } = await readSide(await loadFiles(paths), choices);
  warn(warnings);
  const language = text.language ?? (await detectLanguage(text.content));
  const isLanguageGuessed = text.language === undefined;
  await writeResult(
    output === 'json'
      ? formatJson({ format, encoding, language, isLanguageGuessed, omissions, text: text.content })
      : text.content,
    options.out,
  );
  console.error(`${name}: ${[format, encoding].filter(Boolean).join(', ')}`);
  if (isLanguageGuessed && language !== 'und')
    console.error(`Language: ${language}, a guess; --source-lang sets another`);
  if (leftOut) console.error(`Left out: ${leftOut}`);
}

export const textCommand = (): Command =>
  withCommonOptions(
    new Command('text')
      .description('print a file as it is read; spans count in this text')
      .argument('<files...>', 'documents, folders or ZIPs'),
  ).action(printText);
