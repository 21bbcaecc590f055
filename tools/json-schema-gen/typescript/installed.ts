import { createRequire } from 'node:module';

/** Finds a module as the user's file would, and otherwise beside this command, where `npx -p` puts it. */
export function findInstalled(specifier: string, userFile: string): string | undefined {
  for (const importer of [userFile, import.meta.url]) {
    try {
      return createRequire(importer).resolve(specifier);
    } catch {
      continue;
    }
  }
  return undefined;
}
