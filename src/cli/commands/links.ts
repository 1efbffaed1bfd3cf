import { Command } from 'commander';
import { LINK_METHODS, linkLines, type LinkMethod } from '../../jobs/link-lines';
import { runJob } from '../job';
import { choiceOption, type CommonOptions, withCommonOptions } from '../options';
import { formatJson } from '../print';
import { readTexts } from '../read-texts';
import { checkDestination, writeResult } from '../write-files';

interface LinksOptions extends CommonOptions {
  readonly method: LinkMethod;
  readonly thorough?: boolean;
}

async function printLinks(source: string, target: string, options: LinksOptions) {
  const { lines, usedModel } = await runJob(options, async (context) => {
    const texts = await readTexts(source, target, options);
    await checkDestination(options.out);
    const usedModel = options.method === 'default' && context.model !== undefined;
    return { usedModel, lines: await linkLines(texts, options.method, context, options) };
  });
  const pairs = lines.map((links) => links.map((link) => [link.source, link.target]));
  const isJson = options.json || options.out?.toLowerCase().endsWith('.json');
  const toPharaoh = (links: number[][]) => `${links.map((link) => link.join('-')).join(' ')}\n`;
  await writeResult(isJson ? formatJson({ usedModel, links: pairs }) : pairs.map(toPharaoh).join(''), options.out);
}

export const linksCommand = (): Command =>
  withCommonOptions(
    new Command('links')
      .description('link the words of line-aligned texts, as "0-0 1-2 2-1"')
      .argument('<source>', 'a sentence a line, with spaces between tokens')
      .argument('<target>', 'its translation, line for line')
      .addOption(choiceOption('--method <name>', 'how to link words', LINK_METHODS))
      .option('--thorough', 'let the language model read every line of a long text, not only the doubtful ones'),
  ).action(printLinks);
