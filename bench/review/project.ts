import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

/** Each feature is three source files and two test files, so 400 of them make 2,000 files. */
const FEATURES = 400;
const FEATURES_IN_AREA = 20;
const IDENTITY = ["-c", "user.name=bench", "-c", "user.email=bench@example.com"];

type Files = Record<string, string>;

const folderOf = (id: number) => `area${Math.floor(id / FEATURES_IN_AREA)}/feature${id}`;

const SHARED: Files = {
  "package.json": JSON.stringify({ name: "shop", type: "module", devDependencies: { vitest: "^4.0.0" } }),
  "tsconfig.json": JSON.stringify({ compilerOptions: { strict: true, paths: { "@/*": ["./src/*"] } } }),
  "test/support/orders.ts": `import { expect } from "vitest";

export const orderOf = (id: string, ...prices: number[]) => ({ id, lines: prices.map((cents) => ({ cents, count: 1 })) });

export function expectReceipt(receipt: { id: string; cents: number }, id: string, cents: number) {
  expect(receipt.id).toBe(id);
  expect(receipt.cents).toBe(cents);
}
`,
};

function sources(id: number): Files {
  // Features depend on one another as a tree does, so a test reaches files several imports away.
  const parent = id > 0 ? `import { total as baseTotal } from "@/${folderOf((id - 1) >> 1)}/pricing";\n` : "";
  return {
    [`src/${folderOf(id)}/pricing.ts`]: `${parent}
export interface Order {
  id: string;
  lines: { cents: number; count: number }[];
}

/** The price of an order, in cents. */
export function total(order: Order): number {
  return ${id > 0 ? "baseTotal(order)" : "order.lines.reduce((sum, line) => sum + line.cents * line.count, 0)"};
}

export function discount${id}(cents: number, percent: number): number {
  if (percent < 0 || percent > 100) throw new RangeError("percent is out of range");
  return Math.round(cents * (1 - percent / 100));
}
`,
    [`src/${folderOf(id)}/service.ts`]: `import { type Order, total } from "./pricing.js";

export class Service${id} {
  readonly #placed = new Map<string, Order>();

  constructor(private readonly charge: (id: string, cents: number) => Promise<void>) {}

  async place(order: Order) {
    if (this.#placed.has(order.id)) throw new Error(\`\${order.id} is already placed\`);
    const cents = total(order);
    await this.charge(order.id, cents);
    this.#placed.set(order.id, order);
    return { id: order.id, cents };
  }

  list(): string[] {
    return [...this.#placed.keys()].sort();
  }
}
`,
    [`src/${folderOf(id)}/index.ts`]: `export * from "./pricing.js";\nexport * from "./service.js";\n`,
  };
}

