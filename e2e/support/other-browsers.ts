/** Firefox and WebKit as Debian packages them. Playwright drives only its own builds, which not every machine can get. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { expect } from '@playwright/test';
import puppeteer from 'puppeteer-core';

export interface Tab {
  goto(address: string): Promise<unknown>;
  reload(): Promise<unknown>;
  /** Runs a function in the page. Its arguments and its result pass as JSON. */
  run<Args extends unknown[], Result>(script: (...args: Args) => Result, ...args: Args): Promise<Awaited<Result>>;
  close(): Promise<void>;
}

const WINDOW = { width: 1280, height: 800 };
const NO_BACKGROUND_NETWORK = {
  'app.normandy.enabled': false,
  'app.update.enabled': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'toolkit.telemetry.enabled': false,
};

const firstExisting = (paths: string[]) => paths.find((path) => existsSync(path));
const onPath = (command: string) =>
  firstExisting((process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, command)));

/** Playwright's pages and Puppeteer's agree on these methods. */
export const tabOf = (page): Tab => ({
  goto: (address) => page.goto(address),
  reload: () => page.reload(),
  run: (script, ...args) => page.evaluate(`(${script})(...${JSON.stringify(args)})`),
  close: () => page.close(),
});

function findFirefox() {
  const executablePath = onPath('firefox-esr') ?? onPath('firefox');
  if (!executablePath) return undefined;
  return async (): Promise<Tab> => {
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath,
      defaultViewport: WINDOW,
      extraPrefsFirefox: NO_BACKGROUND_NETWORK,
    });
    return { ...tabOf(await browser.newPage()), close: () => browser.close() };
  };
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Speaks the W3C WebDriver protocol, of which four commands are enough. */
async function startWebKit(binary: string): Promise<Tab> {
  const port = await freePort();
  // In a process group of its own, so that the display, the driver and the browser end together.
  const driver = spawn('xvfb-run', ['--auto-servernum', 'WebKitWebDriver', `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  });
  const close = async () => void process.kill(-(driver.pid as number));
  async function send(path: string, body?: object) {
    const response = await fetch(
      `http://127.0.0.1:${port}${path}`,
      body && { method: 'POST', body: JSON.stringify(body) },
    );
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  try {
    await expect(() => send('/status')).toPass({ timeout: 60_000 });
    const options = { binary, args: ['--automation', `--geometry=${WINDOW.width}x${WINDOW.height}`] };
    const { sessionId } = await send('/session', {
      capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': options } },
    });
    const session = `/session/${sessionId}`;
    return {
      goto: (url) => send(`${session}/url`, { url }),
      reload: () => send(`${session}/refresh`, {}),
      run: (script, ...args) => send(`${session}/execute/sync`, { script: `return (${script})(...arguments)`, args }),
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}

function findWebKit() {
  if (!onPath('WebKitWebDriver') || !onPath('xvfb-run')) return undefined;
  const binary = firstExisting(
    readdirSync('/usr/lib').flatMap((architecture) =>
      ['4.1', '4.0'].map((version) => `/usr/lib/${architecture}/webkit2gtk-${version}/MiniBrowser`),
    ),
  );
  return binary ? () => startWebKit(binary) : undefined;
}

/** `start` is undefined where the browser is not installed. */
export const OTHER_BROWSERS = [
  { name: 'Firefox', packages: 'firefox-esr', start: findFirefox() },
  { name: 'WebKit', packages: 'webkit2gtk-driver xvfb xauth', start: findWebKit() },
];
