/** Made at build time by src/tools/dictionary, which describes both strings. */
declare module 'virtual:cc-cedict' {
  export const simplified: string;
  export const words: string;
}

declare module 'virtual:cc-cedict-headwords' {
  export const headwords: string;
}
