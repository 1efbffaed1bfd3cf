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
const FROM_DEBIAN = 'apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium';
const FROM_PLAYWRIGHT = 'npx playwright install --no-shell chromium';

function installedBrowser(): string | undefined {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  const windowsRoots = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA];
  return [
    ...COMMANDS.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command))),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...windowsRoots.flatMap((root) => (root ? WINDOWS_PROGRAMS.map((program) => join(root, program)) : [])),
    chromium.executablePath(),
  ].find((path) => existsSync(path));
}

/** Debian's package brings the system libraries that a bare container lacks, but only root can install it. */
function installBrowser(): string {
  const isRootOnDebian = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  for (const command of isRootOnDebian ? [FROM_DEBIAN, FROM_PLAYWRIGHT] : [FROM_PLAYWRIGHT]) {
    console.error(`No browser was found. Running: ${command}`);
    spawnSync(command, { shell: true, stdio: ['ignore', 'ignore', 'inherit'] });
    const path = installedBrowser();
    if (path) return path;
  }
  throw new Error('No browser could be installed. Install Chrome or Chromium, or set TERMWARP_CHROMIUM to one.');
}

function findChromium(): string {
  const chosen = process.env.TERMWARP_CHROMIUM;
  if (chosen && !existsSync(chosen)) throw new Error(`TERMWARP_CHROMIUM names ${chosen}, which does not exist.`);
  return chosen || (installedBrowser() ?? installBrowser());
}

export function chromiumLaunchOptions(): LaunchOptions {
  return { executablePath: findChromium(), args: NO_BACKGROUND_NETWORK };
}
