/** Made by src/tools/encoder/kernel-plugin.ts from the folder `assembly`. */
declare module 'virtual:encoder-kernel' {
  export const kernel: Uint8Array<ArrayBuffer>;
}
