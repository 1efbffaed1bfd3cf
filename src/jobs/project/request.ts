import type { PairDecision } from '../../engine/documents/decisions';
import { hasDocumentsToPair } from '../../engine/documents/documents';
import {
  type DocumentPin,
  type InDocument,
  inDocument,
  joinSide,
  type PlacedDocument,
  placeDocuments,
  type ProjectDocument,
} from '../../engine/documents/project-documents';
import { mapSides, type Side, type Sides } from '../../engine/model/sides';
import type { InputText } from '../../engine/model/text';
import type { AnalysisRequest, LooseRequest } from '../request';

type OfOneDocument = Side | 'givenPairs' | 'pinnedPairs' | 'documentPairs' | 'pairedDocuments';

/** Everything that the analysis of a project depends on. */
export interface ProjectRequest extends Omit<LooseRequest, OfOneDocument> {
  /** Detected where left out. */
  readonly languages: Partial<Sides<string>>;
  /** The oldest first. */
  readonly documents: readonly ProjectDocument[];
  readonly pinnedPairs: readonly DocumentPin[];
  readonly documentPairs?: readonly InDocument<PairDecision>[];
}

/** Two texts as a project of one document. */
export function asProject({ source, target, givenPairs, pinnedPairs = [], ...rest }: AnalysisRequest): ProjectRequest {
  const id = 'only';
  return {
    ...rest,
    languages: { source: source.language, target: target.language },
    documents: [{ id, source, target: target.content ? target : null, givenPairs }],
    pinnedPairs: pinnedPairs.map((pin) => ({ ...pin, document: id })),
  };
}

/** All the documents as two texts. */
export const joinedTexts = (
  { documents, languages }: Pick<ProjectRequest, 'documents' | 'languages'>,
  places: readonly PlacedDocument[] = placeDocuments(documents),
): Sides<InputText> =>
  mapSides({ source: languages.source, target: languages.target }, (language, side) => ({
    ...joinSide(documents, places, side),
    language,
  }));

/** The request for one document by itself, or null if it has nothing to align. */
export function documentRequest(project: ProjectRequest, document: ProjectDocument): LooseRequest | null {
  const { settings, glossary, force, pairingSettings, languages } = project;
  const { id, source, target, givenPairs } = document;
  if (!source || !target) return null;
  return {
    ...mapSides({ source, target }, (text, side) => ({ ...text, language: languages[side] ?? text.language })),
    settings,
    glossary,
    force,
    pairingSettings: hasDocumentsToPair({ source, target }) ? pairingSettings : undefined,
    givenPairs,
    pinnedPairs: inDocument(project.pinnedPairs, id),
    documentPairs: inDocument(project.documentPairs ?? [], id),
  };
}

/** The project as if it were one pair of texts, for work that knows nothing of documents. */
export function joinedRequest(project: ProjectRequest): LooseRequest {
  const { settings, glossary, comparableSettings, borrowedTerms } = project;
  return { ...joinedTexts(project), settings, glossary, comparableSettings, borrowedTerms };
}
