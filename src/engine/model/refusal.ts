/** Why input was refused, for callers that offer a different way forward for each. */
export type RefusalReason = 'unreadable' | 'empty' | 'identical' | 'unrelated' | 'untranslated' | 'limit' | 'usage';

/** Input that cannot be used. Its message is one line for the user, and names the file and the cause. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    message: string,
    readonly reason: RefusalReason = 'unreadable',
  ) {
    super(message);
  }
}
