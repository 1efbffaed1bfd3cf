/** The preposition "without", in the languages with packs. Only its tag tells the Spanish `sin` from the Swedish. */
export const WITHOUT: ReadonlySet<string> = new Set(
  'without ohne zonder sans sin senza sem fără uden uten utan ilman bez без χωρίς tanpa بدون دون ללא בלי'.split(' '),
);
