import { pinsMissingFrom, samePins } from '../../engine/corrections/pins';
import { documentsOf } from '../../engine/documents/documents';
import { type DocumentPin, type PlacedDocument, placeDocuments } from '../../engine/documents/project-documents';
import { openDictionary } from '../../engine/lexicon/dictionary';
import { findKnownPairs } from '../../engine/lexicon/known-pairs';
import { ALIGNMENT_METHODS } from '../../engine/methods';
import { Refusal } from '../../engine/model/refusal';
import { awaitSides, mapSides, type Sides, SIDES } from '../../engine/model/sides';
import type { InputText } from '../../engine/model/text';
import { appendText } from '../../engine/text/append-text';
import { type AlignedTexts, alignTexts, type Analysis, completeAnalysis } from '../analyse';
import { warningsAboutPacks } from '../check-texts';
import { arrangeRequest } from '../documents/arrange-request';
import type { LooseRequest } from '../request';
import { runTask } from '../tasks';
import type { JobContext } from '../threads';
import { contentKey, type DocumentAlignment, hashOf, inCharacters, joinAlignments } from './document-alignment';
import { extendAnalysis, sureTranslations } from './extend-analysis';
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
  /** The analysis of the first documents, if this only adds the later ones to it. */
  readonly base?: ProjectAnalysis;
}

export type ProjectAnalysis = AlignedProject & Analysis;

/** What earlier runs left, to save work with. */
export interface EarlierWork {
  /** By content key. New alignments are added. */
  readonly alignments: Map<string, DocumentAlignment>;
  readonly aligned?: AlignedProject;
  readonly analysis?: ProjectAnalysis;
}

/**
 * Documents are added to an analysis until they make up this share of it, and then it is made anew. Higher does that
 * less often, but the term list is ranked, and common words are linked, by the first documents alone.
 */
const MAX_ADDED_SHARE = 0.2;

/** The last analysis that was made whole, if the project still begins with its documents and has not outgrown it. */
function baseFor(
  { analysis }: EarlierWork,
  { settings }: ProjectRequest,
  parts: readonly Part[],
  texts: Sides<InputText>,
) {
  const base = analysis?.base ?? analysis;
  if (!base || JSON.stringify(base.settings) !== JSON.stringify(settings)) return undefined;
  const isContinued = base.parts.every(({ key, kept }, k) => key === parts[k]?.key && kept === parts[k].kept);
  const isSimilar = SIDES.every((side) => {
    const [old, { content, language = old.language }] = [base.bitext[side], texts[side]];
    return language === old.language && old.content.length >= (1 - MAX_ADDED_SHARE) * content.length;
  });
  return isContinued && isSimilar ? base : undefined;
}

/** The request of a new document, with what the larger ones before it teach about its words. */
async function withEvidence(request: LooseRequest, { analysis }: EarlierWork): Promise<LooseRequest> {
  const { source, glossary = [], givenPairs } = request;
  const old = analysis?.bitext.source;
  if (!analysis || !old || givenPairs || old.content.length <= source.content.length) return request;
  const text = await runTask('tokenizeSide', { text: { ...source, language: old.language } });
  return { ...request, glossary: [...glossary, ...sureTranslations(analysis, text)] };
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
    const hint = error.reason === 'unrelated' ? ' To align them anyway, open Settings under Texts.' : '';
    return { found: { files: mapSides(request, documentsOf), pairs: [], warnings: [error.message + hint] } };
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

  function stillHolds(kept: DocumentAlignment, { pinnedPairs = [], force }: LooseRequest): boolean {
    const isSame = samePins(kept.pins, pinnedPairs) && kept.glossaryKey === glossaryKey;
    if (!kept.anchoring) return isSame && !isAlone && !force;
    return isSame || (!areSameDocuments && pinsMissingFrom(kept.pins, pinnedPairs).length === 0);
  }

  const kept: (DocumentAlignment | undefined)[] = [];
  let latest: AlignedTexts | undefined;
  for (const [k, request] of requests.entries()) {
    const key = keys[k];
    const known = earlier.alignments.get(key);
    if (request && !(known && stillHolds(known, request))) {
      const { aligned, found } = await alignDocument(
        isAlone ? request : await withEvidence(request, earlier),
        isAlone,
        context,
      );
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
  const texts = joinedTexts(project, places);
  const base = baseFor(earlier, project, parts, texts);
  const bitext = await awaitSides(
    mapSides(texts, (text, side) =>
      base
        ? appendText(base.bitext[side], text, { keepLines })
        : context.threads.run('tokenizeSide', { text, keepLines }),
    ),
  );
  const dictionary = ALIGNMENT_METHODS[settings.preset].usesDictionary ? await openDictionary(bitext) : undefined;
  const placed = parts.flatMap(({ kept, source, target }) =>
    kept && source && target ? [{ kept, start: { source: source.from, target: target.from } }] : [],
  );
  const ofDocuments = kept.flatMap((alignment) =>
    alignment && (isAlone || !alignment.anchoring) ? alignment.warnings : [],
  );
  return {
    settings,
    bitext,
    known: findKnownPairs(bitext, glossary, dictionary, base),
    ...joinAlignments(bitext, placed),
    warnings: [...new Set([...ofDocuments, ...warningsAboutPacks([bitext.source, bitext.target])])],
    parts,
    base,
  };
}

/** The second half of the pipeline for a project. */
export async function completeProject(aligned: AlignedProject, context: JobContext): Promise<ProjectAnalysis> {
  const { parts, base } = aligned;
  const analysis = await (base ? extendAnalysis(base, aligned, context) : completeAnalysis(aligned, context));
  return { ...analysis, parts, base };
}
