import { existsSync } from 'node:fs';
import { sliceSpan } from '../../../engine/model/span';
import { file } from '../../../formats/testing/text-files';
import { readBilingual, readGlossary, readSide } from '../index';

export const contentOf = async (name, content, options?) =>
  (await readSide([file(name, content)], options)).text.content;

export const paragraphsOf = async (name, content) => (await contentOf(name, content)).split('\n\n');

/** A document's paragraphs, and what its reader says it left out. */
export async function accountOf(name, content) {
  const { text, leftOut } = await readSide([file(name, content)]);
  return [text.content.split('\n\n'), leftOut];
}

export const pairsIn = ({ source, target, pairs }) =>
  pairs.map((pair) => [sliceSpan(source.content, pair.source), sliceSpan(target.content, pair.target)]);

export const pairsOf = async (name, content, options?) => pairsIn(await readBilingual([file(name, content)], options));

export const entriesOf = async (name, content, options?) =>
  (await readGlossary(file(name, content), options)).entries.map(({ source, target }) => [source, target]);

/** Other people's sample files and schemas, which are not part of the project. */
export const SHARED_FILES = '../shared/files';
export const hasSharedFiles = existsSync(SHARED_FILES);
