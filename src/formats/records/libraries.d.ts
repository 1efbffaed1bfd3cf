declare module 'sql.js/dist/sql-wasm-browser.js' {
  export { default } from 'sql.js';
}

declare module '@e965/xlsx/dist/cpexcel.full.mjs';
