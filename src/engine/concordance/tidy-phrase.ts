/** A phrase as it is stored and looked for: composed, on one line, with single spaces. */
export const tidyPhrase = (phrase: string): string => phrase.normalize('NFC').replace(/\s+/g, ' ').trim();
