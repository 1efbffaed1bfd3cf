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

/** Answers the page's calls. */
export function serve(api: object): void {
  carryRefusals();
  expose(api);
}
