import type { Alignment, Anchoring } from '../engine/align/alignment';
import { alignBetweenAnchors } from '../engine/align/anchored-alignment';
import { findKnownPairs, type KnownPair } from '../engine/align/known-pairs';
import { isTwoSided } from '../engine/align/pair';
import { alignmentOfPairs } from '../engine/align/passages';
import type { Bitext } from '../engine/align/segments';
import type { AlignSettings } from '../engine/align/settings';
import { loadBuiltInDictionary } from '../engine/dictionary/built-in';
import type { ExtractedTerm } from '../engine/extraction/extract-terms';
import type { LinkModel } from '../engine/links/link-model';
import { linkTextOf } from '../engine/links/linker';
import { termStems } from '../engine/methods/term-stems';
import { confineToDocuments } from '../engine/pairing/confine';
import { awaitSides, mapSides } from '../engine/sides';
import { anchorTexts } from './anchor';
import { checkInput, checkPaired, checkRelated, warningsAbout } from './check-texts';
import type { JobContext } from './context';
import { pairSentences } from './pair-sentences';
import type { AnalysisRequest } from './request';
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
  /** The source's terms, best first. Their translations are worked out when asked for. */
  readonly terms: readonly ExtractedTerm[];
}

/** The first half of the pipeline: tokens, anchors and pairs. */
export async function alignTexts(request: AnalysisRequest, context: JobContext): Promise<AlignedTexts> {
  const { settings, givenPairs, pinnedPairs = [] } = request;
  const { threads, report } = context;
  const { preset } = settings;
  checkInput(request);

  report({ stage: 'tokens', done: 0 });
  const keepLines = settings.segments === 'lines';
  const bitext = await awaitSides(mapSides(request, (text) => threads.run('tokenizeSide', { text, keepLines })));
  const known = findKnownPairs(
    bitext,
    request.glossary,
    preset === 'default' ? await loadBuiltInDictionary(bitext) : [],
  );

  report({ stage: 'recency', done: 0 });
  let anchoring: Anchoring;
  if (preset === 'default') anchoring = await anchorTexts(bitext, { settings, known }, threads);
  else {
    const terms = await threads.run('extractSourceTerms', { text: bitext.source, preset });
    const wordsOfTerms = new Set(terms.flatMap(({ term }) => termStems(bitext.source, term)));
    anchoring = await anchorTexts(bitext, { settings, termStems: wordsOfTerms }, threads);
  }

  let alignment: Alignment;
  if (givenPairs) alignment = alignmentOfPairs(bitext, [...pinnedPairs, ...givenPairs]);
  else if (preset === 'default') alignment = await pairSentences({ bitext, anchoring, known }, request, context);
  else alignment = alignBetweenAnchors(bitext, anchoring, pinnedPairs);
  if (!givenPairs) alignment = confineToDocuments(bitext, alignment, request.pairedDocuments);

  const isVouchedFor = givenPairs !== undefined || pinnedPairs.some(isTwoSided);
  if (!isVouchedFor && preset === 'default') checkRelated(bitext, alignment);
  else if (!isVouchedFor) {
    checkPaired(bitext, alignment);
    // The paper's segments are too few to tell a translation from chance, so the default preset gets to refuse too.
    await alignTexts(
      { ...request, settings: { preset: 'default', segments: settings.segments } },
      { threads, report: () => undefined },
    );
  }
  return { settings, bitext, known, anchoring, alignment, warnings: warningsAbout(bitext, alignment) };
}

/** The second half: word links and, on another thread, the source's terms, unless the caller has its own. */
export async function completeAnalysis(
  aligned: AlignedTexts,
  context: JobContext,
  { extract = true }: { readonly extract?: boolean } = {},
): Promise<Analysis> {
  const { bitext, settings, alignment, known } = aligned;
  const [terms, linkModel] = await Promise.all([
    extract ? context.threads.run('extractSourceTerms', { text: bitext.source, preset: settings.preset }) : [],
    trainLinks(mapSides(bitext, linkTextOf), alignment.segments, known, context),
  ]);
  return { ...aligned, linkModel, terms };
}
