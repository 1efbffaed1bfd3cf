import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { RECIPES } from '../packs/recipes.ts';

const TREEBANKS = Object.values(RECIPES)
  .flatMap(({ treebanks }) => treebanks)
  .join(', ');
const PACKAGE_FOLDER = /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/;

/** Data whose terms are not those of the package that it comes in. */
const dataNotices = () => [
  [
    'Dictionaries (the folder "dictionaries"), each shortened, and shared under the licence of its source',
    'Chinese: CC-CEDICT, by MDBG and its contributors, under CC BY-SA 4.0: https://creativecommons.org/licenses/by-sa/4.0/',
    'Japanese: JMdict and KANJIDIC, by the Electronic Dictionary Research and Development Group. Finnish and Polish: WikDict, from Wiktionary’s contributors. Under CC BY-SA 3.0: https://creativecommons.org/licenses/by-sa/3.0/',
    'German: Ding, by Frank Richter. Czech, Dutch and Hungarian: FreeDict, by its contributors. Under the GNU General Public License, version 2 or later, without any warranty: https://www.gnu.org/licenses/old-licenses/gpl-2.0.html. Each file is gzipped plain text, and its source is Debian’s package trans-de-en or dict-freedict-*.',
  ].join('\n\n'),
  [
    'Language packs (the folder "packs"), which hold counts and weights derived from these sources, and are shared under CC BY-SA 4.0: https://creativecommons.org/licenses/by-sa/4.0/',
    `Treebanks of Universal Dependencies, each by its own contributors, under CC BY or CC BY-SA: ${TREEBANKS}.`,
    'Word frequencies: wordfreq, by Robyn Speer, under CC BY-SA 4.0. It draws on Wikipedia, OPUS OpenSubtitles, Google Books Ngrams, the Leeds Internet Corpus, ParaCrawl and the freely available SUBTLEX lists by Marc Brysbaert and others.',
    'Lemmas: the lists of simplemma, by Adrien Barbaresi, from Michal Měchura (Open Database License), Wiktionary, UniMorph, Wikinflection, spaCy and FreeLing.',
    'German nouns: german-nouns, from Wiktionary (CC BY-SA 4.0). Polish: Morfeusz and SGJP, by Zygmunt Saloni, Włodzimierz Gruszczyński, Marcin Woliński, Robert Wołosz and Danuta Skowrońska (BSD-2-Clause). Russian: OpenCorpora, through pymorphy3 (CC BY-SA 3.0). Japanese: UniDic, by the UniDic Consortium (BSD-3-Clause). Chinese: jieba, by Sun Junyi (MIT).',
  ].join('\n\n'),
  'Language models for OCR\n\nFrom the Tesseract project (tessdata), under the Apache License 2.0, whose text stands under tesseract.js-core.',
];

async function noticeOf(folder: string): Promise<string> {
  const manifest = JSON.parse(await readFile(join(folder, 'package.json'), 'utf8')) as Record<string, string>;
  const files = (await readdir(folder)).filter((file) => /^(licen[cs]e|notice|copying)(?!s)/i.test(file));
  const texts = await Promise.all(files.map((file) => readFile(join(folder, file), 'utf8')));
  return [`${manifest.name} ${manifest.version} (${manifest.license})`, ...texts].join('\n\n');
}

/**
 * Writes `licences.txt` for every package that ends up in the site. Vite's own list leaves out the workers, which
 * need `collect`, and the packages that only supply data, which are named in `dataPackages`.
 */
export function licences(dataPackages: readonly string[]): { collect: () => Plugin; write: Plugin } {
  const folders = new Set(dataPackages.map((name) => join('node_modules', name)));
  const collect = (): Plugin => ({
    name: 'collect-licences',
    renderChunk(_code, { moduleIds }) {
      for (const id of moduleIds) for (const folder of PACKAGE_FOLDER.exec(id)?.slice(0, 1) ?? []) folders.add(folder);
    },
  });
  const write: Plugin = {
    name: 'write-licences',
    async generateBundle() {
      const notices = new Set(await Promise.all([...folders].map(noticeOf)));
      const source = [...dataNotices(), ...[...notices].sort()].join(`\n\n${'='.repeat(80)}\n\n`);
      this.emitFile({ type: 'asset', fileName: 'licences.txt', source: `\uFEFF${source}` });
    },
  };
  return { collect, write };
}
