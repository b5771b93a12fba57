import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { installedPath } from '../installation';
import type { Ending } from '../run/exit-code';
import type { Pool } from '../run/pool/pool';
import { UserError } from '../user-error';
import type { CommandDefinition } from './command';
import { checkCommand } from './commands/check';
import { initCommand } from './commands/init';
import { listCommand } from './commands/list';
import { mergeCommand } from './commands/merge';
import { replCommand } from './commands/repl';
import { runCommand } from './commands/run';
import { testCommand } from './commands/test';

const commands: readonly CommandDefinition[] = [
  testCommand,
  runCommand,
  checkCommand,
  listCommand,
  replCommand,
  initCommand,
  mergeCommand,
];

export async function runCommandLine(args: readonly string[], pool: Pool): Promise<Ending> {
  const cwd = process.cwd();
  const separator = args.includes('--') ? args.indexOf('--') : args.length;
  const { version } = JSON.parse(readFileSync(installedPath('package.json'), 'utf8')) as { version: string };
  const program = new Command('honeybush')
    .version(version, '-v, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .showHelpAfterError(
      'Run honeybush --help to see the commands and options. Those for the compiler and its plugins go after --.',
    )
    .enablePositionalOptions()
    .exitOverride();
  let ending: Ending = 'passed';
  const compilerArgs = args.slice(separator + 1);
  const context = { cwd, compilerArgs, pool, end: (how: Ending) => (ending = how) };
  for (const define of commands) define(program, context);
  try {
    await program.parseAsync(args.slice(0, separator), { from: 'user' });
    return ending;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 'passed' : 'could not run';
    process.stderr.write(`${describe(error, cwd)}\n`);
    return 'could not run';
  }
}

function describe(error: unknown, cwd: string): string {
  if (error instanceof UserError) return error.describe(cwd);
  const details = error instanceof Error ? (error.stack ?? error.message) : String(error);
  return `Honeybush itself failed. Please report this:\n${details}`;
}
