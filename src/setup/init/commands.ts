import type { Invocation, Project, TestCommand } from "../../runners/types.ts";
import { commandLine } from "../../runners/words.ts";

/** A line to type in a folder. */
export interface Typed {
  folder: string;
  line: string;
}

const NODE_TOOL = /^(vitest|jest|mocha|playwright|cypress|eslint|prettier|tsc|vue-tsc|biome|oxlint|xo|standard)$/;
const PYTHON_TOOL = /^(pytest|python3?|ruff|black|isort|flake8|pylint|mypy|pyright)$/;
const NODE_LAUNCHERS: Partial<Record<string, string>> = { pnpm: "pnpm exec ", yarn: "yarn ", bun: "bunx " };

/** A project's own tools are not on a person's path, so they are started through its package manager. */
export function typed({ ecosystem, packageManager }: Project, { folder, argv, env }: Invocation): Typed {
  const [program = ""] = argv;
  let launcher = "";
  if (ecosystem === "node" && NODE_TOOL.test(program)) launcher = NODE_LAUNCHERS[packageManager ?? ""] ?? "npx ";
  if (ecosystem === "python" && packageManager && PYTHON_TOOL.test(program)) {
    launcher = packageManager === "pip" ? ".venv/bin/" : `${packageManager} run `;
  }
  return { folder, line: `${commandLine({ argv: [], env })} ${launcher}${commandLine({ argv })}`.trim() };
}

/** What runs a test command, after what it needs. */
export function testLines(project: Project, command: TestCommand): Typed[] {
  if (command.alias) return [{ folder: command.folder, line: command.alias }];
  const whole = { ...command, argv: [...command.argv, ...command.targets] };
  return [...command.before, whole].map((invocation) => typed(project, invocation));
}

export const placeOf = ({ folder, line }: Typed) => `${folder}\0${line}`;
