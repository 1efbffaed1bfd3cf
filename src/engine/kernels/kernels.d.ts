/** Made by src/tools/site/kernels-plugin.ts from the folders named `assembly`. */
declare module 'virtual:kernel/*' {
  export const kernel: Uint8Array<ArrayBuffer>;
}
