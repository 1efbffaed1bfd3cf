import { useEffect, useEffectEvent, useState } from 'react';
import { useKeys, type KeyBindings } from '../ui/use-keys';

/**
 * Keys for a quick typist. Those in `patient` act on an answer from the worker, so they wait until `isReady`; and no
 * key overtakes one that waits. None is lost, and none acts on the term before.
 */
export function useQueuedKeys(prompt: KeyBindings, patient: KeyBindings, isReady: boolean): void {
  const bindings = { ...prompt, ...patient };
  const [queue, setQueue] = useState<readonly { chord: string; event: KeyboardEvent }[]>([]);
  const canRun = (chord: string) => isReady || !(chord in patient);
  const press = (chord: string) => (event: KeyboardEvent) => {
    if (queue.length === 0 && canRun(chord)) bindings[chord]?.(event);
    else if (!event.repeat) setQueue((waiting) => [...waiting, { chord, event }]);
  };
  useKeys(Object.fromEntries(Object.keys(bindings).map((chord) => [chord, press(chord)])));

  const runNext = useEffectEvent(() => {
    const next = queue.at(0);
    if (!next || !canRun(next.chord)) return;
    setQueue((waiting) => waiting.slice(1));
    bindings[next.chord]?.(next.event);
  });
  useEffect(() => {
    if (queue.length === 0) return undefined;
    const timer = setTimeout(runNext);
    return () => clearTimeout(timer);
  }, [queue, isReady]);
}
