import { useEffect, useRef } from 'react';

/** Reads the milliseconds since mounting, less the time spent paused or in another tab. */
export function useStopwatch(paused: boolean): () => number {
  const watch = useRef<{ banked: number; since?: number }>({ banked: 0 });
  useEffect(() => {
    function run(isRunning: boolean): void {
      const now = performance.now();
      const { banked, since = now } = watch.current;
      watch.current = { banked: banked + now - since, since: isRunning ? now : undefined };
    }
    const follow = () => run(!paused && !document.hidden);
    follow();
    document.addEventListener('visibilitychange', follow);
    return () => document.removeEventListener('visibilitychange', follow);
  }, [paused]);

  return () => {
    const { banked, since } = watch.current;
    return banked + (since === undefined ? 0 : performance.now() - since);
  };
}