function tests(id: number): Files {
  const sums = [2, 3, 5, 8, 13].map(
    (count) => `
  it("multiplies the price by a count of ${count}", () => {
    const order = { id: "o-${id}", lines: [{ cents: ${id + 100}, count: ${count} }] };

    const cents = total(order);

    expect(cents).toBe(${(id + 100) * count});
  });
`,
  );
  return {
    [`test/${folderOf(id)}/pricing.test.ts`]: `import { describe, expect, it } from "vitest";
import { discount${id}, total } from "@/${folderOf(id)}/pricing";
import { orderOf } from "../../support/orders.js";

describe("total", () => {
  it("is zero for an empty order", () => {
    expect(total(orderOf("empty"))).toBe(0);
  });
${sums.join("")}});

describe("discount${id}", () => {
  it.each([
    [1000, 0, 1000],
    [1000, 25, 750],
    [999, 50, 500],
    [1000, 100, 0],
  ])("takes %i less %i percent to %i", (cents, percent, expected) => {
    expect(discount${id}(cents, percent)).toBe(expected);
  });

  it("refuses a negative percentage", () => {
    expect(() => discount${id}(1000, -1)).toThrow(RangeError);
  });

  it("refuses more than the whole price", () => {
    expect(() => discount${id}(1000, 101)).toThrow("percent is out of range");
  });
});
`,
    [`test/${folderOf(id)}/service.test.ts`]: `import { beforeEach, describe, expect, it, vi } from "vitest";
import { Service${id} } from "@/${folderOf(id)}";
import { expectReceipt, orderOf } from "../../support/orders.js";

describe("Service${id}", () => {
  const charge = vi.fn();
  let service: Service${id};

  beforeEach(() => {
    charge.mockReset();
    service = new Service${id}(charge);
  });

  it("charges the total of the order", async () => {
    await service.place(orderOf("a", 150, ${id}));

    expect(charge).toHaveBeenCalledWith("a", ${150 + id});
  });

  it("gives a receipt", async () => {
    const receipt = await service.place(orderOf("b", 200));

    expectReceipt(receipt, "b", 200);
  });

  it("lists orders by id", async () => {
    for (const id of ["c", "a", "b"]) {
      await service.place(orderOf(id, 100));
    }

    expect(service.list()).toEqual(["a", "b", "c"]);
  });

  describe("when an order cannot be placed", () => {
    it("refuses the same order twice", async () => {
      const order = orderOf("a", 100);
      await service.place(order);

      await expect(service.place(order)).rejects.toThrow("already placed");
      expect(charge).toHaveBeenCalledTimes(1);
    });

    it("keeps nothing after a declined charge", async () => {
      charge.mockRejectedValueOnce(new Error("declined"));

      await expect(service.place(orderOf("a", 100))).rejects.toThrow("declined");
      expect(service.list()).toEqual([]);
    });

    it("takes the order on a second try", async () => {
      charge.mockRejectedValueOnce(new Error("declined"));
      const order = orderOf("a", 100);
      await expect(service.place(order)).rejects.toThrow("declined");

      const receipt = await service.place(order);

      expect(receipt).toEqual({ id: "a", cents: 100 });
    });
  });
});
`,
  };
}

/** Edits a source file and its test. The new test is focused, which every tool in the benchmark must report. */
function edited(id: number): Files {
  const [source, test] = [`src/${folderOf(id)}/pricing.ts`, `test/${folderOf(id)}/pricing.test.ts`];
  return {
    [source]: sources(id)[source].replace("Math.round", "Math.ceil"),
    [test]: `${tests(id)[test]}\nit.only("rounds up", () => {\n  expect(discount${id}(101, 60)).toBe(41);\n});\n`,
  };
}

/** Writes a repository whose checked-out branch changes ten files of `main` for each unit of `scale`. */
export function writeProject(root: string, scale: number) {
  const git = (...args: string[]) => execFileSync("git", [...IDENTITY, ...args], { cwd: root, stdio: "pipe" });
  const commit = (files: Files) => {
    for (const [name, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
      fs.writeFileSync(path.join(root, name), text);
    }
    git("add", "--all");
    git("-c", "gc.auto=0", "-c", "maintenance.auto=false", "commit", "--quiet", "--message", "change");
  };
  const ids = Array.from({ length: FEATURES * scale }, (_, id) => id);
  const files: Files = Object.assign({}, SHARED, ...ids.map(sources), ...ids.map(tests));
  const changes: Files = Object.assign({}, ...ids.filter((id) => id % (FEATURES / 5) === 7).map(edited));

  fs.mkdirSync(root);
  git("init", "--quiet", "--initial-branch=main");
  commit(files);
  git("checkout", "--quiet", "-b", "change");
  commit(changes);
  git("repack", "-adq");

  const testTexts = Object.entries(files).filter(([name]) => name.endsWith(".test.ts"));
  return {
    root,
    changed: Object.keys(changes),
    fileCount: Object.keys(files).length,
    testLines: testTexts.reduce((lines, [, text]) => lines + text.split("\n").length - 1, 0),
  };
}

/** A change that no test reaches makes Assay follow every import in the repository, which is its slowest case. */
export function withUntestedFile<Result>(root: string, action: () => Result): Result {
  const file = path.join(root, "src/refund.ts");
  fs.writeFileSync(file, "export const refund = (cents: number, days: number) => (days > 30 ? 0 : cents);\n");
  try {
    return action();
  } finally {
    fs.rmSync(file);
  }
}
