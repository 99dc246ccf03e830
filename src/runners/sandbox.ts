import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { ifPresent, isInside, realPath } from "../repo/disk.ts";
import { assetPath } from "../support/assets.ts";
import { lazy } from "../support/memo.ts";
import type { Place } from "./types.ts";

export interface Sandbox {
  /** Whether the code may reach the network. Its own loopback always works. */
  network?: boolean;
  /** More folders that it may write to, or read. */
  writable?: readonly string[];
  readable?: readonly string[];
}

const ISOLATION = ["--unshare-all", "--die-with-parent", "--cap-drop", "ALL", "--proc", "/proc", "--dev", "/dev"];
const SYSTEM = ["/usr", "/bin", "/sbin", "/lib", "/lib32", "/lib64", "/opt", "/nix/store", "/var/lib/gems"];
/** What programs need of `/etc`. The rest, which root could read passwords and keys from, stays hidden. */
const SETTINGS = [
  ...["alternatives", "passwd", "group", "hosts", "resolv.conf", "nsswitch.conf", "services", "protocols", "localtime"],
  ...["ld.so.cache", "ld.so.conf", "ld.so.conf.d", "os-release", "mime.types", "fonts", "maven", "chromium.d"],
  ...["ssl/certs", "ssl/openssl.cnf", "pki/tls/certs", "pki/ca-trust"],
].map((name) => `/etc/${name}`);
/** Toolchains and package caches in a home folder, named closely enough to leave out the credentials beside them. */
const TOOLCHAINS = [
  ...[".cargo/bin", ".cargo/registry", ".cargo/git", ".rustup", "go/pkg/mod", "go/bin", ".m2/repository"],
  ...[".pyenv", ".rbenv", ".rvm", ".gem/ruby", ".nvm", ".volta", ".asdf", ".sdkman/candidates", ".local/lib"],
  ...[".local/share/uv/python", ".local/share/mise", ".local/share/gem/ruby", ".cache/ms-playwright"],
];

/** Why there can be no sandbox on this machine, if there cannot. */
export const sandboxProblem = lazy((): string | undefined => {
  const trial = spawnSync("bwrap", [...ISOLATION, ...SYSTEM.flatMap(readOnly), "true"], { encoding: "utf8" });
  if (trial.error) return "bubblewrap is not installed";
  return trial.status === 0 ? undefined : `bubblewrap does not work here (${trial.stderr.trim()})`;
});

/** The arguments of `bwrap` for a command that sees toolchains and the place, writes only to the place, and sees no other process. */
export function sandboxed(
  argv: string[],
  place: Place,
  cwd: string,
  sandbox: Sandbox,
  env: NodeJS.ProcessEnv,
): string[] {
  const home = env.HOME ?? os.homedir();
  const tools = [
    path.dirname(path.dirname(process.execPath)),
    ...(env.PATH ?? "").split(path.delimiter).filter((folder) => path.isAbsolute(folder) && /s?bin|shims/.test(folder)),
    ...[env.VIRTUAL_ENV, env.GOROOT, env.GOMODCACHE, env.JAVA_HOME, env.RUSTUP_HOME].flatMap((folder) => folder ?? []),
    ...TOOLCHAINS.map((folder) => path.join(home, folder)),
  ].filter((folder) => !isInside(folder, home) && !SYSTEM.some((system) => isInside(system, folder)));
  const readable = [
    ...tools,
    assetPath("runners/assets"),
    path.join(path.dirname(place.root), "node_modules"),
    ...(place.linked ?? []),
    ...(sandbox.readable ?? []),
  ].filter((folder) => realPath(folder) && !isInside(place.root, folder));
  return [
    ...ISOLATION,
    ...(sandbox.network ? ["--share-net"] : []),
    ...[...SYSTEM, ...SETTINGS, ...javaSettings()].flatMap(readOnly),
    ...[...new Set(["/tmp", os.tmpdir(), home])].flatMap((folder) => ["--tmpfs", folder]),
    ...outermost(readable).flatMap(readOnly),
    ...[place.root, ...(sandbox.writable ?? [])].flatMap((folder) => ["--bind", folder, folder]),
    // Assay runs git here later, outside the sandbox, so the code must not be able to plant a hook or a setting.
    ...readOnly(path.join(place.root, ".git")),
    ...["--chdir", cwd, "--", ...argv],
  ];
}

function readOnly(folder: string): string[] {
  return ["--ro-bind-try", folder, folder];
}

function outermost(folders: string[]): string[] {
  return [...new Set(folders)].filter(
    (folder) => !folders.some((other) => other !== folder && isInside(other, folder)),
  );
}

/** Debian keeps each JDK's own settings in `/etc`. */
function javaSettings(): string[] {
  return (ifPresent(() => fs.readdirSync("/etc")) ?? [])
    .filter((name) => name.startsWith("java"))
    .map((name) => `/etc/${name}`);
}
