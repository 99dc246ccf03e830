import fs from "node:fs";

/** The CPU seconds of a process, and with `deep` of its children too, living or ended. Linux only. */
export function cpuSeconds(pid, deep = false): number {
  try {
    const [user, system, ...ended] = fs
      .readFileSync(`/proc/${pid}/stat`, "utf8")
      .split(") ")[1]
      .split(" ")
      .slice(11, 15)
      .map(Number);
    if (!deep) return (user + system) / 100;
    const children = fs.readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g) ?? [];
    return (
      (user + system + ended[0] + ended[1]) / 100 + children.reduce((sum, child) => sum + cpuSeconds(child, true), 0)
    );
  } catch {
    return NaN;
  }
}
