import { create } from 'zustand';
import { useSaving } from './autosave';

/** Whether the browser has declined to exempt this site's storage from being cleared. */
export const useMayBeCleared = create(() => false);

/** `navigator.storage` is missing on hosts that are served without TLS. */
async function askToPersist(): Promise<void> {
  const isGranted = await navigator.storage?.persist?.().catch(() => false);
  useMayBeCleared.setState(!isGranted, true);
}

/** Asks once there is a saved project, since Firefox passes the question on to the user. */
export function keepStorage(): void {
  const unsubscribe = useSaving.subscribe(({ status }) => {
    if (status !== 'saved') return;
    unsubscribe();
    void askToPersist();
  });
}
