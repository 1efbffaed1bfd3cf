/** What a user may choose from. Each id is a label of the WHATWG Encoding Standard, but for UTF-32. */
export const ENCODINGS = [
  { id: 'UTF-8', label: 'Unicode (UTF-8)' },
  { id: 'UTF-16LE', label: 'Unicode (UTF-16 LE)' },
  { id: 'UTF-16BE', label: 'Unicode (UTF-16 BE)' },
  { id: 'UTF-32LE', label: 'Unicode (UTF-32 LE)' },
  { id: 'UTF-32BE', label: 'Unicode (UTF-32 BE)' },
  { id: 'Shift_JIS', label: 'Japanese (Shift_JIS)' },
  { id: 'EUC-JP', label: 'Japanese (EUC-JP)' },
  { id: 'ISO-2022-JP', label: 'Japanese (ISO-2022-JP)' },
  { id: 'GB18030', label: 'Simplified Chinese (GB18030, GBK)' },
  { id: 'Big5', label: 'Traditional Chinese (Big5)' },
  { id: 'EUC-KR', label: 'Korean (EUC-KR)' },
  { id: 'windows-1252', label: 'Western European (windows-1252)' },
  { id: 'ISO-8859-15', label: 'Western European (ISO-8859-15)' },
  { id: 'macintosh', label: 'Western European (Mac Roman)' },
  { id: 'windows-1250', label: 'Central European (windows-1250)' },
  { id: 'ISO-8859-2', label: 'Central European (ISO-8859-2)' },
  { id: 'windows-1251', label: 'Cyrillic (windows-1251)' },
  { id: 'KOI8-R', label: 'Cyrillic (KOI8-R)' },
  { id: 'KOI8-U', label: 'Cyrillic (KOI8-U)' },
  { id: 'ISO-8859-5', label: 'Cyrillic (ISO-8859-5)' },
  { id: 'IBM866', label: 'Cyrillic (DOS 866)' },
  { id: 'windows-1253', label: 'Greek (windows-1253)' },
  { id: 'ISO-8859-7', label: 'Greek (ISO-8859-7)' },
  { id: 'windows-1254', label: 'Turkish (windows-1254)' },
  { id: 'windows-1255', label: 'Hebrew (windows-1255)' },
  { id: 'windows-1256', label: 'Arabic (windows-1256)' },
  { id: 'windows-1257', label: 'Baltic (windows-1257)' },
  { id: 'windows-1258', label: 'Vietnamese (windows-1258)' },
  { id: 'windows-874', label: 'Thai (windows-874)' },
] as const;

export type Encoding = (typeof ENCODINGS)[number]['id'];

const ALIASES: readonly (readonly [RegExp, Encoding])[] = [
  [/^(utf16|ucs2|unicode)$/, 'UTF-16LE'],
  [/^(x?sjis|shiftjis|cp932|ms932|windows31j)/, 'Shift_JIS'],
  [/^(x?eucjp|eucjis)/, 'EUC-JP'],
  [/^(x?gbk|gb2312|cp936|euccn)/, 'GB18030'],
  [/^(big5|cp950)/, 'Big5'],
  [/^(cp949|uhc|ksc5601|windows949)/, 'EUC-KR'],
  [/^(iso88591|latin1|(us)?ascii)$/, 'windows-1252'],
  [/^(iso88599|latin5)$/, 'windows-1254'],
  [/^iso88598i?$/, 'windows-1255'],
  [/^(tis620|iso885911)$/, 'windows-874'],
  [/^macroman$/, 'macintosh'],
  [/^cp866$/, 'IBM866'],
];

const simplify = (label: string) => label.toLowerCase().replace(/[^a-z\d]/g, '');

/** The encoding that a user, a file or a detector means by a label such as "cp932" or "latin1". */
export function findEncoding(label: string): Encoding | undefined {
  const key = simplify(label).replace(/^cp(?=125\d|874)/, 'windows');
  return ENCODINGS.find(({ id }) => simplify(id) === key)?.id ?? ALIASES.find(([alias]) => alias.test(key))?.[1];
}
