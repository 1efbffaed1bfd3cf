import { spanMover } from '../../engine/documents/arrangement';
import { pairsInUse, resolveDecisions } from '../../engine/documents/decisions';
import { documentsOf, hasDocumentsToPair } from '../../engine/documents/documents';
import type { SpanPair } from '../../engine/model/bitext';
import { mapSides, SIDES, type Sides } from '../../engine/model/sides';
import { spansOverlap } from '../../engine/model/span';
import type { InputText } from '../../engine/model/text';
import type { LooseRequest } from '../request';
import type { JobContext, Threads } from '../threads';
import { arrangeDocuments } from './arrange-documents';
import { type Pairing, proposePairs } from './propose-pairs';

export type PairingQuestion = Pick<LooseRequest, 'source' | 'target' | 'glossary' | 'pairingSettings'>;

let latest: { readonly texts: Sides<InputText>; readonly key: string; readonly pairing: Promise<Pairing> } | undefined;

/** The proposals for a request. The last are kept, since the table of pairs and the analysis ask for the same. */
export function proposalsFor(
  { source, target, glossary = [], pairingSettings }: PairingQuestion,
  threads: Threads,
): Promise<Pairing> {
  const texts = { source, target };
  const key = JSON.stringify([pairingSettings, glossary, SIDES.map((side) => ({ ...texts[side], content: null }))]);
  const known = latest;
  if (known?.key === key && SIDES.every((side) => known.texts[side].content === texts[side].content))
    return known.pairing;
  // The work is shared, so one caller's cancelling must not end it.
  const pairing = proposePairs(texts, { ...pairingSettings, dictionary: glossary }, { threads, report: () => {} });
  latest = { texts, key, pairing };
  pairing.catch(() => (latest = undefined));
  return pairing;
}

/**
 * The request with its documents in paired order and its pins moved along, as the aligner should see it. Source documents that the user left
 * without a counterpart are pinned so, or the aligner would find the broken pair again.
 */
export async function arrangeRequest(request: LooseRequest, context: JobContext): Promise<LooseRequest> {
  if (request.givenPairs || !hasDocumentsToPair(request)) return request;
  const { documentPairs = [] } = request;
  const { proposals } = await proposalsFor(request, context.threads);
  const texts = arrangeDocuments(request, pairsInUse(proposals, resolveDecisions(request, documentPairs)));
  const move = mapSides(texts, (text, side) => spanMover(documentsOf(request[side]), documentsOf(text)));
  const pinnedPairs = (request.pinnedPairs ?? []).map((pin) => mapSides(pin, (span, side) => span && move[side](span)));
  const alone = new Set(documentPairs.flatMap(({ source, target }) => (target === null ? [source] : [])));
  const unpaired = documentsOf(texts.source)
    .filter(
      (document) =>
        alone.has(document.name) && !pinnedPairs.some(({ source }) => source && spansOverlap(source, document)),
    )
    .map(({ from, to }): SpanPair => ({ source: { from, to }, target: null }));
  return { ...request, ...texts, pinnedPairs: [...pinnedPairs, ...unpaired] };
}
