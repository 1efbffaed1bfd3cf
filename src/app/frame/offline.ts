import { create } from 'zustand';

/** `cached` once the site works without a network; `update` when a newer version waits for every tab to close. */
export const useOffline = create<'online-only' | 'cached' | 'update'>(() => 'online-only');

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
}

/** Fetches the readers and the language data in the background, once the first screen is up. */
export function cacheForOffline(): void {
  if (import.meta.env.DEV) return;
  // Private windows and hosts without TLS have no service workers. The page then simply needs its network.
  const start = () => void register().catch(() => undefined);
  if (document.readyState === 'complete') start();
  else window.addEventListener('load', start);
}
