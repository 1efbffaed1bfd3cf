import { decodeAs, latin1 } from './decode';
import { guessEncodings } from './guess';

/** Windows names the files in a ZIP in the code page of DOS, which outside Asia is not that of its texts. */
const CANDIDATES = ['cp866', 'cp932', 'gb18030', 'big5', 'cp949', 'cp874'];
/** The upper half of code page 850, which no browser knows. It has the accented letters of 437 in the same places. */
const WESTERN_DOS =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0';
/** Accented letters stand singly among plain ones, where the letters of other scripts follow each other. */
const ACCENTED = /[a-z]{2}[\x80-\xff]{1,2}(?![\x80-\xff])|(?<![\x80-\xff])[\x80-\xff]{1,2}(?=[a-z]{2})/gi;

const highBytesIn = (text: string) => text.replace(/[^\x80-\xff]/g, '').length;

/** Names that are not UTF-8, one a line. They are decoded together, to give the guess more to go on. */
export async function decodeFileNames(bytes: Uint8Array): Promise<string> {
  const raw = latin1(bytes);
  if (2 * highBytesIn(raw.match(ACCENTED)?.join('') ?? '') <= highBytesIn(raw))
    return (await decodeAs(bytes, guessEncodings(bytes, CANDIDATES).at(0) ?? 'IBM866')).text;
  const western = raw.replace(/[\x80-\xff]/g, (byte) => WESTERN_DOS[byte.charCodeAt(0) - 0x80]);
  // Some programs use the code page of Windows after all, whose letters would then be box drawings or misplaced capitals.
  return /[\u2500-\u259f÷³]|\p{Ll}[ÓÚÞÔÛ]/u.test(western) ? (await decodeAs(bytes, 'windows-1252')).text : western;
}
