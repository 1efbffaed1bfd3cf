/** The local server's offer to download the language model. The page itself talks to no other origin. */
import { create } from 'zustand';
import type { ModelOffer } from '../../jobs/model-offer';
import { recall, remember } from '../ui/preferences';
import { refine, useRefinement } from './refinement';

const ADDRESS = './model-offer';
const DECLINED = 'termwarp-model-declined';
const POLL_MILLISECONDS = 500;
const SERVER_GONE = 'Termwarp’s server has stopped. Start it again, and retry.';
const NOT_OUR_PAGE = 'It can be downloaded only at the address that Termwarp printed, or by “termwarp model install”.';

interface OfferState {
  /** Absent on a static host, and where the model is switched off. */
  readonly offer?: ModelOffer;
  readonly isDeclined: boolean;
}

export const useOffer = create<OfferState>(() => ({ isDeclined: recall('localStorage', DECLINED) === 'yes' }));

export function setDeclined(isDeclined: boolean): void {
  remember('localStorage', DECLINED, isDeclined ? 'yes' : 'no');
  useOffer.setState({ isDeclined });
}

async function ask(method: 'GET' | 'POST'): Promise<ModelOffer | undefined> {
  function failed(failure: string): ModelOffer | undefined {
    const { offer } = useOffer.getState();
    return offer && { ...offer, state: 'absent', failure };
  }
  try {
    const response = await fetch(ADDRESS, { method });
    return response.ok ? ((await response.json()) as ModelOffer) : failed(NOT_OUR_PAGE);
  } catch {
    return failed(SERVER_GONE);
  }
}

let nextPoll: ReturnType<typeof setTimeout> | undefined;

/** Follows a download to its end, even one that another tab started. */
async function follow(method: 'GET' | 'POST'): Promise<void> {
  const [before, offer] = [useOffer.getState().offer, await ask(method)];
  useOffer.setState({ offer });
  clearTimeout(nextPoll);
  if (offer?.state === 'downloading') nextPoll = setTimeout(follow, POLL_MILLISECONDS, 'GET');
  if (offer?.state === 'installed' && before && before.state !== 'installed') await refine();
}

export function downloadModel(): void {
  setDeclined(false);
  void follow('POST');
}

const isServedLocally = () => ['127.0.0.1', 'localhost'].includes(location.hostname);

function lookForOffer(): void {
  if (isServedLocally() && useRefinement.getState().status === 'no-model') void follow('GET');
}

useRefinement.subscribe(({ status }, before) => status !== before.status && lookForOffer());
lookForOffer();
