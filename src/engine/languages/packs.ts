import { primaryLanguage } from '../model/text';

/** The languages that have a pack, by the name of its file. The Chinese one serves both scripts. */
export const PACK_NAMES: readonly string[] =
  'ar cs da de el en es fi fr he hi id it ja ko nb nl pl pt ro ru sv tr uk zh'.split(' ');

/** Other tags for the same written languages. */
const ALIASES: Partial<Record<string, string>> = { no: 'nb', iw: 'he', in: 'id', cmn: 'zh' };

export function packNameOf(tag: string): string | undefined {
  const language = primaryLanguage(tag);
  return PACK_NAMES.includes(language) ? language : ALIASES[language];
}
