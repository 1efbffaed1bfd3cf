/** A set from ACL RD-TEC 2.0, by QasemiZadeh and Schumann: abstracts on computational linguistics with every term marked. */
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readBlocks } from './html';
import { asLines, type SetContents } from './set-folder';
import type { Sources } from './sources';

const COMMIT = '39142690c8a062704b134e4013c0d5bc1c96e7f9';
/** As the repository spells it. */
const MARKED = 'distribution/annoitation_files';
const ANNOTATORS = ['annotator1', 'annotator2'];

/** Of an abstract that both annotators marked, the first one's marks are taken. */
export function linguisticsSet(sources: Sources): SetContents {
  const marked = join(sources.repository('languagerecipes/acl-rd-tec-2.0', COMMIT, [MARKED]), MARKED);
  const paths = ANNOTATORS.toReversed().flatMap((annotator) =>
    readdirSync(join(marked, annotator), { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.xml'))
      .map((name) => join(marked, annotator, name)),
  );
  const abstracts = [...new Map(paths.map((path) => [basename(path), path])).values()].sort();
  const textsOf = (path: string, tag: string) => readBlocks(path, ({ name }) => name === tag).map(({ text }) => text);
  const terms = abstracts.flatMap((path) => textsOf(path, 'term'));
  return {
    set: { source: 'en' },
    source: asLines(abstracts.map((path) => textsOf(path, 's').join(' '))),
    sourceTerms: [...new Set(terms.map((term) => term.toLowerCase()))],
  };
}
