import { proxy, wrap, type Remote } from 'comlink';

/** Has the page start another worker with this one's script, and answers with a port to it. */
export type StartHelper = (onCrash: () => void) => Promise<MessagePort>;

const STOPPED = 'A background worker stopped unexpectedly. Your texts and decisions are kept.';

/** Another worker, which answers one question at a time. It starts at first use, and again after a crash. */
export function helperOf<Api>(start: StartHelper) {
  let running: Promise<Remote<Api>> | undefined;
  let fail: (error: Error) => void;
  function onCrash() {
    running = undefined;
    fail(new Error(STOPPED));
  }
  return {
    ask: <Answer>(ask: (helper: Remote<Api>) => Promise<Answer>) =>
      new Promise<Answer>((resolve, reject) => {
        fail = reject;
        running ??= start(proxy(onCrash)).then((port) => wrap<Api>(port));
        running.then(ask).then(resolve, reject);
      }),
    /** For what is not worth starting it. */
    tellIfRunning: (tell: (helper: Remote<Api>) => Promise<void>) => void running?.then(tell).catch(() => undefined),
  };
}
