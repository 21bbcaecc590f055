import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';

export type Files = Record<string, string | object>;

/** The caller removes it. */
export function temporaryFolder(name: string): string {
  return realpathSync(mkdtempSync(join(tmpdir(), `entity-ld-${name}-`)));
}

/** A folder that stands for a user's project. */
export class Folder {
  constructor(readonly path: string) {}

  /** A new folder inside this one, which so sees its node_modules. */
  child(files: Files = {}): Folder {
    return new Folder(mkdtempSync(join(this.path, 'project-'))).write(files);
  }

  /** Objects are written as JSON. */
  write(files: Files): this {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(this.path, name)), { recursive: true });
      writeFileSync(join(this.path, name), typeof content === 'string' ? content : JSON.stringify(content));
    }
    return this;
  }

  read(name: string): string {
    return readFileSync(join(this.path, name), 'utf8');
  }

  json(name: string): any {
    return JSON.parse(this.read(name));
  }

  /** The files at any depth, without hidden ones. */
  list(folder: string): string[] {
    return globSync('**', { cwd: join(this.path, folder) }).sort();
  }

  /** Runs a program here, without the settings that npm and vitest give their own children. */
  run(program: string, ...args: string[]): Promise<{ code: unknown; stdout: string; stderr: string }> {
    const inherited = Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle|config_local_prefix)|NODE_(PATH|ENV)|VITEST|FORCE_COLOR)/.test(name),
    );
    const options = { cwd: this.path, env: Object.fromEntries(inherited), maxBuffer: Infinity };
    return new Promise((resolve) => {
      execFile(program, args, options, (error, stdout, stderr) =>
        resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
      );
    });
  }

  /** Gives the standard output of a program that must succeed. */
  async output(program: string, ...args: string[]): Promise<string> {
    const { code, stdout, stderr } = await this.run(program, ...args);
    if (code !== 0)
      throw new Error(`${[program, ...args].join(' ')} ended with ${code}:\n${stdout}${stderr}`);
    return stdout;
  }
}
