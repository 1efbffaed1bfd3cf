import type { Anchoring } from '../engine/anchors/anchors';
import { confineToDocuments } from '../engine/documents/confine';
import type { ExtractedTerm } from '../engine/extraction/extract-terms';
import { withLanguage } from '../engine/languages/detect';
import { findKnownPairs, firmPairs, type KnownPair, withGlosses } from '../engine/lexicon/known-pairs';
import { type LinkModel, untrainedModel } from '../engine/links/link-model';
import { linkTextOf } from '../engine/links/linker';
import type { TokenVectors } from '../engine/links/token-vectors';
import { ALIGNMENT_METHODS } from '../engine/methods';
import type { Runner } from '../engine/methods/alignment-method';
import { type AlignSettings, DEFAULT_ALIGN_SETTINGS, type Preset } from '../engine/methods/presets';
import { type Alignment, type Bitext, isTwoSided } from '../engine/model/bitext';
import { awaitSides, mapSides, type Sides } from '../engine/model/sides';
import { stemLabels, type TokenizedText } from '../engine/model/text';
import { alignmentOfPairs } from '../engine/sentences/passages';
import {
  isHardlyPaired,
  judgeRelatedness,
  type Relatedness,
  wordsShowTranslation,
} from '../engine/sentences/relatedness';
import { checkInput, checkRelated, warningsAbout } from './check-texts';
import { draftTerms, reviseByTranslation } from './list-terms';
import type { AnalysisRequest } from './request';
import { type JobContext, shareOut, type Threads } from './threads';
import { trainLinks } from './train-links';

/** Two texts and how they line up. Plain data, like everything that the pipeline returns. */
export interface AlignedTexts {
  readonly settings: AlignSettings;
  readonly bitext: Bitext;
  readonly known: readonly KnownPair[];
  readonly anchoring: Anchoring;
  readonly alignment: Alignment;
  readonly warnings: readonly string[];
}

export interface Analysis extends AlignedTexts {
  readonly linkModel: LinkModel;
  /** The language model's vectors for the pairs that it has read. Absent if it was not used. */
  readonly vectors?: Sides<TokenVectors>;
  /** The source's terms, best first. Their translations are worked out when asked for. */
  readonly terms: readonly ExtractedTerm[];
}

function runnerFor(preset: Preset, { threads, report }: JobContext): Runner {
  return {
    report,
    extractTerms: (text) => threads.run('extractSourceTerms', { text, preset }),
    matchByRecency: async (query) =>
      (await shareOut(threads, query.stems, (stems) => threads.run('matchStems', { ...query, stems, preset }))).flat(),
    findPartners: (search) =>
      shareOut(threads, search.stems, (stems) => threads.run('findPartners', { ...search, stems })),
    searchPairs: async (search) =>
      (await shareOut(threads, search.bands, (bands) => threads.run('searchPairs', { ...search, bands }))).flat(),
  };
}

/** Another thread consults the dictionary meanwhile. It gets only the words, since whole texts are slow to send. */
async function lookUpPairs(bitext: Bitext, { settings, glossary }: AnalysisRequest, threads: Threads) {
  const words = mapSides(bitext, ({ vocabulary, language }) => ({ vocabulary, language }));
  const glossing = ALIGNMENT_METHODS[settings.preset].usesDictionary ? threads.run('lookUpGlosses', words) : [];
  return withGlosses(bitext, findKnownPairs(bitext, glossary), await glossing);
}

async function lineUp(bitext: Bitext, request: AnalysisRequest, context: JobContext) {
  const { settings, givenPairs, pinnedPairs = [], pairedDocuments } = request;
  const method = ALIGNMENT_METHODS[settings.preset];
  const runner = runnerFor(settings.preset, context);
  const lookUp = lookUpPairs(bitext, request, context.threads);
  const input = { bitext, known: lookUp.then(firmPairs), settings, pinnedPairs };

  context.report({ stage: 'recency', done: 0 });
  const anchors = method.findAnchors(input, runner);
  const aligning = givenPairs
    ? alignmentOfPairs(bitext, [...pinnedPairs, ...givenPairs])
    : method.findSegments(input, anchors, runner).then((found) => confineToDocuments(bitext, found, pairedDocuments));
  const [anchoring, known, alignment] = await Promise.all([anchors, lookUp, aligning, input.known]);
  return { settings, bitext, known, anchoring, alignment };
}

/** A method that pairs no sentences finds segments in any two texts, so where they leave a doubt, ours judges. */
async function relatednessOf(
  { bitext, known, alignment }: Omit<AlignedTexts, 'warnings'>,
  request: AnalysisRequest,
  { threads, report }: JobContext,
): Promise<Relatedness> {
  const { settings, givenPairs, pinnedPairs } = request;
  if (givenPairs || pinnedPairs?.some(isTwoSided)) return 'related';
  if (ALIGNMENT_METHODS[settings.preset].pairsSentences) return judgeRelatedness(bitext, alignment, firmPairs(known));
  if (isHardlyPaired(bitext, alignment)) return 'unrelated';
  if (wordsShowTranslation(bitext, alignment, firmPairs(known))) return 'related';
  const ours = { ...request, settings: { ...DEFAULT_ALIGN_SETTINGS, segments: settings.segments } };
  const context = { threads, report: () => report({ stage: 'pairs', done: 0 }) };
  return relatednessOf(await lineUp(bitext, ours, context), ours, context);
}

/** The first half of the pipeline: tokens, anchors and pairs. `onSource` may start work that needs only the source's tokens. */
export async function alignTexts(
  request: AnalysisRequest,
  context: JobContext,
  onSource?: (source: TokenizedText) => void,
): Promise<AlignedTexts> {
  const { threads, report } = context;
  checkInput(request);

  report({ stage: 'tokens', done: 0 });
  const keepLines = request.settings.segments === 'lines';
  // The detector is large, so it is loaded here and not on every thread.
  const tokenized = mapSides(request, async (text) =>
    threads.run('tokenizeSide', { text: await withLanguage(text), keepLines }),
  );
  const [bitext] = await Promise.all([awaitSides(tokenized), tokenized.source.then(onSource)]);
  const aligned = await lineUp(bitext, request, context);
  const doubts = checkRelated(bitext, await relatednessOf(aligned, request, context), request.force);
  return { ...aligned, warnings: [...doubts, ...warningsAbout(bitext, aligned.alignment)] };
}

/** Which parts of the second half are wanted. A caller may have its own terms, or a method that needs no word links. */
export interface Completion {
  /** False for no terms; or the terms, if `draftTerms` was started already. */
  readonly extract?: boolean | Promise<readonly ExtractedTerm[]>;
  readonly link?: boolean;
}

/** The second half: word links and, on another thread, the source's terms. */
export async function completeAnalysis(
  aligned: AlignedTexts,
  context: JobContext,
  { extract = true, link = true }: Completion = {},
): Promise<Analysis> {
  const { bitext, settings, alignment, known } = aligned;
  const texts = mapSides(bitext, linkTextOf);
  const [terms, linkModel] = await Promise.all([
    extract === true ? draftTerms(bitext.source, settings, context.threads) : extract || [],
    link
      ? trainLinks(texts, alignment.segments, { labels: mapSides(bitext, stemLabels), known }, context)
      : untrainedModel(texts),
  ]);
  const linked = { ...aligned, linkModel };
  const usesTranslation = link && settings.preset === 'default';
  return { ...linked, terms: usesTranslation ? await reviseByTranslation(terms, linked, context.threads) : terms };
}
