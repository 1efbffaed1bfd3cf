/** Keeps the user's texts from leaving our origin. The page carries it in a tag, and our servers send it as a header. */
export const SECURITY_POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  // The charts and the menus set styles of their own.
  "style-src 'self' 'unsafe-inline'",
  // A plot passes through an image on its way to a PNG.
  "img-src 'self' data: blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');
