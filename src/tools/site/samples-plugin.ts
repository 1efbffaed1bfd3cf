import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { SIDES } from '../../engine/model/sides.ts';
import { buildSample, SAMPLE_IDS } from './samples.ts';

const PREFIX = 'virtual:sample-';

/** Serves each sample as a module, and leaves it as `ID/source.txt` and `ID/target.txt` in `folder` after a build. */
export function samples(folder: string): Plugin {
  return {
    name: 'samples',
    resolveId: (id) => (id.startsWith(PREFIX) ? `\0${id}` : null),
    async load(moduleId) {
      const id = SAMPLE_IDS.find((id) => moduleId === `\0${PREFIX}${id}`);
      return id ? `export default ${JSON.stringify(await buildSample(id))};` : null;
    },
    async writeBundle() {
      for (const id of SAMPLE_IDS) {
        const texts = await buildSample(id);
        await mkdir(join(folder, id), { recursive: true });
        for (const side of SIDES) await writeFile(join(folder, id, `${side}.txt`), texts[side]);
      }
    },
  };
}
