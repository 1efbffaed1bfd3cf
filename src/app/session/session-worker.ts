import { wrap } from 'comlink';
import type { SessionWorker } from '../../../workers/session';
import { helperStarter } from './helper-starter';

/** Task workers run the session's script too: a bundle of their own would ship the engine twice. */
const startWorker = () => new Worker(new URL('../../../workers/session.ts', import.meta.url), { type: 'module' });

export function startSessionWorker(ended: AbortSignal): Worker {
  const session = startWorker();
  void wrap<SessionWorker>(session).startTaskWorkersWith(helperStarter(startWorker, ended));
  return session;
}
