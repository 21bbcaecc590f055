import { statSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';

export function isTypeScript(path: string): boolean {
  return /\.([cm]?ts|tsx)$/.test(path);
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function isInside(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return steps.split(sep)[0] !== '..' && !isAbsolute(steps);
}

export function isDependency(path: string): boolean {
  return path.split(sep).includes('node_modules');
}

/** A path as messages show it. */
export function shown(path: string): string {
  return isInside('.', path) ? relative('.', path) || '.' : path;
}
