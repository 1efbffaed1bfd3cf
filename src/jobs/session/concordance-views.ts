import type { Session } from './session';

export function concordanceViews(session: Session) {
  return { settings: () => session.request.settings };
}
