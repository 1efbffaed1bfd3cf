import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { figure14 } from '../engine/evaluation/testing/studies';
import { writeStudyFile } from '../jobs/evaluation/study-files';
import { evaluateCommand } from './commands/evaluate';
import { studyCommand } from './commands/study';

const folder = mkdtempSync(join(tmpdir(), 'termwarp-'));
afterAll(() => rmSync(folder, { recursive: true }));
const messages = vi.spyOn(console, 'error').mockImplementation(() => {});

function put(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

async function printed(command, ...parameters) {
  const out = join(folder, 'out.txt');
  await command().parseAsync([...parameters, '--out', out], { from: 'user' });
  return readFileSync(out, 'utf8').replace(/ +/g, ' ');
}

test('study prints figure 14 from a study and its answers files, and counts a repeat once', async () => {
  const study = figure14();
  const design = put('study.json', writeStudyFile({ kind: 'study', content: { ...study, sittings: [] } }));
  const answers = study.sittings.map((sitting) =>
    put(`${sitting.id}.json`, writeStudyFile({ kind: 'answers', content: { study: { id: 's', name: '' }, sitting } })),
  );
  expect(await printed(studyCommand, design, ...answers, answers[0])).toContain('Mean 29.7/95 31% 74.7/95 79% +47');
  expect(messages).toHaveBeenCalledWith(expect.stringContaining('A.json repeats'));
  await expect(printed(studyCommand, design)).rejects.toThrow('has no finished sitting');
});

test('evaluate measures every method against a glossary', async () => {
  const parts = ['relay Relais', 'fuse Sicherung', 'switch Schalter', 'cable Kabel'].map((part) => part.split(' '));
  const text = (say) =>
    Array.from({ length: 60 }, (_, k) => say(parts[(k * k + (k >> 2)) % 4], 100 + 7 * k)).join('\n');
  const texts = [
    put(
      'en.txt',
      text(([part], n) => `Check the ${part} every ${n} hours.`),
    ),
    put(
      'de.txt',
      text(([, part], n) => `Alle ${n} Stunden ${part} prüfen.`),
    ),
  ];
  const reference = put('reference.tsv', 'relay\tRelais\nfuse\tSicherung\nswitch\tWeiche\nturbine\tTurbine\n');
  const table = await printed(evaluateCommand, ...texts, '--reference', reference, '--threads', '1');
  for (const method of ['Termwarp', 'Gale and Church', 'Fung and McKeown: Dice'])
    expect(table).toContain(`${method} 2/3 67%`);
  expect(messages).toHaveBeenCalledWith(expect.stringContaining('such as "turbine"'));

  const one = await printed(
    evaluateCommand,
    ...texts,
    '--reference',
    reference,
    '--threads',
    '1',
    '--method',
    'gale-church',
  );
  expect(one).toContain('Gale and Church 2/3');
  expect(one).not.toMatch(/Termwarp|Fung/);
}, 30_000);
