import type { Session } from './session';

export function pairingViews(session: Session) {
  return { settings: () => session.request.settings };
}
