function lookUpScript(tag: string): string | undefined {
  try {
    return new Intl.Locale(tag).maximize().script;
  } catch {
    return undefined;
  }
}

const knownScripts = new Map<string, string | undefined>();

/** The script that a tag names or implies, as ISO 15924 has it. Undefined for a tag that is not well formed. */
export function scriptOf(tag: string): string | undefined {
  if (!knownScripts.has(tag)) knownScripts.set(tag, lookUpScript(tag));
  return knownScripts.get(tag);
}

/** The same, but Japanese and both kinds of Chinese count as one, since a word may stand unchanged in all three. */
export const scriptFamilyOf = (tag: string): string | undefined => scriptOf(tag)?.replace(/Jpan|Han[st]/, 'Hani');
