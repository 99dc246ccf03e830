import fs from "node:fs";
import path from "node:path";
import { hasCode } from "../support/errors.ts";

/** Whether `file` is `folder` or lies below it. Both are absolute. */
export function isInside(folder: string, file: string): boolean {
  return file === folder || file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

/** An absolute folder and each one above it, nearest first. */
export function foldersAbove(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersAbove(parent)];
}

/** The result of a look at the disk, or nothing where there is nothing that may be read. */
export function ifPresent<Value>(look: () => Value): Value | undefined {
  try {
    return look();
  } catch (error) {
    if (hasCode(error, "ENOENT", "ENOTDIR", "ELOOP", "EACCES")) return undefined;
    throw error;
  }
}

export function realPath(file: string): string | undefined {
  return ifPresent(() => fs.realpathSync.native(file));
}

/**
 * Copies a file or a link, and says whether it was one. With `roots`, a link into the original tree points into the
 * copy, and a link out of it keeps its target.
 */
export function copyEntry(from: string, to: string, roots?: { from: string; to: string }): boolean {
  const stats = ifPresent(() => fs.lstatSync(from));
  if (!stats?.isFile() && !stats?.isSymbolicLink()) return false;
  fs.mkdirSync(path.dirname(to), { recursive: true });
  if (stats.isFile() || !roots) {
    ifPresent(() => fs.copyFileSync(from, to, fs.constants.COPYFILE_FICLONE));
    return true;
  }
  const written = fs.readlinkSync(from);
  const target = path.resolve(path.dirname(from), written);
  const twin = path.isAbsolute(written) ? path.join(roots.to, path.relative(roots.from, target)) : written;
  fs.rmSync(to, { force: true });
  fs.symlinkSync(isInside(roots.from, target) ? twin : target, to);
  return true;
}
