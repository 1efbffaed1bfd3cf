import { create } from 'zustand';
import { workersAtRest } from '../session/worker-bridge';

/** `cached` once the site works without a network; `update` when a newer version waits for every tab to close. */
export const useOffline = create<'online-only' | 'cached' | 'update'>(() => 'online-only');

/** It waits, because in Firefox a worker that is starting just as the service worker takes over may hang for good. */
async function handOverPage(): Promise<void> {
  const { active } = await navigator.serviceWorker.ready;
  await workersAtRest();
  active?.postMessage('take over');
}

async function register(): Promise<void> {
  const registration = await navigator.serviceWorker.register('./offline.js');
  const report = () => {
    if (registration.active?.state === 'activated') useOffline.setState(registration.waiting ? 'update' : 'cached');
  };
  const watch = () =>
    (registration.installing ?? registration.waiting ?? registration.active)?.addEventListener('statechange', report);
  registration.addEventListener('updatefound', watch);
  watch();
  report();
  const isFirstVisit = !registration.active;
  if (isFirstVisit) await handOverPage();
}

/** Fetches the readers and the language data in the background, once the first screen is up. */
export function cacheForOffline(): void {
  if (import.meta.env.DEV) return;
  // Private windows and hosts without TLS have no service workers. The page then simply needs its network.
  const start = () => void register().catch(() => undefined);
  if (document.readyState === 'complete') start();
  else window.addEventListener('load', start);
}
