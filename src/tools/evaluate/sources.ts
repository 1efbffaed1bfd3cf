/** Gets other people's published files. Each is fetched once, into a folder of its own. */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';

export class Sources {
  constructor(private readonly root: string) {}

  /** The folder with the package's files. Nothing is installed, so it needs no root. */
  debianPackage(name: string): string {
    return this.fetchOnce(name, (run, folder) => {
      run('apt-get', 'download', name);
      const [archive] = readdirSync(folder);
      run('dpkg-deb', '--extract', archive, '.');
      rmSync(join(folder, archive));
    });
  }

  /** The folder with some paths of one commit of a repository on GitHub. Its other files are not downloaded. */
  repository(name: string, commit: string, paths: readonly string[]): string {
    return this.fetchOnce(name.replace('/', '-'), (run) => {
      run('git', 'init', '--quiet');
      run('git', 'remote', 'add', 'origin', `https://github.com/${name}`);
      run('git', 'fetch', '--quiet', '--depth=1', '--filter=blob:none', 'origin', commit);
      run('git', 'checkout', '--quiet', commit, '--', ...paths);
    });
  }

  private fetchOnce(name: string, fill: (run: (...command: string[]) => void, folder: string) => void): string {
    const folder = join(this.root, name);
    if (existsSync(folder)) return folder;
    // Filled under another name, so that a broken download is not taken for a whole one next time.
    const draft = `${folder}.part`;
    rmSync(draft, { recursive: true, force: true });
    mkdirSync(draft, { recursive: true });
    console.error(`Fetching ${name}`);
    try {
      fill((program, ...args) => execFileSync(program, args, { cwd: draft, stdio: 'pipe' }), draft);
    } catch (cause) {
      throw new Error(`Cannot fetch ${name}; you may unpack it as ${folder} yourself. ${(cause as Error).message}`, {
        cause,
      });
    }
    renameSync(draft, folder);
    return folder;
  }
}
