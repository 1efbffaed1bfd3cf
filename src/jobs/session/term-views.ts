import type { Session } from './session';

export function termViews(session: Session) {
  return { settings: () => session.request.settings };
}
