import { refuse, type InputFile } from '../file';
import { openPackage, type Package } from './package';
import { forEachElement } from './xml';

/** A package of LibreOffice's: ODT or ODS. */
export async function openOpenDocument(file: InputFile): Promise<Package> {
  const opened = await openPackage(file);
  if (opened.has('META-INF/manifest.xml'))
    forEachElement(opened.xml('META-INF/manifest.xml'), ['encryption-data'], () => {
      throw refuse(file, 'is protected by a password; save a copy without one');
    });
  return opened;
}

/** The elements that stand for white space. */
export const SPACES: ReadonlyMap<string, string> = new Map(Object.entries({ s: ' ', tab: ' ', 'line-break': '\n' }));
