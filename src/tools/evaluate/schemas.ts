/** Checks the command's XML exports with xmllint, against the schemas of the bodies that made each standard. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { termwarp } from './score';
import { asLines } from './set-folder';
import type { Sources } from './sources';

/** Maxprograms' OpenXLIFF keeps all four in its catalog. */
const OPENXLIFF_COMMIT = '529b728a0e324bb86773147d02cb85074b32c42b';

const EXPORTS = [
  { command: 'terms', format: 'tbx', flag: '--dtdvalid', schema: 'tbx/TBXcoreStructV02.dtd' },
  { command: 'terms', format: 'tbx3', flag: '--relaxng', schema: 'tbx/TBXcoreStructV03.rng' },
  { command: 'align', format: 'tmx', flag: '--dtdvalid', schema: 'tmx/tmx14.dtd' },
  { command: 'align', format: 'xliff', flag: '--schema', schema: 'xliff/xliff-core-1.2-strict.xsd' },
];

/** A memory and a glossary with what XML must escape, and with a note and a forbidden translation. */
const INPUTS = {
  'memory.tsv': [
    'en\tja',
    'Check the relief valve & the <seal>.\t安全弁と<シール>を点検します。',
    'The "relief valve" opens at 5 bar.\t「安全弁」は5バールで開きます。',
    'Replace the seal every year.\tシールは毎年交換します。',
  ],
  'glossary.tsv': [
    'en\tja\tstatus\tnote',
    'relief valve\t安全弁\tpreferred\tR&D <2>',
    'relief valve\t逃し弁\tforbidden\t',
  ],
};

/** XLIFF's schema imports this one from the W3C's site. */
const XML_SCHEMA = 'xml/xml.xsd';

/** Points xmllint at the copy on disk. */
const xmlCatalog = (schemas: string) => `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
  <uri name="http://www.w3.org/2001/xml.xsd" uri="${pathToFileURL(resolve(schemas, XML_SCHEMA)).href}"/>
</catalog>`;

/** Each format with what xmllint has against it, which is nothing for a valid one. */
export function validateExports(sources: Sources, folder: string): { format: string; faults: string }[] {
  const paths = [...EXPORTS.map(({ schema }) => schema), XML_SCHEMA].map((schema) => `catalog/${schema}`);
  const schemas = join(sources.repository('rmraya/OpenXLIFF', OPENXLIFF_COMMIT, paths), 'catalog');
  mkdirSync(folder, { recursive: true });
  for (const [name, lines] of Object.entries(INPUTS)) writeFileSync(join(folder, name), asLines(lines));
  writeFileSync(join(folder, 'catalog.xml'), xmlCatalog(schemas));
  const env = { ...process.env, XML_CATALOG_FILES: pathToFileURL(join(folder, 'catalog.xml')).href };
  return EXPORTS.map(({ command, format, flag, schema }) => {
    const out = join(folder, `${format}.xml`);
    const inputs = [join(folder, 'memory.tsv'), '--glossary', join(folder, 'glossary.tsv')];
    termwarp(command, ...inputs, '--format', format, '--out', out);
    const lint = spawnSync('xmllint', ['--nonet', '--noout', flag, join(schemas, schema), out], { env });
    if (lint.error) throw new Error('Checking the exports needs xmllint, which Debian has in libxml2-utils.');
    return { format, faults: lint.status === 0 ? '' : String(lint.stderr) };
  });
}
