import { access } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { Command } from 'commander';
import { Refusal } from '../../engine/model/refusal';
import { modelFolder, modelIn } from '../../jobs/language-model';
import { fileRefusal } from '../failure';
import { copyModel, installModel, removeModel } from '../model/install';
import { downloadBytes, RELEASE } from '../model/release';
import { folderSource, hubSource } from '../model/sources';
import { formatJson } from '../print';

function chosenFolder(): string {
  const folder = modelFolder();
  if (folder) return folder;
  throw new Refusal('The language model is switched off: TERMWARP_MODEL is "off".', 'usage');
}

async function installedFolder(): Promise<string> {
  const folder = chosenFolder();
  if (await modelIn(folder)) return folder;
  throw new Refusal(`${folder} holds no language model, or a damaged one. Run "termwarp model install".`, 'usage');
}

const writingTo = (folder: string, work: Promise<void>) =>
  work.catch((error: unknown) => Promise.reject(fileRefusal('write', folder, error)));

/** On a terminal, one line that changes; in a log, a line for each tenth. */
function progressLine(): (done: number) => void {
  const { isTTY } = process.stderr;
  const step = isTTY ? 1 : 10;
  let shown = 0;
  return (done) => {
    const percent = step * Math.floor((100 * done) / step);
    if (percent > shown) process.stderr.write(`${(shown = percent)}%${isTTY ? '\r' : '\n'}`);
  };
}

async function install({ from, force }: { readonly from?: string; readonly force?: boolean }): Promise<void> {
  const folder = chosenFolder();
  if (force || !(await modelIn(folder))) {
    const source = from === undefined ? hubSource(RELEASE) : folderSource(from);
    const size = `${Math.round(downloadBytes(RELEASE) / 1e6)} MB`;
    console.error(`Getting ${RELEASE.name} (${RELEASE.licence}, ${size}) from ${source.name}.`);
    await writingTo(folder, installModel(folder, RELEASE, source, progressLine()));
  }
  console.error(`The language model is installed in ${folder}.`);
}

async function remove(): Promise<void> {
  const folder = chosenFolder();
  const wasInstalled = await modelIn(folder);
  await writingTo(folder, removeModel(folder));
  console.error(wasInstalled ? `The language model was removed from ${folder}.` : `${folder} holds no language model.`);
}

async function host(site: string): Promise<void> {
  const folder = await installedFolder();
  await access(join(site, 'index.html')).catch(() => {
    throw new Refusal(`${site} is no built site: it has no index.html.`, 'usage');
  });
  const copy = resolve(site, 'model');
  await writingTo(copy, copyModel(folder, copy));
  console.error(`The language model was copied to ${copy}.`);
}

export function modelCommand(): Command {
  const model = new Command('model')
    .description("print the language model's folder; or install it, for better translations of rare terms")
    .option('--json', 'print JSON')
    .helpCommand(true)
    .action(async ({ json }: { readonly json?: boolean }) => {
      const folder = await installedFolder();
      process.stdout.write(json ? formatJson({ folder, name: (await modelIn(folder))?.name }) : `${folder}\n`);
    });
  model
    .command('install')
    .description('download the model from huggingface.co, or from HF_ENDPOINT, and keep a compact form of it')
    .option('--from <folder>', `take ${RELEASE.tensors.name} and ${RELEASE.tokenizer.name} from your own copy`)
    .option('--force', 'replace a model that is installed')
    .action(install);
  model.command('remove').description('delete the installed model').action(remove);
  model
    .command('host')
    .description('copy the installed model into a built site, for those who serve the workbench themselves')
    .argument('<site>', 'the folder with index.html, such as dist/site')
    .action(host);
  return model;
}
