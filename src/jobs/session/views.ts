import { alignmentViews } from './alignment-views';
import { checkViews } from './check-views';
import { concordanceViews } from './concordance-views';
import { documentViews } from './document-views';
import { evaluationViews } from './evaluation-views';
import { pairingViews } from './pairing-views';
import type { Session } from './session';
import { termViews } from './term-views';

export const createViews = (session: Session) => ({
  alignment: alignmentViews(session),
  terms: termViews(session),
  check: checkViews(session),
  concordance: concordanceViews(session),
  evaluation: evaluationViews(session),
  documents: documentViews(session),
  pairing: pairingViews(session),
});

export type SessionViews = ReturnType<typeof createViews>;
