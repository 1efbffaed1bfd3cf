/** The id of a translation's group of hits. The sign keeps it apart from `other` and `unpaired`, which may be translations too. */
export const groupIdOf = (translation: string): string => `=${translation}`;
