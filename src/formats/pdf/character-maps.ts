/**
 * Chinese, Japanese and Korean fonts name one of Adobe's character maps instead of holding their own, and without it
 * their text vanishes. Each map that the PDF standard lists becomes a module, which loads when a file names it.
 */
const CHARACTER_MAPS = import.meta.glob<string>(
  [
    '../../../node_modules/pdfjs-dist/cmaps/Adobe-*-UCS2.bcmap',
    '../../../node_modules/pdfjs-dist/cmaps/Uni{CNS,GB,JIS,JIS2004,KS}-{UCS2,UCS2-HW,UTF16}-?.bcmap',
    '../../../node_modules/pdfjs-dist/cmaps/{H,V,EUC-?,{83pv,90ms,90msp,90pv,Add,Ext}-RKSJ-?}.bcmap',
    '../../../node_modules/pdfjs-dist/cmaps/{GB-EUC,GBpc-EUC,GBK-EUC,GBKp-EUC,GBK2K}-?.bcmap',
    '../../../node_modules/pdfjs-dist/cmaps/{B5pc,HKscs-B5,ETen-B5,ETenms-B5,CNS-EUC}-?.bcmap',
    '../../../node_modules/pdfjs-dist/cmaps/{KSC-EUC,KSCms-UHC,KSCms-UHC-HW,KSCpc-EUC}-?.bcmap',
  ],
  { query: '?url&inline', import: 'default', exhaustive: true },
);

/** What PDF.js asks for the data files that it would otherwise fetch. */
export class BundledData {
  async fetch({ filename }: { filename: string }): Promise<Uint8Array> {
    const load = Object.entries(CHARACTER_MAPS).find(([path]) => path.endsWith(`/${filename}`))?.[1];
    if (!load) throw new Error(`${filename} is not bundled`);
    const dataUrl = await load();
    return Uint8Array.from(atob(dataUrl.slice(dataUrl.indexOf(',') + 1)), (character) => character.charCodeAt(0));
  }
}
