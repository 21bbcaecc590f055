import { GenerationError } from '../json-schema-gen/errors.js';

/** What every command exits with. When several apply, the highest wins. */
export const EXIT = Object.freeze({ fine: 0, findings: 1, badInput: 2 });

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** A mistake that the user can put right. It is shown as a message, without a stack trace, and exits with 2. */
export class UserError extends Error {
  override readonly name = 'UserError';
}

const SYSTEM_REASONS = new Map([
  ['ENOENT', 'There is no such file or folder.'],
  ['ENOTDIR', 'A part of the path is a file, not a folder.'],
  ['EISDIR', 'It is a folder, not a file.'],
  ['EACCES', 'Permission denied.'],
  ['EPERM', 'Permission denied.'],
  ['ELOOP', 'Its symbolic links form a loop.'],
  ['EADDRINUSE', 'The port is in use.'],
  ['EADDRNOTAVAIL', 'This machine has no such address.'],
]);

/** Why something failed, as a sentence, without the system call and path that Node puts in its messages. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return SYSTEM_REASONS.get((error as NodeJS.ErrnoException).code ?? '') ?? error.message;
}

/** What went wrong in loading the user's classes or in touching their files. Any other error stays as it is. */
export function asUserError(error: unknown): unknown {
  if (error instanceof GenerationError) return new UserError(error.message);
  const { path } = error as NodeJS.ErrnoException;
  return path === undefined ? error : new UserError(`${path}: ${reasonOf(error)}`);
}

/** For an error that no input should cause. Its stack belongs in a bug report. */
export function describeFault(error: unknown): string {
  return `entity-ld itself failed.\n${error instanceof Error ? error.stack : String(error)}`;
}
