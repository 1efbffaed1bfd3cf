import type { Session } from './session';

export function evaluationViews(session: Session) {
  return { settings: () => session.request.settings };
}
