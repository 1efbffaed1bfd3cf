import { expose } from 'comlink';
import type { AnalysisRequest } from '../src/jobs/request';
import { Session } from '../src/jobs/session/session';
import { createViews } from '../src/jobs/session/views';
import { carryRefusals } from './carry-refusals';

const session = new Session();

const api = {
  ...createViews(session),
  open: (request: AnalysisRequest) => session.open(request),
};

export type SessionWorker = typeof api;

carryRefusals();
expose(api);
