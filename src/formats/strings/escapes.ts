const CONTROLS = new Map(Object.entries({ n: '\n', r: '\n', t: '\t', f: ' ' }));

/** Java's, which Android shares: `\n`, `\u00e9`, and a backslash before any other character. */
export const unescape = (text: string): string =>
  text.replace(/\\(?:u([\da-fA-F]{4})|(.))/g, (_, code: string | undefined, character: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : (CONTROLS.get(character) ?? character),
  );
