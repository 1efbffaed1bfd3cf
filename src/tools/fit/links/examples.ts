import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { bestLinks } from '../../../engine/links/blend';
import type { LinkText } from '../../../engine/links/link-corpus';
import type { PairLinks } from '../../../engine/links/link-model';
import { readSpacedLines } from '../../../engine/links/spaced-lines';
import { unpackSegments } from '../../../engine/model/bitext';
import { awaitSides, mapSides, type Sides } from '../../../engine/model/sides';
import { encodePairs } from '../../../jobs/encode-passages';
import type { LanguageModel } from '../../../jobs/language-model';
import { learnFromLines, stemByPrefix } from '../../../jobs/link-lines';
import type { JobContext } from '../../../jobs/threads';

export interface GoldPair {
  readonly links: PairLinks;
  /** What the annotators said of two places among the pair's tokens. Undefined for no link. */
  readonly goldAt: (place: Sides<number>) => 'sure' | 'possible' | undefined;
  readonly sureCount: number;
}

export interface GoldLinks {
  readonly name: string;
  readonly texts: Sides<LinkText>;
  readonly pairs: readonly GoldPair[];
}

/**
 * A folder holds source.txt and target.txt, aligned by line, and gold-words.txt for their first lines: `1-2` is a sure
 * link and `1p2` a possible one, counted from one.
 */
export async function readGoldLinks(
  folder: string,
  context: JobContext & { model: LanguageModel },
): Promise<GoldLinks> {
  const read = (name: string) => readFile(join(folder, name), 'utf8');
  const files = { source: 'source.txt', target: 'target.txt' };
  const texts = await awaitSides(mapSides(files, async (name) => ({ name, content: await read(name) })));
  const sides = mapSides(texts, ({ content }) => readSpacedLines(content, stemByPrefix));
  const segments = mapSides(sides, ({ lines }) => lines);
  const lines = (await read('gold-words.txt')).trimEnd().split('\n');
  const model = await learnFromLines(texts, sides, context);
  const vectors = await encodePairs(sides, segments, [...lines.keys()], context);
  const ranges = unpackSegments(segments);
  const pairs = lines.map((line, row): GoldPair => {
    const gold = new Set(line.trim().split(' '));
    const has = ({ source, target }: Sides<number>, mark: string) => gold.has(`${source + 1}${mark}${target + 1}`);
    return {
      links: bestLinks(model, ranges[row], vectors),
      goldAt: (place) => (has(place, '-') ? 'sure' : has(place, 'p') ? 'possible' : undefined),
      sureCount: [...gold].filter((link) => link.includes('-')).length,
    };
  });
  return { name: basename(folder), texts: model.texts, pairs };
}
