import { explainRelations } from '../../engine/methods/comparable-methods';
import type { Side, Sides } from '../../engine/model/sides';
import { phraseContexts } from '../comparable/phrase-contexts';
import { type PairingQuestion, proposalsFor } from '../documents/arrange-request';
import type { Session } from './session';

export function pairingViews(session: Session) {
  return {
    /** Needs no analysis: the table of pairs comes before it. */
    proposals: (question: PairingQuestion) => proposalsFor(question, session.threads),

    seedCounts: () => session.comparableAnalysis.seedCounts,
    contexts: (side: Side, phrase: string) => phraseContexts(session.comparableAnalysis.model.texts[side], phrase),
    relations: (phrases: Sides<string>) => explainRelations(session.comparableAnalysis.model, phrases),
  };
}
