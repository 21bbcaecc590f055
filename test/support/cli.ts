import { Readable, Writable } from 'node:stream';
import { run } from '../../tools/cli/program.js';

interface Setting {
  stdin?: string | Uint8Array;
  env?: Record<string, string>;
  tty?: boolean;
}

/** Runs the `entity-ld` command in this process, and gives what it wrote. */
export async function runCli(args: string[], { stdin = '', env = {}, tty = false }: Setting = {}) {
  const written = { stdout: '', stderr: '' };
  const output = (name: keyof typeof written) => {
    const stream = new Writable({
      write(chunk, _encoding, done) {
        written[name] += chunk;
        done();
      },
    });
    return Object.assign(stream, { isTTY: tty });
  };
  const streams = {
    stdin: Readable.from([Buffer.from(stdin)]),
    stdout: output('stdout'),
    stderr: output('stderr'),
  };
  const code = await run(args, { ...streams, env });
  return { code, ...written };
}
