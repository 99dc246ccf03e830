import { spawnSync } from "node:child_process";
import fs from "node:fs";

interface Process {
  pid: number;
  parent: number;
  group: number;
  /** In clock ticks since boot. Known on Linux only. */
  started?: number;
}

/** A process that was started as the leader of a new group, with `mark` in its environment, and all that it starts. */
export class ProcessTree {
  readonly #started: number | undefined;

  constructor(
    private readonly leader: number,
    private readonly mark: string,
  ) {
    this.#started = linuxProcess(String(leader))?.started;
  }

  kill(): void {
    if (process.platform === "win32") {
      spawnSync("taskkill", ["/pid", String(this.leader), "/t", "/f"], { stdio: "ignore" });
      return;
    }
    // Frozen, the group can start nothing while its strays are looked for.
    send(-this.leader, "SIGSTOP");
    for (const pid of this.#members()) send(pid, "SIGKILL");
    send(-this.leader, "SIGKILL");
  }

  #members(): Set<number> {
    const all = allProcesses();
    const running = new Map(all.map((entry) => [entry.pid, entry]));
    const roots = all.filter((entry) => entry.group === this.leader || this.#isStray(entry, running.get(entry.parent)));
    const members = new Set(roots.map(({ pid }) => pid));
    for (const pid of members) for (const entry of all) if (entry.parent === pid) members.add(entry.pid);
    return members;
  }

  /** A daemon has left the group and been adopted by an older process. Only the mark tells that it is ours. */
  #isStray({ pid, started = 0 }: Process, parent: Process | undefined): boolean {
    if (this.#started === undefined || started < this.#started || (parent?.started ?? 0) >= this.#started) return false;
    return readProc(`${pid}/environ`)?.includes(this.mark) ?? false;
  }
}

function allProcesses(): Process[] {
  if (process.platform === "linux") {
    return fs.readdirSync("/proc").flatMap((name) => (/^\d+$/.test(name) ? (linuxProcess(name) ?? []) : []));
  }
  const { output } = spawnSync("ps", ["-A", "-o", "pid=,ppid=,pgid="], { encoding: "utf8" });
  return [...String(output).matchAll(/(\d+) +(\d+) +(\d+)/g)].map(([, pid, parent, group]) => ({
    pid: Number(pid),
    parent: Number(parent),
    group: Number(group),
  }));
}

function linuxProcess(pid: string): Process | undefined {
  const stat = readProc(`${pid}/stat`);
  if (!stat) return undefined;
  const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
  return { pid: Number(pid), parent: Number(fields[1]), group: Number(fields[2]), started: Number(fields[19]) };
}

function readProc(file: string): string | undefined {
  try {
    return fs.readFileSync(`/proc/${file}`, "latin1");
  } catch {
    return undefined;
  }
}

function send(pid: number, signal: NodeJS.Signals): void {
  try {
    process.kill(pid, signal);
  } catch {
    // It has ended already.
  }
}
