#!/usr/bin/env node
import { Command } from 'commander';
import { version } from '../../package.json';
import { alignCommand } from './commands/align';
import { checkCommand } from './commands/check';
import { evaluateCommand } from './commands/evaluate';
import { linksCommand } from './commands/links';
import { modelCommand } from './commands/model';
import { pairCommand } from './commands/pair';
import { serveByDefault } from './commands/serve';
import { studyCommand } from './commands/study';
import { termsCommand } from './commands/terms';
import { textCommand } from './commands/text';
import { describeFailure } from './failure';

const program = new Command('termwarp')
  .description('Aligns a text with its translation and finds how each technical term was translated.')
  .version(version)
  .enablePositionalOptions();

serveByDefault(program);
const COMMANDS = [
  textCommand,
  alignCommand,
  termsCommand,
  checkCommand,
  pairCommand,
  linksCommand,
  evaluateCommand,
  studyCommand,
  modelCommand,
];
for (const command of COMMANDS) program.addCommand(command());

// `termwarp terms … | head` closes the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') console.error(`termwarp: ${describeFailure(error)}`);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});

try {
  await program.parseAsync();
} catch (error) {
  console.error(`termwarp: ${describeFailure(error)}`);
  process.exitCode = 1;
}
