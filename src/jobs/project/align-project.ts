import { pinsMissingFrom, samePins } from '../../engine/corrections/pins';
import { documentsOf } from '../../engine/documents/documents';
import { type DocumentPin, type PlacedDocument, placeDocuments } from '../../engine/documents/project-documents';
import { loadBuiltInDictionary } from '../../engine/lexicon/dictionary';
import { findKnownPairs } from '../../engine/lexicon/known-pairs';
import { ALIGNMENT_METHODS } from '../../engine/methods';
import { Refusal } from '../../engine/model/refusal';
import { awaitSides, mapSides } from '../../engine/model/sides';
import { type AlignedTexts, alignTexts, type Analysis } from '../analyse';
import { arrangeRequest } from '../documents/arrange-request';
import type { LooseRequest } from '../request';
import type { JobContext } from '../threads';
import { contentKey, type DocumentAlignment, hashOf, inCharacters, joinAlignments } from './document-alignment';
import { documentRequest, joinedTexts, type ProjectRequest } from './request';

/** A document of the joined texts. */
export interface Part extends PlacedDocument {
  /** Differs whenever its texts do. */
  readonly key: string;
  /** Absent for a text without a translation. */
  readonly kept?: DocumentAlignment;
}

/** All the documents of a project as two texts, and how they line up. */
export interface AlignedProject extends AlignedTexts {
  readonly parts: readonly Part[];
}

export type ProjectAnalysis = AlignedProject & Analysis;

/** What earlier runs left, to save work with. */
export interface EarlierWork {
  /** By content key. New alignments are added. */
  readonly alignments: Map<string, DocumentAlignment>;
  readonly aligned?: AlignedProject;
  readonly analysis?: ProjectAnalysis;
}

/** The pins that the documents were aligned around. */
export const pinsAlignedAround = ({ parts }: AlignedProject): DocumentPin[] =>
  parts.flatMap(({ id, kept }) => kept?.pins.map((pin) => ({ ...pin, document: id })) ?? []);

/** Among other documents, one that is refused only stays unpaired. */
async function alignDocument(request: LooseRequest, isAlone: boolean, context: JobContext) {
  try {
    const aligned = await alignTexts(await arrangeRequest(request, context), context);
    return { aligned, found: inCharacters(aligned) };
  } catch (error) {
    if (isAlone || !(error instanceof Refusal)) throw error;
    return { found: { files: mapSides(request, documentsOf), pairs: [], warnings: [error.message] } };
  }
}

/**
 * The first half of the pipeline for a project. A document is aligned once. When documents come or go, the others are
 * left alone as long as they lost no pin; only a run on the same documents follows new pins and a new glossary.
 */
export async function alignProject(
  project: ProjectRequest,
  earlier: EarlierWork,
  context: JobContext,
): Promise<AlignedProject> {
  const { documents, settings, glossary = [] } = project;
  const requests = documents.map((document) => documentRequest(project, document));
  const keys = documents.map(({ source, target }, k) => {
    const request = requests[k];
    return request ? contentKey(request) : hashOf(source?.content ?? '', target?.content ?? '');
  });
  const glossaryKey = hashOf(JSON.stringify(glossary));
  const areSameDocuments = earlier.aligned?.parts.map(({ key }) => key).join(' ') === keys.join(' ');
  const isAlone = documents.length === 1;

  function stillHolds(kept: DocumentAlignment, { pinnedPairs = [] }: LooseRequest): boolean {
    const isSame = samePins(kept.pins, pinnedPairs) && kept.glossaryKey === glossaryKey;
    if (!kept.anchoring) return isSame && !isAlone;
    return isSame || (!areSameDocuments && pinsMissingFrom(kept.pins, pinnedPairs).length === 0);
  }

  const kept: (DocumentAlignment | undefined)[] = [];
  let latest: AlignedTexts | undefined;
  for (const [k, request] of requests.entries()) {
    const key = keys[k];
    const known = earlier.alignments.get(key);
    if (request && !(known && stillHolds(known, request))) {
      const { aligned, found } = await alignDocument(request, isAlone, context);
      earlier.alignments.set(key, { ...found, key, pins: request.pinnedPairs ?? [], glossaryKey });
      latest = aligned;
    }
    kept.push(earlier.alignments.get(key));
  }
  const places = placeDocuments(
    documents,
    kept.map((alignment) => alignment?.files),
  );
  const parts = places.map((place, k) => ({ ...place, key: keys[k], kept: kept[k] }));
  if (isAlone && latest) return { ...latest, parts };

  context.report({ stage: 'pairs', done: 1 });
  const keepLines = settings.segments === 'lines';
  const bitext = await awaitSides(
    mapSides(joinedTexts(project, places), (text) => context.threads.run('tokenizeSide', { text, keepLines })),
  );
  const dictionary = ALIGNMENT_METHODS[settings.preset].usesDictionary ? await loadBuiltInDictionary(bitext) : [];
  const placed = parts.flatMap(({ kept, source, target }) =>
    kept && source && target ? [{ kept, start: { source: source.from, target: target.from } }] : [],
  );
  return {
    settings,
    bitext,
    known: findKnownPairs(bitext, glossary, dictionary),
    ...joinAlignments(bitext, placed),
    warnings: kept.flatMap((alignment) => (alignment && (isAlone || !alignment.anchoring) ? alignment.warnings : [])),
    parts,
  };
}
