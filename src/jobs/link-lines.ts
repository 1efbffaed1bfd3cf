import { detectLanguage } from '../engine/languages/detect';
import { openDictionary } from '../engine/lexicon/dictionary';
import { glossPairs } from '../engine/lexicon/glosses';
import type { KnownPair } from '../engine/lexicon/known-pairs';
import { bestLinks } from '../engine/links/blend';
import { linkText } from '../engine/links/link-corpus';
import type { LinkModel } from '../engine/links/link-model';
import { readSpacedLines, type SpacedLines } from '../engine/links/spaced-lines';
import { sureLinks } from '../engine/links/sure-links';
import type { TokenVectors } from '../engine/links/token-vectors';
import { findCorrespondences } from '../engine/methods/gale-church/correspondences';
import { segmentCount, unpackSegments } from '../engine/model/bitext';
import { Refusal } from '../engine/model/refusal';
import { awaitSides, mapSides, type Sides } from '../engine/model/sides';
import { rangeLength, type TokenRange } from '../engine/model/span';
import type { InputText } from '../engine/model/text';
import { checkInput } from './check-texts';
import { encodePairs, PIECE_BUDGET, rowsWithinBudget } from './encode-passages';
import type { JobContext } from './threads';
import { trainLinks } from './train-links';

export const LINK_METHODS = ['default', 'gale-church'] as const;
export type LinkMethod = (typeof LINK_METHODS)[number];

/** For each line, its links, as positions in the line counted from zero. */
export type LineLinks = Sides<number>[][];

/** The first letters of a word stand in for its stem, in any language. */
const STEM_LETTERS = 6;
const SHARED_STRING_TRUST = 0.7;

export const stemByPrefix = (word: string) => (/^\p{LC}+$/u.test(word) ? word.slice(0, STEM_LETTERS) : word);

function sharedStrings({ source, target }: Sides<SpacedLines>): KnownPair[] {
  return source.vocabulary.words.flatMap((word, id) => {
    const same = target.vocabulary.idOfWord.get(word);
    if (same === undefined) return [];
    return [
      { source: source.vocabulary.stemOf[id], target: target.vocabulary.stemOf[same], trust: SHARED_STRING_TRUST },
    ];
  });
}

/** Learns which words translate which, as for the terms, from the lines and the built-in dictionary. */
export async function learnFromLines(
  texts: Sides<InputText>,
  sides: Sides<SpacedLines>,
  context: JobContext,
): Promise<LinkModel> {
  const words = await awaitSides(
    mapSides(texts, async ({ content, language }, side) => ({
      ...sides[side],
      language: language ?? (await detectLanguage(content)),
    })),
  );
  const dictionary = await openDictionary(words);
  const known = [...sharedStrings(sides), ...(dictionary ? glossPairs(words, dictionary) : [])];
  const linkTexts = mapSides(sides, ({ stems, labels }) => linkText(stems, labels.length));
  const labels = mapSides(sides, (side) => side.labels);
  return trainLinks(
    linkTexts,
    mapSides(sides, ({ lines }) => lines),
    { labels, known },
    context,
    'links',
  );
}

/** Links are all that is asked for here, so the language model gets more pieces than it does for terms. */
const LINK_BUDGET = 5 * PIECE_BUDGET;

/** The lines, those with the smallest share of linked words first. */
function leastLinkedFirst(pairs: readonly Sides<TokenRange>[], links: LineLinks): number[] {
  const shares = pairs.map(
    ({ source, target }, row) => (links[row].length + 1) / (rangeLength(source) + rangeLength(target) + 1),
  );
  return [...pairs.keys()].sort((a, b) => shares[a] - shares[b] || a - b);
}

/** Word links for texts that are aligned line by line and have spaces between their tokens. */
export async function linkLines(
  texts: Sides<InputText>,
  method: LinkMethod,
  context: JobContext,
  { thorough = false } = {},
): Promise<LineLinks> {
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

  const linkModel = await learnFromLines(texts, sides, context);
  const pairs = unpackSegments(segments);
  const linksOf = (ranges: Sides<TokenRange>, vectors?: Sides<TokenVectors>) =>
    sureLinks(linkModel.texts, bestLinks(linkModel, ranges, vectors)).map((link) =>
      mapSides(link, (token, side) => token - ranges[side].start),
    );
  const links = pairs.map((ranges) => linksOf(ranges));
  const { model } = context;
  if (!model) return links;
  const rows = rowsWithinBudget(segments, leastLinkedFirst(pairs, links), thorough ? Infinity : LINK_BUDGET);
  const vectors = await encodePairs(sides, segments, rows, { ...context, model });
  for (const row of rows) links[row] = linksOf(pairs[row], vectors);
  return links;
}
