declare module 'virtual:sample-*' {
  const texts: { readonly source: string; readonly target: string };
  export default texts;
}
