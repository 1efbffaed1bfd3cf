/** Made at build time by src/tools/dictionary. */
declare module 'virtual:cc-cedict-headwords' {
  export const headwords: string;
}
