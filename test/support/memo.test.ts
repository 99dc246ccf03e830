import { describe, expect, it } from "vitest";
import { memoizeWeakly } from "../../src/support/memo.ts";

describe("memoizeWeakly", () => {
  it("computes once for each key, also where the value is undefined", () => {
    const seen = [];
    const look = memoizeWeakly((key) => void seen.push(key.name));
    const [a, b] = [{ name: "a" }, { name: "b" }];

    for (const key of [a, b, a, b]) look(key);

    expect(seen).toEqual(["a", "b"]);
  });

  it("keeps the values of two functions apart, and leaves no trace on a key or its copies", () => {
    const [double, square] = [memoizeWeakly(({ n }) => n * 2), memoizeWeakly(({ n }) => n * n)];
    const key = Object.freeze({ n: 3 });

    expect([double(key), square(key), double({ ...key, n: 4 })]).toEqual([6, 9, 8]);
    expect(Reflect.ownKeys(key)).toEqual(["n"]);
  });
});
