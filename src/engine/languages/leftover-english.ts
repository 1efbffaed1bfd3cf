import { languageOf } from '.';
import { ENGLISH_FUNCTION_WORDS } from './en';
import { scriptFamilyOf } from './scripts/script-of';

/**
 * Untranslated English stands in many texts. In one of another script, these are its function words, which that
 * language's tagger takes for names. In Latin script they may be the language's own words.
 */
export const leftoverFunctionWords = (tag: string): readonly string[] =>
  scriptFamilyOf(tag) === 'Latn' ? [] : ENGLISH_FUNCTION_WORDS.split(/\s+/);

/** Without a pack, a text's function words may be guessed from the text itself, English and all. */
export const canTellFromEnglish = (tag: string): boolean => (languageOf(tag).pack ?? 'en') !== 'en';
