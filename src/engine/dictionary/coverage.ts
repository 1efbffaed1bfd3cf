import type { Sides } from '../sides';
import { primaryLanguage } from '../text/tokenized-text';

export const BUILT_IN_CREDIT = 'CC-CEDICT, by MDBG and its contributors, under CC BY-SA 4.0';

/** The built-in dictionary is for English and Chinese, in either direction. */
export const hasBuiltInDictionary = ({ source, target }: Sides<string>): boolean =>
  [source, target].map(primaryLanguage).sort().join() === 'en,zh';
