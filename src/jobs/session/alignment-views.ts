import type { Session } from './session';

export function alignmentViews(session: Session) {
  return { settings: () => session.request.settings };
}
