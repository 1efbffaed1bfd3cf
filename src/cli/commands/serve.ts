import { spawn } from 'node:child_process';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { modelFolder } from '../../jobs/language-model';
import { ModelKeeper } from '../model/keeper';
import { RELEASE } from '../model/release';
import { hubSource } from '../model/sources';
import { numberBetween } from '../options';
import { HOST, serveSite } from '../site-server';

/** The browser keeps projects by address, so the port must stay the same from one start to the next. */
const DEFAULT_PORT = 8376;

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };

/** The address is printed anyway, so a machine without a browser loses nothing. */
function openBrowser(address: string): void {
  spawn(OPENERS[process.platform] ?? 'xdg-open', [address], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}

async function serve(options: { readonly port: number; readonly open: boolean }, command: Command): Promise<void> {
  if (command.args.length) command.error(`error: unknown command '${command.args[0]}'; see termwarp --help`);
  const site = fileURLToPath(new URL(/* @vite-ignore */ '../site', import.meta.url));
  const folder = modelFolder();
  const model = folder === undefined ? undefined : new ModelKeeper(folder, RELEASE, hubSource(RELEASE));
  const server = await serveSite(site, options.port, model);
  const address = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
  console.log(`Termwarp is at ${address} (Ctrl+C stops it)`);
  if (options.open && process.stdout.isTTY) openBrowser(address);
}

/** With no subcommand, `termwarp` serves the workbench. */
export const serveByDefault = (program: Command): Command =>
  program
    .option('--port <n>', 'serve the workbench on this port; 0 picks a free one', numberBetween(0, 65535), DEFAULT_PORT)
    .option('--no-open', 'do not open a browser')
    .allowExcessArguments()
    .helpCommand(true)
    .action(serve);
