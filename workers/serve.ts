import { expose, transferHandlers } from 'comlink';

/** Comlink sends only an error's name, message and stack. This adds a refusal's reason. */
function carryRefusals(): void {
  const standard = transferHandlers.get('throw');
  if (!standard) return;
  transferHandlers.set('throw', {
    ...standard,
    serialize(thrown) {
      const { value: error } = thrown as { value: unknown };
      if (!(error instanceof Error && 'reason' in error)) return standard.serialize(thrown);
      return [{ isError: true, value: { name: error.name, message: error.message, reason: error.reason } }, []];
    },
  });
}

const SERVING = Symbol.for('termwarp.serving');

/** Answers the page's calls, once: Safari runs a worker's entry again when a lazy chunk imports from it. */
export function serve(api: object): void {
  if (SERVING in self) return;
  Object.assign(self, { [SERVING]: true });
  carryRefusals();
  expose(api);
}
