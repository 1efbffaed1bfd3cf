import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type LaunchOptions } from '@playwright/test';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_PROGRAMS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];
const NO_BACKGROUND_NETWORK = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];
const ADVICE = 'Install Chrome or Chromium, or set TERMWARP_CHROMIUM to the path of one.';

function usualPlaces(): string[] {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  const windowsRoots = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA];
  return [
    ...COMMANDS.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command))),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...windowsRoots.flatMap((root) => (root ? WINDOWS_PROGRAMS.map((program) => join(root, program)) : [])),
    chromium.executablePath(),
  ];
}

/** The Linux browser that comes inside an npm package, for machines that have none. */
async function unpackChromium(): Promise<string> {
  if (process.platform !== 'linux' || process.arch !== 'x64') throw new Error(`No browser was found. ${ADVICE}`);
  const path = await (await import('@sparticuz/chromium')).default.executablePath();
  const { status, stderr } = spawnSync(path, ['--version'], { encoding: 'utf8' });
  if (status === 0) return path;
  throw new Error(
    `The packaged Chromium needs system libraries (on Debian: apt install libnss3). ${ADVICE}\n${stderr}`,
  );
}

async function findChromium(): Promise<string> {
  const chosen = process.env.TERMWARP_CHROMIUM;
  if (chosen && !existsSync(chosen)) throw new Error(`TERMWARP_CHROMIUM names ${chosen}, which does not exist.`);
  return chosen || (usualPlaces().find((path) => existsSync(path)) ?? unpackChromium());
}

export async function chromiumLaunchOptions(): Promise<LaunchOptions> {
  return { executablePath: await findChromium(), args: NO_BACKGROUND_NETWORK };
}
