import iconv from 'iconv-lite';

/** Builders give bytes, so that unit tests and browser tests can share them. */
export const utf8 = (text) => new TextEncoder().encode(text);

/** `encode('変圧器', 'Shift_JIS')`. No byte-order mark is added: start the text with U+FEFF for one. */
export const encode = (text, encoding) => new Uint8Array(iconv.encode(text, encoding, { addBOM: false }));

export const file = (name, content) => ({ name, bytes: typeof content === 'string' ? utf8(content) : content });

export const escapeXml = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

export const tmxOf = (units, sourceLanguage = 'en') =>
  `<?xml version="1.0"?>\n<tmx version="1.4"><header srclang="${sourceLanguage}"/><body>${units}</body></tmx>`;

/** `tu({ en: 'cat', de: 'Katze' })`. The texts are XML. */
export const tu = (texts) =>
  `<tu>${Object.entries(texts)
    .map(([language, text]) => `<tuv xml:lang="${language}"><seg>${text}</seg></tuv>`)
    .join('')}</tu>\n`;

/** `buildTmx([['cat', 'Katze']], 'en', 'de')`. */
export const buildTmx = (pairs, sourceLanguage, targetLanguage) =>
  utf8(
    tmxOf(
      pairs
        .map(([source, target]) => tu({ [sourceLanguage]: escapeXml(source), [targetLanguage]: escapeXml(target) }))
        .join(''),
      sourceLanguage,
    ),
  );
