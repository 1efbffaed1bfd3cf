import { ENGLISH_FUNCTION_WORDS } from './en';
import { scriptFamilyOf } from './scripts/script-of';

/**
 * Untranslated English stands in many texts. In one of another script, these are its function words, which that
 * language's tagger takes for names. In Latin script they may be the language's own words.
 */
export const leftoverFunctionWords = (tag: string): readonly string[] =>
  scriptFamilyOf(tag) === 'Latn' ? [] : ENGLISH_FUNCTION_WORDS.split(/\s+/);
