/** The ways to find a term's translations in aligned texts: ours, and the published ones. */
export const TERM_METHODS = ['default', 'fung-mckeown', 'kitamura-matsumoto', 'gale-church'] as const;
export type TermMethod = (typeof TERM_METHODS)[number];
