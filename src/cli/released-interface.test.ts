/** The calls of release 0.1.0, which scripts rely on. Add to these lists, and never take from them. */
import { Command } from 'commander';
import { expect, test } from 'vitest';
import { alignCommand } from './commands/align';
import { evaluateCommand } from './commands/evaluate';
import { linksCommand } from './commands/links';
import { pairCommand } from './commands/pair';
import { serveByDefault } from './commands/serve';
import { studyCommand } from './commands/study';
import { termsCommand } from './commands/terms';
import { textCommand } from './commands/text';

// A flag is followed by = if it takes a value, by =... if it takes several, or by = and its choices.
const COMMON = '--source-lang= --target-lang= --source-encoding= --target-encoding= --out= --json --threads=';
const GLOSSARY = '--glossary-columns= --glossary-encoding= --group-by=none,date,folder';
const ANALYSIS = `${COMMON} ${GLOSSARY} --add-source=... --add-target=... --columns= --segments=sentences,lines
  --glossary= --pair-method=default,li`;
const TERM_METHODS = 'default,fung-mckeown,kitamura-matsumoto,gale-church';
const TERMS = `${ANALYSIS} --terms= --method=${TERM_METHODS},word-relation --limit= --candidates= --min-score=
  --measure=weighted-mi,dice,average-mi,mi-t-score,phi-squared,log-dice,log-likelihood --accepted-only
  --format=tbx,tbx3,xlsx,csv,omegat,deepl,json --comparable --dictionary= --no-built-in-seeds --no-shared-seeds
  --segment-size=paragraph,sentence,punctuation --similarity=cosine,euclidean --candidates-from=terms,words`;
const ALIGN = `${ANALYSIS} --method=default,fung-mckeown --min-confidence= --format=tmx,xliff,xlsx,tsv,text`;
const EVALUATE = `${ANALYSIS} --reference= --method=${TERM_METHODS} --alignment=default,fung-mckeown`;

function accepts(command, released) {
  const [flag, values] = released.split('=');
  const option = command.options.find(({ long }) => long === flag);
  if (!option || option.required !== (values !== undefined)) return false;
  if (values === '...') return option.variadic;
  return !option.argChoices || values.split(',').every((value) => option.argChoices.includes(value));
}

test.each([
  ['termwarp', () => serveByDefault(new Command('termwarp')), [0, 0], '--port= --no-open'],
  ['text', textCommand, [1, Infinity], COMMON],
  ['align', alignCommand, [1, 2], ALIGN],
  ['terms', termsCommand, [1, 2], TERMS],
  ['pair', pairCommand, [2, 2], `${COMMON} ${GLOSSARY} --method=default,li --dictionary= --min-words=`],
  ['links', linksCommand, [2, 2], `${COMMON} --method=default,gale-church`],
  ['evaluate', evaluateCommand, [1, 2], EVALUATE],
  ['study', studyCommand, [1, Infinity], '--out= --json'],
])('%s takes the arguments and flags that it was released with', (name, create, [fewest, most], flags) => {
  const command = create();
  const released = flags.split(/\s+/);
  const { registeredArguments: parameters } = command;
  expect(command.name()).toBe(name);
  expect(released.filter((flag) => !accepts(command, flag))).toEqual([]);
  expect(command.options.filter(({ mandatory, long }) => mandatory && !released.includes(`${long}=`))).toEqual([]);
  expect(parameters.filter(({ required }) => required).length).toBeLessThanOrEqual(fewest);
  expect(parameters.at(-1)?.variadic ? Infinity : parameters.length).toBeGreaterThanOrEqual(most);
});
