import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { addCheckCommand } from './check-command.js';
import { describeFault, EXIT, UserError, type ExitCode } from './errors.js';
import { addExtractCommand } from './extract-command.js';
import { addLintCommand } from './lint-command.js';
import { addSchemaCommand } from './schema-command.js';
import { addServeCommand } from './serve-command.js';
import { Terminal, type Streams } from './terminal.js';

/** Each adds one command. It declares its options at once, and imports its work only when it is run. */
const COMMANDS: ((program: Command, terminal: Terminal) => void)[] = [
  addExtractCommand,
  addCheckCommand,
  addLintCommand,
  addSchemaCommand,
  addServeCommand,
];

/** Runs the `entity-ld` command on the arguments that follow its name. */
export async function run(args: readonly string[], streams: Streams): Promise<ExitCode> {
  const terminal = new Terminal(streams);
  try {
    await createProgram(terminal).parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) terminal.exitWith(error.exitCode ? EXIT.badInput : EXIT.fine);
    else if (error instanceof UserError) terminal.fail(error.message);
    else terminal.fail(describeFault(error));
  }
  terminal.clearProgress();
  return terminal.exitCode;
}

function createProgram(terminal: Terminal): Command {
  const { version } = createRequire(import.meta.url)('entity-ld/package.json') as { version: string };
  const program = new Command('entity-ld')
    .description('Read, check and describe schema.org structured data.')
    .version(version)
    .addHelpText('afterAll', '\nExit codes: 0 fine, 1 findings, 2 bad usage or unreadable input.')
    .showHelpAfterError('(add --help to see the usage)')
    .exitOverride()
    .configureOutput({
      writeOut: (text) => terminal.streams.stdout.write(text),
      writeErr: (text) => terminal.say(text.trimEnd()),
    });
  for (const addCommand of COMMANDS) addCommand(program, terminal);
  return program;
}
