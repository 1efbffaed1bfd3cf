import type { KnownPair } from '../engine/lexicon/known-pairs';
import { segmentCount, unpackSegments } from '../engine/model/bitext';
import { linkText } from '../engine/links/link-corpus';
import { linkPair, sureLinks } from '../engine/links/link-model';
import { readSpacedLines, type SpacedLines } from '../engine/links/spaced-lines';
import { findCorrespondences } from '../engine/methods/gale-church/correspondences';
import { Refusal } from '../engine/model/refusal';
import { mapSides, type Sides } from '../engine/model/sides';
import type { InputText } from '../engine/model/text';
import { checkInput } from './check-texts';
import type { JobContext } from './threads';
import { trainLinks } from './train-links';

export const LINK_METHODS = ['default', 'gale-church'] as const;
export type LinkMethod = (typeof LINK_METHODS)[number];

/** For each line, its links, as positions in the line counted from zero. */
export type LineLinks = Sides<number>[][];

/** The first letters of a word stand in for its stem, in any language. */
const STEM_LETTERS = 6;
const SHARED_STRING_TRUST = 0.7;

const stemByPrefix = (word: string) => (/^\p{LC}+$/u.test(word) ? word.slice(0, STEM_LETTERS) : word);

function sharedStrings({ source, target }: Sides<SpacedLines>): KnownPair[] {
  const stemOfLabel = new Map(target.labels.map((label, stem) => [label, stem]));
  return source.labels.flatMap((label, stem) => {
    const partner = stemOfLabel.get(label);
    return partner === undefined ? [] : [{ source: stem, target: partner, trust: SHARED_STRING_TRUST }];
  });
}

/** Word links for texts that are aligned line by line and have spaces between their tokens. */
export async function linkLines(texts: Sides<InputText>, method: LinkMethod, context: JobContext): Promise<LineLinks> {
  checkInput(texts);
  const sides = mapSides(texts, ({ content }) =>
    readSpacedLines(content, method === 'default' ? stemByPrefix : undefined),
  );
  const segments = mapSides(sides, ({ lines }) => lines);
  const otherCount = segments.target.start.length;
  if (segmentCount(segments) !== otherCount) {
    const counts = `${texts.source.name} has ${segmentCount(segments)} lines and ${texts.target.name} has ${otherCount}`;
    throw new Refusal(`${counts}. Word links need one line for each line; "termwarp align" makes such files.`, 'usage');
  }

  if (method === 'gale-church') {
    const { links } = findCorrespondences(sides, segments);
    return unpackSegments(segments).map(({ source, target }) =>
      [...links.subarray(source.start, source.end)].flatMap((token, position) =>
        token < 0 ? [] : [{ source: position, target: token - target.start }],
      ),
    );
  }

  const linkTexts = mapSides(sides, ({ stems, labels }) => linkText(stems, labels.length));
  const model = await trainLinks(linkTexts, segments, sharedStrings(sides), context, 'links');
  return unpackSegments(segments).map((ranges) =>
    sureLinks(linkPair(model, ranges)).map((link) => mapSides(link, (token, side) => token - ranges[side].start)),
  );
}
