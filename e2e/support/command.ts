import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ENGLISH, JAPANESE } from './pump-manual';

/** A new folder that holds the pump manual as `en.txt` and `ja.txt`. */
export function folderWithManual() {
  const folder = mkdtempSync(join(tmpdir(), 'termwarp-'));
  writeFileSync(join(folder, 'en.txt'), ENGLISH.join('\n\n'));
  writeFileSync(join(folder, 'ja.txt'), JAPANESE.join('\n\n'));
  return folder;
}

export function runNode(folder: string, ...args: string[]) {
  // Playwright forces colours, and Node warns on standard error when the user's own settings forbid them.
  const env = { ...process.env, FORCE_COLOR: undefined };
  const options = { cwd: folder, env, encoding: 'utf8', timeout: 120_000, maxBuffer: 1 << 26 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  return { status, stdout, stderr };
}

/** Runs a check while the command serves the workbench on a free port. */
export async function whileServing(command: string, check: (address: URL) => Promise<void>) {
  const server = spawn(process.execPath, [command, '--port', '0', '--no-open'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [line] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    await check(new URL(String(line).match(/http:\S+/)?.[0] ?? 'no address was printed'));
  } finally {
    server.kill();
  }
}
