import { useEffect, useRef } from 'react';

/** Returns a call that runs `action` at once if `isReady`, or else as soon as it is, with what that render sees. */
export function useWhenReady(isReady: boolean, action: () => void): () => void {
  const isWanted = useRef(false);
  function runIfDue() {
    if (!isWanted.current || !isReady) return;
    isWanted.current = false;
    action();
  }
  useEffect(runIfDue);
  return () => {
    isWanted.current = true;
    runIfDue();
  };
}
