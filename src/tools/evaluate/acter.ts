/** Sets from ACTER, by Rigouts Terryn, Hoste and Lefever: texts in one language with every term and name marked. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readRows } from './gold';
import { asLines, type SetContents } from './set-folder';
import type { Sources } from './sources';

/** Version 1.5. */
const COMMIT = 'f05b09e985cad37eeaa8daa8b3f383197aa5324e';
const WANTED = ['*/annotated/texts/*', '*/unique_annotation_lists/*'];

/** ACTER's folder for each subject. */
export const ACTER_DOMAINS = { corruption: 'corp', dressage: 'equi', wind: 'wind', heart: 'htfl' };

export async function acterSet(sources: Sources, language: string, domain: string): Promise<SetContents> {
  const annotated = join(sources.repository('AylaRT/ACTER', COMMIT, WANTED), language, domain, 'annotated');
  const texts = readdirSync(join(annotated, 'texts')).sort();
  const list = join(annotated, 'annotations/unique_annotation_lists', `${domain}_${language}_terms_nes.tsv`);
  return {
    set: { source: language },
    source: asLines(texts.map((name) => readFileSync(join(annotated, 'texts', name), 'utf8'))),
    sourceTerms: (await readRows(list)).map(([term]) => term),
  };
}
