export type RtfToken =
  | { readonly kind: 'open' | 'close' }
  | { readonly kind: 'word'; readonly word: string; readonly value: number | undefined }
  | { readonly kind: 'bytes'; readonly bytes: Uint8Array };

const [BACKSLASH, OPEN, CLOSE, SPACE, MINUS] = [...'\\{} -'].map((character) => character.charCodeAt(0));

const isLetter = (byte: number) => (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
const isDigit = (byte: number) => byte >= 0x30 && byte <= 0x39;
const isLineEnd = (byte: number) => byte === 0x0a || byte === 0x0d;
const isText = (byte: number) => byte !== BACKSLASH && byte !== OPEN && byte !== CLOSE && !isLineEnd(byte);

/** Groups, control words and text. Text stays bytes, since only its font tells its code page. */
export function* rtfTokens(bytes: Uint8Array): Iterable<RtfToken> {
  let at = 0;
  const take = (fits: (byte: number) => boolean, most = Infinity) => {
    const from = at;
    while (at < bytes.length && at - from < most && fits(bytes[at])) at++;
    return bytes.subarray(from, at);
  };
  const spell = (fits: (byte: number) => boolean, most: number) => {
    let text = '';
    while (at < bytes.length && text.length < most && fits(bytes[at])) text += String.fromCharCode(bytes[at++]);
    return text;
  };
  while (at < bytes.length) {
    if (isText(bytes[at])) yield { kind: 'bytes', bytes: take(isText, 65_536) };
    else if (isLineEnd(bytes[at])) at++;
    else if (bytes[at++] !== BACKSLASH) yield { kind: bytes[at - 1] === OPEN ? 'open' : 'close' };
    else if (isLetter(bytes[at])) {
      const word = spell(isLetter, 32);
      const digits = spell((byte) => byte === MINUS && isDigit(bytes[at + 1]), 1) + spell(isDigit, 10);
      if (bytes[at] === SPACE) at++;
      if (word === 'bin') at += Math.max(0, Number(digits));
      else yield { kind: 'word', word, value: digits ? Number(digits) : undefined };
    } else {
      const symbol = spell(() => true, 1);
      if (symbol === "'")
        yield {
          kind: 'bytes',
          bytes: Uint8Array.of(
            parseInt(
              spell(() => true, 2),
              16,
            ),
          ),
        };
      else if ('\\{}'.includes(symbol)) yield { kind: 'bytes', bytes: bytes.subarray(at - 1, at) };
      else yield { kind: 'word', word: /[\r\n]/.test(symbol) ? 'par' : symbol, value: undefined };
    }
  }
}
