import type { Command } from 'commander';
import type { Ending } from '../run/exit-code';
import type { Pool } from '../run/pool/pool';

export interface CommandContext {
  readonly cwd: string;
  /** What followed `--`. */
  readonly compilerArgs: readonly string[];
  /** For running tests. Its first worker may have started already. */
  readonly pool: Pool;
  /** Called once, with how the command ended. */
  end(ending: Ending): void;
}

/** Adds a command to the program. Its action imports what it needs, so that no other command pays for it. */
export type CommandDefinition = (program: Command, context: CommandContext) => void;
