#!/usr/bin/env node
import { EXIT } from './errors.js';
import { run } from './program.js';

/** What shells report for a program whose reader, such as `head`, has closed the pipe. */
const BROKEN_PIPE = 141;

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit(BROKEN_PIPE);
  process.stderr.write(`error: cannot write the output: ${error.message}\n`);
  process.exit(EXIT.badInput);
});

process.exitCode = await run(process.argv.slice(2), process);
