import { randomBytes } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs/promises";
import net from "node:net";
import path from "node:path";
import { hasCode, UsageError } from "../../support/errors.ts";
import { digest } from "../../support/text.ts";

const LOCK_NAME = /^lock-[0-9a-f]{16}\.sock$/;

/**
 * Keeps other processes out of a folder, and gives the way to let them in again. The lock is a listening socket:
 * unlike a process id, it ends with its process and means the same in every container that mounts the folder.
 */
export async function lockFolder(folder: string): Promise<() => Promise<void>> {
  const inUse = new UsageError(
    `Another process is using ${folder}`,
    "Stop it, set another DATA_DIR, or set DATABASE_URL to run several",
  );
  const own = `lock-${randomBytes(8).toString("hex")}.sock`;
  const address = process.platform === "win32" ? `\\\\.\\pipe\\assay-${digest(await fs.realpath(folder))}` : own;
  const server = net.createServer((socket) => socket.destroy()).unref();
  await once(
    within(folder, () => server.listen(address)),
    "listening",
  ).catch((error: unknown) => {
    throw hasCode(error, "EADDRINUSE") ? inUse : error;
  });
  const unlock = async () => {
    server.close();
    await fs.rm(path.join(folder, own), { force: true });
  };

  // Each process listens before it looks, so of two that start together at least one sees the other.
  for (const other of (await fs.readdir(folder)).filter((name) => LOCK_NAME.test(name) && name !== own)) {
    if (await isHeld(folder, other)) {
      await unlock();
      throw inUse;
    }
    await fs.rm(path.join(folder, other), { force: true });
  }
  return unlock;
}

async function isHeld(folder: string, name: string): Promise<boolean> {
  const socket = within(folder, () => net.connect({ path: name }));
  try {
    await once(socket, "connect");
    return true;
  } catch (error) {
    return !hasCode(error, "ECONNREFUSED", "ENOENT");
  } finally {
    socket.destroy();
  }
}

/** A socket's path may be only about 100 bytes long, so it is given relative to its folder. */
function within<Value>(folder: string, act: () => Value): Value {
  const before = process.cwd();
  process.chdir(folder);
  try {
    return act();
  } finally {
    process.chdir(before);
  }
}
