import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Every place on PATH where a program with one of these names could be. */
export function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix)));
}

/** The program that an environment variable names, or else the first candidate that is one. */
export function findProgram(variable, candidates) {
  const chosen = process.env[variable];
  if (!chosen) return candidates.find(isProgram);
  if (!isProgram(chosen)) throw new Error(`${variable} is ${chosen}, which is not a program.`);
  return chosen;
}
