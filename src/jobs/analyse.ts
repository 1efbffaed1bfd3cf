import type { Anchoring } from '../engine/anchors/anchors';
import { confineToDocuments } from '../engine/documents/confine';
import type { ExtractedTerm } from '../engine/extraction/extract-terms';
import { loadBuiltInDictionary } from '../engine/lexicon/dictionary';
import { findKnownPairs, type KnownPair } from '../engine/lexicon/known-pairs';
import type { LinkModel } from '../engine/links/link-model';
import { linkTextOf } from '../engine/links/linker';
import { alignBetweenAnchors } from '../engine/methods/fung-mckeown/anchored-alignment';
import type { AlignSettings } from '../engine/methods/presets';
import { type Alignment, type Bitext, isTwoSided } from '../engine/model/bitext';
import { awaitSides, mapSides } from '../engine/model/sides';
import { alignmentOfPairs } from '../engine/sentences/passages';
import { termStems } from '../engine/text/find-phrase';
import { anchorTexts } from './anchor';
import { checkInput, checkPaired, checkRelated, warningsAbout } from './check-texts';
import { pairSentences } from './pair-sentences';
import type { AnalysisRequest } from './request';
import type { JobContext } from './threads';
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
