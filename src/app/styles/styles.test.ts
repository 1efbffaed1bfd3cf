import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test('no class is defined in two stylesheets, which would restyle each other once both are loaded', () => {
  const sheets = readdirSync('src/app', { recursive: true }).filter((name) => name.endsWith('.css'));
  const classes = sheets.flatMap((name) => [
    ...new Set(readFileSync(`src/app/${name}`, 'utf8').match(/^\.[\w-]+(?=,$| \{$)/gm)),
  ]);
  expect(classes).toContain('.button');
  expect(classes.filter((name, index) => classes.indexOf(name) < index)).toEqual([]);
});
